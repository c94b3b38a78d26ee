import { isLocalAddress } from './address.ts';
import { listAssets } from './assets.ts';
import { copyText, createTagWalker, readText, type Tag } from './markup.ts';

/** Reads one rendered page. For many, `readPages` is faster. */
export function readPage(html: string, strings?: Map<string, string>): PageFacts {
  return createPageReader(strings)(html);
}

/** Makes a function that reads rendered pages. The pages share the text of their links and ids, in `strings`. */
export function createPageReader(strings = new Map<string, string>()): (html: string) => PageFacts {
  const walk = createTagWalker();
  function keep(text: string): string {
    const known = strings.get(text);
    if (known !== undefined) return known;
    const own = copyText(text);
    strings.set(own, own);
    return own;
  }

  return (html) => {
    const facts = createEmptyFacts();
    const links = new Set<string>();
    const assets = new Set<string>();
    const headings = { title: { start: 0, end: 0 }, h1: { start: 0, end: 0 } };
    const depth = { template: 0, noscript: 0 };

    walk(html, (tag, start, end, isInSvg) => {
      const { name, attributes, isClosing } = tag;
      if (name === 'template' || name === 'noscript')
        depth[name] = Math.max(0, depth[name] + (isClosing ? -1 : 1));
      else if ((name === 'title' || name === 'h1') && !isInSvg && depth.template === 0) {
        if (isClosing) headings[name].end ||= headings[name].start && start;
        else headings[name].start ||= end;
      }
      if (isClosing) return;
      const id = attributes.get('id');
      if (id) facts.ids.push(keep(id));
      // A template's links are placeholders until a script fills them in.
      if (depth.template > 0) return;
      if (id && /^h[1-6]$/.test(name)) facts.headingIds.push(keep(id));
      if (name === 'a' || name === 'area') {
        const anchor = attributes.get('name');
        if (anchor) facts.ids.push(keep(anchor));
        const href = attributes.get('href')?.trim();
        if (href === undefined) return;
        links.add(keep(href));
        if (isLocalAddress(href) && isAddressShown(html, end)) facts.shownLocalLinks.push(keep(href));
        return;
      }
      for (const url of listAssets(tag)) assets.add(keep(url));
      if (name === 'link') readLink(tag, facts, keep);
      else if (name === 'meta' && depth.noscript === 0) readMeta(tag, facts);
      else if (name === 'base' && attributes.has('href')) facts.base ??= keep(attributes.get('href') ?? '');
      else if (attributes.get('client') === 'only' || attributes.has('data-island-id'))
        facts.hasLateContent = true;
    });

    const { title, h1 } = headings;
    const lines = [html.slice(title.start, title.end).replaceAll('<', '&lt;'), html.slice(h1.start, h1.end)];
    facts.heading = copyText(lines.map(readText).join('\n').trim());
    facts.links = [...links];
    facts.assets = [...assets];
    return facts;
  };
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
    heading: '',
  };
}

function readLink({ attributes }: Tag, facts: PageFacts, keep: (text: string) => string): void {
  const href = attributes.get('href')?.trim();
  if (href === undefined) return;
  const [rel = '', hreflang, type = ''] = ['rel', 'hreflang', 'type'].map((name) => attributes.get(name));
  if (/\bcanonical\b/i.test(rel)) facts.canonical ??= href;
  else if (!/\balternate\b/i.test(rel)) return;
  else if (/(?:rss|atom|feed)\+(?:xml|json)/i.test(type)) facts.feeds.push(keep(href));
  else if (hreflang) facts.alternates.push({ hreflang: keep(hreflang), href: keep(href) });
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

/** Whether the text of a link, which starts at `start`, is itself a local address. */
function isAddressShown(html: string, start: number): boolean {
  const [content = ''] = html.slice(start, start + 500).split(/<\/a>/i);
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
  /** Its `<title>` and first `<h1>`, a line each. */
  heading: string;
}

/** By each page's file in the output folder. */
export type FactsByOutput = ReadonlyMap<string, PageFacts>;
