import { Parser } from 'htmlparser2';

export interface LinkSpan {
  /** With Markdown's escapes and HTML's entities undone. Percent-encoding stays. */
  url: string;
  /** Where the URL is written, without its quotes or angle brackets. */
  start: number;
  end: number;
}

export interface TagScan {
  links: LinkSpan[];
  /** Opening tags, where a URL is never prose. */
  tags: Span[];
  /** The insides of `<code>` and `<pre>`. */
  hidden: Span[];
}

export function findHtmlLinks(html: string): TagScan {
  const links: LinkSpan[] = [];
  if (!html.includes('<')) return { links, tags: [], hidden: [] };
  const parser: Parser = new Parser({
    onattribute(name, url, quote) {
      if (name !== 'href' && name !== 'src') return;
      const [before] = /^\w+\s*=\s*["']?/.exec(html.slice(parser.startIndex, parser.endIndex)) ?? [];
      const end = parser.endIndex - (quote ? 1 : 0);
      if (before) links.push({ url, start: parser.startIndex + before.length, end });
    },
  });
  parser.end(html);
  return { links, tags: [], hidden: findCodeElements(html) };
}

/** JSX is not HTML: a value may be an expression, and one may hold `>`. Only plain strings are links. */
export function findJsxLinks(text: string): TagScan {
  const scan: TagScan = { links: [], tags: [], hidden: findCodeElements(text) };
  const opening = /<[a-z][\w.:-]*(?=\s)/gi;
  for (let tag = opening.exec(text); tag; tag = opening.exec(text)) {
    let at = opening.lastIndex;
    for (let found = readAttribute(text, at); found; found = readAttribute(text, at)) {
      const [, name, quote, url] = LINK_ATTRIBUTE.exec(text.slice(at, found)) ?? [];
      if (name && quote && url) {
        const start = at + name.length + 1;
        scan.links.push({ url: url.replaceAll('&amp;', '&'), start, end: start + url.length });
      }
      at = found;
    }
    scan.tags.push({ start: tag.index, end: at });
    opening.lastIndex = at;
  }
  return scan;
}

const LINK_ATTRIBUTE = /^(\s*(?:href|src|to|link)\s*=\s*(?:\{\s*)?)(["'])([^"\n]*?)\2\s*\}?$/;
const ATTRIBUTE = /\s+(?:[\w:.-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|(?=\{)))?|(?=\{))/y;

/** Where the attribute that starts at `at` ends. */
function readAttribute(text: string, at: number): number | undefined {
  ATTRIBUTE.lastIndex = at;
  if (!ATTRIBUTE.test(text)) return undefined;
  let end = ATTRIBUTE.lastIndex;
  if (text[end] !== '{') return end;
  let depth = 0;
  do {
    if (text[end] === '{') depth++;
    else if (text[end] === '}') depth--;
  } while (++end < text.length && depth > 0);
  return end;
}

function findCodeElements(text: string): Span[] {
  const spans: Span[] = [];
  let open: { name: string; start: number } | undefined;
  for (const { 1: slash, 2: name = '', index } of text.matchAll(/<(\/?)(code|pre)(?=[\s>])/g)) {
    if (!slash) open ??= { name, start: index };
    else if (open?.name === name) {
      spans.push({ start: open.start, end: index });
      open = undefined;
    }
  }
  return spans;
}

type Span = Pick<LinkSpan, 'start' | 'end'>;
