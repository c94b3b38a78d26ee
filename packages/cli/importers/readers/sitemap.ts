import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createProblem, ProblemError } from '../../../core/problems/problem.ts';
import { parseSitemap } from '../../../core/url/sitemap.ts';
import { downloadInput, type Input, openInput } from '../input.ts';
import type { OldUrl } from './url-list.ts';

/** An index may list 50,000 sitemaps, but no real site needs this many, and a server could make them up for ever. */
const MAX_SITEMAPS = 1000;

/**
 * Reads a sitemap, and the sitemaps that an index lists: from the same origin when the index was downloaded, and
 * from the same folder when it is a file.
 */
export async function readSitemap(input: Input, seen = new Set([String(input.location)])): Promise<OldUrl[]> {
  const { file } = input;
  const sitemap = parseSitemap(input.text);
  if (!sitemap?.isComplete) {
    const message = sitemap ? 'The sitemap is cut off before its end.' : 'This is not a sitemap.';
    const hint = 'Give the XML file that starts with `<urlset>` or `<sitemapindex>`, whole.';
    throw new ProblemError([createProblem('file-unreadable', { file, message, hint })]);
  }
  const lists = [sitemap.pages.map(({ line, url }): OldUrl => ({ file, line, text: url }))];
  for (const { line, url } of sitemap.sitemaps) {
    try {
      const child = await openChild(input, url, seen);
      lists.push(
        typeof child === 'string' ? [{ file, line, skipped: child }] : await readSitemap(child, seen),
      );
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const cause = error.problems[0]?.message.replace(/\.$/, '');
      lists.push([{ file, line, skipped: `the sitemap ${url} cannot be read: ${cause}` }]);
    }
  }
  return lists.flat();
}

/** The sitemap that an index names, or why it is not opened. */
async function openChild({ location, file }: Input, url: string, seen: Set<string>): Promise<Input | string> {
  if (seen.size >= MAX_SITEMAPS) return `${MAX_SITEMAPS} sitemaps were read already`;
  const name = basename(url.replace(/[?#].*/s, ''));
  const child =
    typeof location === 'string'
      ? join(dirname(location), name)
      : URL.canParse(url, location.href) && new URL(url, location);
  if (!child) return 'it is not a URL';
  if (seen.has(String(child))) return 'that sitemap was read already';
  seen.add(String(child));
  if (typeof child === 'string') {
    if (/\w/.test(name) && existsSync(child)) return openInput(child, join(dirname(file), name));
    return `${name} is not beside the index: download it too, or import the index by its URL`;
  }
  if (child.origin === new URL(location).origin) return downloadInput(child);
  return `${url} is on another origin: import it by that URL`;
}
