import { createHash } from 'node:crypto';
import type { Entry } from '../../core/content/entry.ts';
import type { Site } from '../../core/site/site.ts';
import { ownFile, toSlashes } from '../internals/own-file.ts';
import { type Compiled, isMarkdown } from '../pages/compile.ts';
import type { OwnEntry } from '../pages/load.ts';
import { moduleId } from '../pages/module-ids.ts';

/** As a string, which is quicker to bundle than an object and is only parsed when first used. */
export function printJson(value: unknown): string {
  return `export default ${quote(JSON.stringify(value))};`;
}

export function printSources(collections: string[]): string {
  const loader = quote(ownFile('astro/pages/load.js'));
  const pairs = collections.map((name) => {
    const source = `(await import(${quote(moduleId('entries', name))})).default`;
    return `[${quote(name)}, async () => (await import(${loader})).loadEntries(${source})]`;
  });
  return `export default new Map([${pairs.join(',\n')}]);`;
}

export function printComponents(entries: Entry[]): string {
  const pairs = entries
    .filter(({ source }) => !isMarkdown(source))
    .map(({ source }) => `${quote(source.file)}: () => import(${quote(toSlashes(source.diskPath))})`);
  return `export default {${pairs.join(',\n')}};`;
}

export async function printEntries(entries: Entry[], context: EntriesContext): Promise<string> {
  const imports: string[] = [];
  const records: string[] = [];
  let hasImages = false;
  for (const scanned of entries) {
    const { entry, images } = await context.compile(scanned);
    const own: OwnEntry = { entry, hasDates: /"\$date":/.test(JSON.stringify(entry.data, markDate)) };
    if (images) {
      hasImages = true;
      own.images = {};
      for (const source of images) {
        own.images[source] = imports.push(await context.resolveImage(source, scanned)) - 1;
      }
    }
    records.push(JSON.stringify(own, own.hasDates ? markDate : undefined));
  }
  const placer = `createImagePlacer([${imports.map((_, index) => `image${index}`)}])`;
  const { name, isDefined, revision } = context;
  return [
    hasImages
      ? `import { createImagePlacer } from ${quote(ownFile('astro/internals/markdown-images.js'))};`
      : '',
    ...imports.map((id, index) => `import image${index} from ${quote(id)};`),
    `export default { ...${JSON.stringify({ name, isDefined, revision })},`,
    `placeImages: ${hasImages ? placer : 'undefined'}, json: ${quote(`[${records.join(',')}]`)} };`,
  ].join('\n');
}

/**
 * Part of each page's cache key. Astro renders a page again when the table changes, since the page imports it.
 * This adds what a layout is likely to read from the store: other entries' front matter, through the schemas.
 */
export function hashFrontMatter({ sources }: Site): string {
  const hash = createHash('sha1').update(sources.contentConfig);
  for (const { file, raw } of sources.content) hash.update(`\0${file}\0${raw}`);
  return hash.digest('base64url');
}

function markDate(this: Record<string, unknown>, name: string, value: unknown): unknown {
  return this[name] instanceof Date ? { $date: value } : value;
}

/** Vite and Astro replace `import.meta.env` and the like wherever it stands, in strings too. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/\b(import|process)\.(?=meta|env)/g, '$1\\u002e');
}

interface EntriesContext {
  name: string;
  isDefined: boolean;
  revision: string | undefined;
  compile(entry: Entry): Promise<Compiled>;
  resolveImage(source: string, entry: Entry): Promise<string>;
}
