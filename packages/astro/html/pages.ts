import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPageReader, type PageFacts } from './page.ts';

/** Reads HTML files as they are now, one at a time. The result is keyed by the given names, which are relative to `dir`. */
export async function readPages(dir: string, names: Iterable<string>): Promise<Map<string, PageFacts>> {
  const read = createPageReader();
  const facts = new Map<string, PageFacts>();
  for (const name of names) facts.set(name, read(readFileSync(join(dir, name))));
  return facts;
}
