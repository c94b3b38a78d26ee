import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A compiled file of this package, as Vite names it: `ownFile('astro/pages/load.js')`. */
export function ownFile(path: string): string {
  return toSlashes(fileURLToPath(new URL(`../../${path}`, import.meta.url)));
}

export function toSlashes(path: string): string {
  return path.split(sep).join('/');
}
