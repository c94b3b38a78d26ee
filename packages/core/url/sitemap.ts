import { Parser } from 'htmlparser2';
import { createLineCounter } from '../basics/lines.ts';

export interface SitemapLocation {
  /** The text of a `<loc>`, trimmed and with its entities decoded. It may be no valid URL. */
  url: string;
  line: number;
}

export interface Sitemap {
  pages: SitemapLocation[];
  /** The sitemaps that an index lists. */
  sitemaps: SitemapLocation[];
  /** False when the text ends before its closing tag. A `<loc>` that was cut off is left out. */
  isComplete: boolean;
}

/** Reads a sitemap or a sitemap index. Undefined for any other text, such as an HTML page or a feed. */
export function parseSitemap(text: string): Sitemap | undefined {
  const sitemap: Sitemap = { pages: [], sitemaps: [], isComplete: false };
  const lineAt = createLineCounter(text);
  const open: string[] = [];
  let root: string | undefined;
  let location: SitemapLocation = { url: '', line: 1 };
  // The `<loc>` of an image or a video lies deeper.
  const isInLocation = () => open.length === 3 && open[2] === 'loc';
  const parser = new Parser(
    {
      onopentagname(name) {
        open.push(name.replace(/^.*:/, ''));
        root ??= open[0];
        if (isInLocation()) location = { url: '', line: lineAt(parser.startIndex) };
      },
      ontext(part) {
        if (isInLocation()) location.url += part;
      },
      onclosetag(_name, isImplied) {
        if (isInLocation() && !isImplied) {
          const list = open[1] === 'sitemap' ? sitemap.sitemaps : sitemap.pages;
          list.push({ ...location, url: location.url.trim() });
        }
        open.pop();
      },
    },
    { xmlMode: true },
  );
  parser.write(text);
  // Ending the parser closes every tag that is still open.
  sitemap.isComplete = open.length === 0;
  parser.end();
  return root === 'urlset' || root === 'sitemapindex' ? sitemap : undefined;
}
