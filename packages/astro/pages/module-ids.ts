/**
 * - `table`: every live URL, for the runtime.
 * - `rules`: every redirect, for `resolve()` alone.
 * - `sources`: a loader for each listed collection's `entries`.
 * - `entries`: what a collection's pages are made from.
 * - `components`: its MDX files that Astro's store lacks. Kept apart, since their styles follow every import.
 */
export type ModuleKind = 'table' | 'rules' | 'sources' | 'entries' | 'components';

export const MODULE_PREFIX = 'virtual:astro-permalock/';

export function moduleId(kind: ModuleKind, collection?: string): string {
  // A name such as `notes.md` would have other plugins take the module for a file.
  return MODULE_PREFIX + kind + (collection ? `/${Buffer.from(collection).toString('hex')}` : '');
}

export function parseModuleId(id: string): { kind: ModuleKind; collection: string } {
  const [kind, hex = ''] = id.slice(id.indexOf(MODULE_PREFIX) + MODULE_PREFIX.length).split('/');
  return { kind: kind as ModuleKind, collection: Buffer.from(hex, 'hex').toString() };
}
