#!/usr/bin/env node
import { runProgram } from './program.ts';
import { openTerminal } from './shell/terminal.ts';

const { terminal, flush } = openTerminal();
const exitCode = await runProgram(process.argv.slice(2), terminal);
await flush();
// The site's config may have left a timer or a server running.
process.exit(exitCode);
