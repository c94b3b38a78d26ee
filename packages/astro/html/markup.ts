import { parseTag, type Tag } from './tag.ts';

/**
 * Makes a function that finds the tags of a UTF-8 document that an audit needs, in order. Comments, and the text of
 * elements such as `<script>`, hold no tags. `markup.test.ts` compares the result with htmlparser2's.
 *
 * A full HTML parser takes many times as long, since it runs JavaScript for each character. Here:
 * - a regular expression passes over text and unwanted tags;
 * - a tag that pages share is taken apart once;
 * - a stretch that is the same as in the document before, such as a sidebar, is compared and not scanned.
 */
export function createTagScanner(): (bytes: Buffer) => Token[] {
  const known = new Map<string, KnownTag>();
  let previous: Scan = { html: '', tokens: [] };

  return (bytes) => {
    // With one character for each byte, nothing is decoded but the tags, and positions hold for `bytes` too.
    const html = bytes.toString('latin1');
    const scan: Scan = { html, tokens: [] };
    const { tokens } = scan;
    let svgDepth = 0;
    for (let at = 0; at < html.length; ) {
      const start = findEnd(UNWANTED, html, at);
      const end = findEnd(TAG, html, start);
      if (end === start) {
        at = findEnd(NO_TAG, html, start);
        continue;
      }
      let tag = known.get(html.slice(start, end));
      if (!tag) {
        if (known.size === MOST_KNOWN_TAGS) known.clear();
        // A slice of `html` would keep the whole document in memory, so these strings are made from the bytes.
        tag = Object.assign(parseTag(bytes.toString('utf8', start, end)), { lastIndex: -1 });
        known.set(bytes.toString('latin1', start, end), tag);
      }
      if (tag.name === 'svg' && !tag.isSelfClosing)
        svgDepth = Math.max(0, svgDepth + (tag.isClosing ? -1 : 1));
      const indexBefore = tag.lastIndex;
      tag.lastIndex = tokens.length;
      const token = { tag, start, end, svgDepth };
      tokens.push(token);
      const last = copySameTokens(previous, indexBefore, scan, token);
      svgDepth = last.svgDepth;
      at = findTextEnd(html, last);
    }
    previous = scan;
    return tokens;
  };
}

/** Enough for any navigation, and few enough that the tags of a large site do not pile up. */
const MOST_KNOWN_TAGS = 20_000;
/** How many tags are compared at a time. A sidebar that marks the current page differs in one such stretch. */
const STRETCH = 12;

/** Elements whose content is text, whatever it looks like. */
const TEXT_ELEMENTS = ['script', 'style', 'title', 'textarea', 'xmp', 'iframe', 'noembed', 'noframes'];
const TEXT_ENDS = new Map(TEXT_ELEMENTS.map((name) => [name, new RegExp(`</${name}[\\s/>]`, 'gi')]));
const WANTED_CLOSING = 'template|noscript|svg';
const WANTED_OPENING = `a|area|base|link|meta|img|source|video|audio|track|embed|object|astro-island|${WANTED_CLOSING}|${TEXT_ELEMENTS.join('|')}`;

/** Text, and plainly written tags that have neither a wanted name nor an id. The limit keeps the regex's stack small. */
const UNWANTED = new RegExp(
  `[^<]*(?:<(?:/(?!(?:${WANTED_CLOSING})>)[a-z][a-z\\d-]*|(?!(?:${WANTED_OPENING})[ />])[a-z][a-z\\d-]*(?: (?!id[ =/>])[a-z][a-z\\d-]*(?:="[^"]*")?)*/?)>[^<]*){0,500}`,
  'y',
);
/** A quote only starts a value after `=`. An unfinished tag runs to the end of the document. */
const TAG = /<\/?[a-zA-Z][^>=]*(?:=\s*(?:"[^"]*"?|'[^']*'?|[^\s>]*)[^>=]*)*>?/y;
/** A comment, a declaration such as the doctype, or a `<` that is only text. */
const NO_TAG = /<!--(?:-?>|.*?(?:--!?>|$))|<[!?/][^>]*>?|<|/sy;

function findEnd(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : start;
}

/** Where to look for the next tag. In SVG, `<title/>` and `<style/>` do not swallow what follows them. */
function findTextEnd(html: string, { tag, end, svgDepth }: Token): number {
  const closing = tag.isClosing || svgDepth > 0 ? undefined : TEXT_ENDS.get(tag.name);
  if (!closing) return end;
  closing.lastIndex = end;
  return closing.exec(html)?.index ?? html.length;
}

/**
 * If `token` was at `index` in the document before, adds the tokens that followed it there, for as long as the two
 * texts go on alike. Gives the last token of `to`.
 */
function copySameTokens(from: Scan, index: number, to: Scan, token: KnownToken): KnownToken {
  const twin = from.tokens[index];
  if (twin?.tag !== token.tag || twin.svgDepth !== token.svgDepth) return token;
  const shift = token.start - twin.start;
  let last = token;
  for (let next = index + 1; ; next += STRETCH) {
    const end = from.tokens[next + STRETCH - 1]?.end;
    // The last tag of a document may be unfinished.
    if (end === undefined || end === from.html.length) return last;
    if (to.html.slice(last.end, end + shift) !== from.html.slice(last.end - shift, end)) return last;
    for (const { tag, start, end, svgDepth } of from.tokens.slice(next, next + STRETCH)) {
      last = { tag, start: start + shift, end: end + shift, svgDepth };
      tag.lastIndex = to.tokens.push(last) - 1;
    }
  }
}

/** A tag at its place in a document, in bytes. Tags that are written alike may be one object. */
export interface Token {
  tag: Tag;
  start: number;
  end: number;
  /** How many `<svg>` elements are open after it. */
  svgDepth: number;
}

/** `lastIndex` is its place among the tokens of the last document that had it. */
type KnownTag = Tag & { lastIndex: number };
type KnownToken = Token & { tag: KnownTag };

interface Scan {
  html: string;
  tokens: KnownToken[];
}
