import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';
import { attempt } from '../../core/basics/attempt.ts';
import { decodeText } from '../../core/files/text.ts';
import type { Owner } from '../../core/pages/owner.ts';
import type { Site } from '../../core/site/site.ts';

/** The RSS, Atom and JSON feeds of a build, each with the URLs that it sends readers to. */
export function readFeeds({ registry }: Site, outDir: string): { owner: Owner; links: Set<string> }[] {
  return [...registry.owners.values()].flatMap((owner) => {
    const { kind, output } = owner;
    if (kind !== 'file' || output === undefined || !FEED_NAME.test(output)) return [];
    // A file that is still to come, such as the sitemap, is not there to read.
    const text = attempt(() => decodeText(readFileSync(join(outDir, output))).text) ?? '';
    const links = /^\s*\{/.test(text) ? listJsonLinks(text) : listXmlLinks(text);
    return { owner, links: new Set(links.map((link) => link.trim()).filter(Boolean)) };
  });
}

const FEED_NAME = /\.(?:xml|rss|atom)$|(?:^|\/)(?:feed|rss|atom)$|feed[^/]*(?:\/[^/]+)?\.json$/;

function listXmlLinks(xml: string): string[] {
  if (!/<(?:rss|feed|rdf:RDF)[\s>]/.test(xml.slice(0, 2000))) return [];
  const links: string[] = [];
  let isInLink = false;
  const handlers = {
    onopentag(name: string, { href, url }: Record<string, string>) {
      isInLink = name === 'link' && href === undefined;
      if (name === 'link' || name === 'atom:link' || name === 'enclosure') links.push(href ?? url ?? '');
    },
    ontext(text: string) {
      if (isInLink) links[links.length - 1] += text;
    },
    onclosetag() {
      isInLink = false;
    },
  };
  new Parser(handlers, { xmlMode: true }).end(xml);
  // `xml:base` changes what a relative link means, so only whole URLs are certain.
  return xml.includes('xml:base=') ? links.filter((link) => URL.canParse(link)) : links;
}

function listJsonLinks(json: string): string[] {
  const feed = attempt(() => JSON.parse(json));
  if (!String(feed?.version).includes('jsonfeed.org') || !Array.isArray(feed.items)) return [];
  const urls = [
    feed.home_page_url,
    feed.feed_url,
    ...feed.items.map((item?: { url?: unknown }) => item?.url),
  ];
  return urls.filter((url) => typeof url === 'string');
}
