import { type Attributes, walkMarkup } from './markup.ts';

/** Reads one rendered page. Pages that share `strings` share the text of their links and ids. */
export function readPage(html: string, strings = new Map<string, string>()): PageFacts {
  const keep = (text: string) => strings.get(text) ?? remember(strings, text);
  const links = new Set<string>();
  const facts: PageFacts = {
    links: [],
    ids: [],
    alternates: [],
    base: undefined,
    canonical: undefined,
    refresh: undefined,
    isNoindex: false,
    hasLateContent: false,
    heading: '',
  };
  const headings: { title?: string; h1?: string } = {};
  let openHeading: keyof typeof headings | undefined;
  const depth = { template: 0, noscript: 0 };

  function readLink({ href, rel = '', hreflang }: Attributes): void {
    if (href === undefined) return;
    if (/\bcanonical\b/i.test(rel)) facts.canonical ??= copy(href.trim());
    else if (hreflang && /\balternate\b/i.test(rel))
      facts.alternates.push({ hreflang: keep(hreflang), href: keep(href.trim()) });
  }

  function readMeta({ name = '', content = '', 'http-equiv': header = '' }: Attributes): void {
    if (/^robots$/i.test(name)) facts.isNoindex ||= /(?:^|[\s,])(?:noindex|none)\s*(?:,|\s|$)/i.test(content);
    else if (/^refresh$/i.test(header)) facts.refresh ??= parseRefresh(copy(content));
  }

  walkMarkup(html, {
    open(tag, attributes, isInSvg) {
      const { id, name, href } = attributes;
      if (id) facts.ids.push(keep(id));
      if (tag === 'template' || tag === 'noscript') depth[tag]++;
      // A template's links are placeholders until a script fills them in.
      if (depth.template > 0) return;
      if (tag === 'a' || tag === 'area') {
        if (name) facts.ids.push(keep(name));
        if (href !== undefined) links.add(keep(href.trim()));
      } else if (tag === 'link') readLink(attributes);
      else if (tag === 'meta' && depth.noscript === 0) readMeta(attributes);
      else if (tag === 'base' && href !== undefined) facts.base ??= keep(href);
      else if ((tag === 'title' || tag === 'h1') && !isInSvg && headings[tag] === undefined) {
        headings[tag] = '';
        openHeading = tag;
      } else if (attributes.client === 'only' || attributes['data-island-id']) facts.hasLateContent = true;
    },
    close(tag) {
      if (tag === openHeading) openHeading = undefined;
      if ((tag === 'template' || tag === 'noscript') && depth[tag] > 0) depth[tag]--;
    },
    isReadingText: () => openHeading !== undefined,
    text(text) {
      if (openHeading) headings[openHeading] += text;
    },
  });
  facts.links = [...links];
  const lines = [headings.title, headings.h1].map((text = '') => text.replace(/\s+/g, ' ').trim());
  facts.heading = copy(lines.join('\n').trim());
  return facts;
}

function parseRefresh(content: string): PageFacts['refresh'] {
  const [, delay, rest] = /^\s*(\d+)[\d.]*\s*[;,\s]\s*(?:url\s*=\s*)?(\S.*)$/is.exec(content) ?? [];
  if (!rest) return undefined;
  return { delay: Number(delay), url: (/^(['"])(.*?)(?:\1|$)/s.exec(rest)?.[2] ?? rest).trim() };
}

function remember(strings: Map<string, string>, text: string): string {
  const own = copy(text);
  strings.set(own, own);
  return own;
}

/** V8 keeps a whole page in memory for as long as a slice of it lives. Joining and cutting makes a copy. */
function copy(text: string): string {
  return ` ${text}`.slice(1);
}

export interface PageFacts {
  /** Each distinct `href` of its `<a>` and `<area>` elements. */
  links: string[];
  /** What a fragment can name. */
  ids: string[];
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
