import { isLocalAddress } from './address.ts';
import { listAssets } from './assets.ts';
import { createTagScanner, type Token } from './markup.ts';
import { readText, type Tag } from './tag.ts';

/** Reads one rendered page. For many, `createPageReader` is many times faster. */
export function readPage(html: string): PageFacts {
  return createPageReader()(html);
}

/** Makes a function that reads rendered pages, and saves work on what they share. The facts keep no page in memory. */
export function createPageReader(): (html: string | Buffer) => PageFacts {
  const scan = createTagScanner();
  return (html) => {
    const bytes = typeof html === 'string' ? Buffer.from(html) : html;
    const facts = createEmptyFacts();
    readTokens(scan(bytes), bytes, facts);
    return facts;
  };
}

function readTokens(tokens: Token[], bytes: Buffer, facts: PageFacts): void {
  const [links, assets] = [new Set<string>(), new Set<string>()];
  const depth = { template: 0, noscript: 0 };
  for (const { tag, end } of tokens) {
    const { name, attributes, id, href, isClosing } = tag;
    if (id && !isClosing) facts.ids.push(id);
    // A template's links are placeholders until a script fills them in.
    if (depth.template > 0 && name !== 'template') continue;
    if (name === 'a' || name === 'area') {
      if (tag.anchor) facts.ids.push(tag.anchor);
      if (href === undefined) continue;
      links.add(href);
      if (tag.isLocal && isAddressShown(bytes.toString('utf8', end, end + 500)))
        facts.shownLocalLinks.push(href);
      continue;
    }
    if (name === 'template' || name === 'noscript')
      depth[name] = Math.max(0, depth[name] + (isClosing ? -1 : 1));
    if (isClosing) continue;
    if (id && /^h[1-6]$/.test(name)) facts.headingIds.push(id);
    for (const url of listAssets(tag)) assets.add(url);
    if (name === 'link') readLink(tag, facts);
    else if (name === 'meta' && depth.noscript === 0) readMeta(tag, facts);
    else if (name === 'title')
      facts.hasRedirectTitle ||= bytes.toString('latin1', end, end + 16) === 'Redirecting to: ';
    else if (name === 'base') facts.base ??= href;
    else if (attributes.get('client') === 'only' || attributes.has('data-island-id'))
      facts.hasLateContent = true;
  }
  facts.links = [...links];
  facts.assets = [...assets];
}

function createEmptyFacts(): PageFacts {
  return {
    links: [],
    shownLocalLinks: [],
    assets: [],
    feeds: [],
    ids: [],
    headingIds: [],
    alternates: [],
    base: undefined,
    canonical: undefined,
    refresh: undefined,
    isNoindex: false,
    hasLateContent: false,
    hasRedirectTitle: false,
  };
}

function readLink({ attributes, href }: Tag, facts: PageFacts): void {
  if (href === undefined) return;
  const [rel = '', hreflang, type = ''] = ['rel', 'hreflang', 'type'].map((name) => attributes.get(name));
  if (/\bcanonical\b/i.test(rel)) facts.canonical ??= href;
  else if (!/\balternate\b/i.test(rel)) return;
  else if (/(?:rss|atom|feed)\+(?:xml|json)/i.test(type)) facts.feeds.push(href);
  else if (hreflang) facts.alternates.push({ hreflang, href });
}

function readMeta({ attributes }: Tag, facts: PageFacts): void {
  const content = attributes.get('content') ?? '';
  if (attributes.get('name')?.toLowerCase() === 'robots')
    facts.isNoindex ||= /(?:^|[\s,])(?:noindex|none)\s*(?:,|\s|$)/i.test(content);
  else if (attributes.get('http-equiv')?.toLowerCase() === 'refresh') facts.refresh ??= parseRefresh(content);
}

function parseRefresh(content: string): PageFacts['refresh'] {
  const [, delay, rest] = /^\s*(\d+)[\d.]*\s*[;,\s]\s*(?:url\s*=\s*)?(\S.*)$/is.exec(content) ?? [];
  if (!rest) return undefined;
  return { delay: Number(delay), url: (/^(['"])(.*?)(?:\1|$)/s.exec(rest)?.[2] ?? rest).trim() };
}

/** Whether the text of a link, with which `html` starts, is itself a local address. */
function isAddressShown(html: string): boolean {
  const [content = ''] = html.split(/<\/a>/i);
  return isLocalAddress(readText(content).replace(/^(?:https?:\/\/)?/, '//'));
}

export interface PageFacts {
  /** Each distinct `href` of its `<a>` and `<area>` elements. */
  links: string[];
  /** The links to localhost whose text is the address too, as in a tutorial. */
  shownLocalLinks: string[];
  /** Each distinct URL of its images, scripts, styles, media and link previews. */
  assets: string[];
  /** The `href` of each `<link>` to an RSS, Atom or JSON feed. */
  feeds: string[];
  /** What a fragment can name. */
  ids: string[];
  /** The ids of its `<h1>` to `<h6>` elements, in order. */
  headingIds: string[];
  /** Its `hreflang` links, in order. */
  alternates: { hreflang: string; href: string }[];
  /** The `href` of its `<base>`. */
  base: string | undefined;
  canonical: string | undefined;
  /** A meta refresh that names a URL, outside `<noscript>`. */
  refresh: { delay: number; url: string } | undefined;
  isNoindex: boolean;
  /** It has islands that are rendered later, whose ids the HTML does not show. */
  hasLateContent: boolean;
  /** Its title is that of the page that Astro writes for a redirect. */
  hasRedirectTitle: boolean;
}

/** By each page's file in the output folder. */
export type FactsByOutput = ReadonlyMap<string, PageFacts>;
