// Compiles packages/ into dist/. Types are checked by `npm run typecheck`, not here.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const isShippedAsIs = (file) => !file.endsWith('.ts') || file.endsWith('.d.ts');

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
cpSync('packages', 'dist', { recursive: true, filter: isShippedAsIs });
if (existsSync('dist/cli/bin.js')) chmodSync('dist/cli/bin.js', 0o755);
