// Compiles packages/ into dist/. Types are checked by `npm run typecheck`, not here.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, relative, sep } from 'node:path';
import { build } from 'rolldown';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const isShippedAsIs = (file) => !file.endsWith('.ts') || file.endsWith('.d.ts');

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
cpSync('packages', 'dist', { recursive: true, filter: isShippedAsIs });

// Node takes a fifth of a second to load 300 small modules, so the integration and the command line are bundled in
// place. The single modules stay, since Vite and worker threads load some of them by path.
await build({
  input: { 'astro/index': 'dist/astro/index.js', 'cli/bin': 'dist/cli/bin.js' },
  platform: 'node',
  // zod goes in too: as installed, it loads each of its languages, which takes longer than all else together.
  external: (id, importer) => importer !== undefined && !/^(?:\.|zod\/)/.test(id) && !isAbsolute(id),
  plugins: [{ name: 'keep-module-urls', transform: keepModuleUrl }],
  output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', postBanner: creditZod },
});
chmodSync('dist/cli/bin.js', 0o755);

/** A bundled module still finds its neighbours. Every output file is one folder below `dist`. */
function keepModuleUrl(code, file) {
  const path = relative('dist', file).split(sep).join('/');
  return code.replaceAll('import.meta.url', `new URL('../${path}', import.meta.url).href`);
}

function creditZod({ moduleIds }) {
  const hasZod = moduleIds.some((id) => /node_modules[\\/]zod[\\/]/.test(id));
  return hasZod ? `/*! Includes zod.\n\n${readFileSync('node_modules/zod/LICENSE', 'utf8')}*/` : '';
}
