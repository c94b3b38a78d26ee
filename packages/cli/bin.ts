#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './program.ts';
import { openTerminal } from './terminal.ts';

// Most of what a command allocates stays alive. A growing nursery saves little time, and adds 80 MB on a large site.
setFlagsFromString('--semi-space-growth-factor=1');

const { terminal, flush } = openTerminal();
const exitCode = await runProgram(process.argv.slice(2), terminal);
await flush();
// The site's config may have left a timer or a server running.
process.exit(exitCode);
