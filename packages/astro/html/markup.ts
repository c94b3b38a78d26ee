import { Parser } from 'htmlparser2';

/**
 * Makes a function that visits the tags of a document that an audit needs, in order. Comments, and the text of
 * elements such as `<script>`, hold no tags.
 *
 * A full HTML parser takes several times as long, since it runs JavaScript for each character. Here a regular
 * expression passes over text and unwanted tags, and a tag that pages share is taken apart only once.
 * `markup.test.ts` compares the result with htmlparser2's.
 */
export function createTagWalker(): (html: string, visit: TagVisitor) => void {
  const known = new Map<string, Tag>();
  function learn(text: string): Tag {
    if (known.size === MOST_KNOWN_TAGS) known.clear();
    const own = copyText(text);
    const tag = parseTag(own);
    known.set(own, tag);
    return tag;
  }

  return (html, visit) => {
    let svgDepth = 0;
    for (let at = 0; at < html.length; ) {
      const start = findEnd(UNWANTED, html, at);
      at = findEnd(TAG, html, start);
      if (at === start) {
        at = findEnd(NO_TAG, html, start);
        continue;
      }
      const text = html.slice(start, at);
      const tag = known.get(text) ?? learn(text);
      if (tag.name === 'svg' && !tag.isSelfClosing)
        svgDepth = Math.max(0, svgDepth + (tag.isClosing ? -1 : 1));
      visit(tag, start, at, svgDepth > 0);
      // In SVG, `<title/>` and `<style/>` do not swallow what follows them.
      if (tag.textEnd && svgDepth === 0) {
        tag.textEnd.lastIndex = at;
        at = tag.textEnd.exec(html)?.index ?? html.length;
      }
    }
  };
}

/** The text of a piece of HTML, on one line. */
export function readText(html: string): string {
  let text = html;
  if (/[<&]/.test(html)) {
    text = '';
    const ontext = (part: string) => {
      text += part;
    };
    new Parser({ ontext }).end(html);
  }
  return text.replace(/\s+/g, ' ').trim();
}

/** V8 keeps a whole page in memory for as long as a slice of it lives. Joining and cutting makes a copy. */
export function copyText(text: string): string {
  return ` ${text}`.slice(1);
}

/** Enough for any navigation, and small enough that the tags of a large site do not pile up. */
const MOST_KNOWN_TAGS = 50_000;

/** Elements whose content is text, whatever it looks like. */
const TEXT_ELEMENTS = ['script', 'style', 'title', 'textarea', 'xmp', 'iframe', 'noembed', 'noframes'];
const TEXT_ENDS = new Map(TEXT_ELEMENTS.map((name) => [name, new RegExp(`</${name}[\\s/>]`, 'gi')]));
const WANTED_CLOSING = 'h1|title|template|noscript|svg';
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
const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?/g;

function findEnd(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : start;
}

function parseTag(text: string): Tag {
  const [head = '', slash, written = ''] = /^<(\/?)([^\s/>]+)/.exec(text) ?? [];
  const name = written.toLowerCase();
  const attributes = new Map<string, string>();
  ATTRIBUTE.lastIndex = head.length;
  for (let found = ATTRIBUTE.exec(text); found; found = ATTRIBUTE.exec(text)) {
    const key = (found[1] ?? '').toLowerCase();
    if (!attributes.has(key)) attributes.set(key, decodeValue(found[2] ?? found[3] ?? found[4] ?? ''));
  }
  const isClosing = slash === '/';
  const textEnd = isClosing ? undefined : TEXT_ENDS.get(name);
  return { name, attributes, isClosing, isSelfClosing: text.endsWith('/>'), textEnd };
}

function decodeValue(text: string): string {
  if (!text.includes('&')) return text;
  let decoded = text;
  const onattribute = (_name: string, value: string) => {
    decoded = value;
  };
  new Parser({ onattribute }).end(`<a b="${text.replaceAll('"', '&quot;')}">`);
  return decoded;
}

/** Tags that are written alike may be one object. It keeps no document in memory. */
export interface Tag {
  /** In lower case, as are the names of attributes. */
  name: string;
  attributes: ReadonlyMap<string, string>;
  isClosing: boolean;
  isSelfClosing: boolean;
  /** Finds the closing tag, for an element whose content is text. */
  textEnd: RegExp | undefined;
}

type TagVisitor = (tag: Tag, start: number, end: number, isInSvg: boolean) => void;
