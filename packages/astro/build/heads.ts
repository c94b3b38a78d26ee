import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';
import type { FileChange } from '../../core/files/change.ts';
import type { Site } from '../../core/site/site.ts';
import { HEAD_MARK } from '../components/head-mark.ts';
import { type PageFacts, readPage } from '../html/page.ts';
import { type AlternateLink, listAlternateLinks } from '../sitemap/alternates.ts';

/**
 * Only a build shows which pages exist and which say `noindex`, so `<PermalinkHead />` may have written
 * alternates that the sitemap will not have. This brings them into line, and gives the facts as they will be.
 */
export function correctHeads(
  site: Site,
  built: Map<string, PageFacts>,
  outDir: string,
): { changes: FileChange[]; facts: Map<string, PageFacts> } {
  const changes: FileChange[] = [];
  if (site.project.locales.all.length < 2) return { changes, facts: built };
  const facts = new Map(built);
  for (const owner of site.registry.owners.values()) {
    const page = owner.built && built.get(owner.built.output);
    if (!owner.built || !page) continue;
    const links = listAlternateLinks(site, owner);
    if (isSame(page, links)) continue;
    const file = join(outDir, owner.built.output);
    const content = replaceAlternates(readFileSync(file, 'utf8'), links);
    if (content === undefined) continue;
    changes.push({ file, content });
    facts.set(owner.built.output, readPage(content));
  }
  return { changes, facts };
}

/** Replaces the run of links that follows the component's mark. Undefined for a page without one. */
export function replaceAlternates(html: string, links: AlternateLink[]): string | undefined {
  if (!html.includes(HEAD_MARK)) return undefined;
  let run: { start: number; end: number } | undefined;
  const parser = new Parser({
    onopentag(name, { content, rel, hreflang }) {
      const end = parser.endIndex + 1;
      if (!run) run = name === 'meta' && content === HEAD_MARK ? { start: end, end } : undefined;
      else if (name === 'link' && rel === 'alternate' && hreflang) run.end = end;
      else parser.pause();
    },
  });
  parser.write(html);
  return run && html.slice(0, run.start) + links.map(printLink).join('') + html.slice(run.end);
}

function isSame({ alternates }: PageFacts, links: AlternateLink[]): boolean {
  const isThere = ({ lang, url }: AlternateLink, index: number) =>
    alternates[index]?.hreflang === lang && alternates[index].href === url;
  return alternates.length === links.length && links.every(isThere);
}

/** A URL in wire form holds no quote or angle bracket. */
function printLink({ lang, url }: AlternateLink): string {
  return `<link rel="alternate" hreflang="${lang}" href="${url.replaceAll('&', '&amp;')}">`;
}
