import { type Extension, fromMarkdown, type Handle } from 'mdast-util-from-markdown';
import { findFences } from '../content/front-matter.ts';
import { findHtmlLinks, findJsxLinks, type LinkSpan } from './tags.ts';

export interface Link extends LinkSpan {
  line: number;
}

/** The inline, reference, bare and HTML links of a whole Markdown file, in order. Code and comments have none. */
export function findLinks(text: string, { isMdx = false } = {}): Link[] {
  const body = hideWhatIsNotMarkdown(text, isMdx);
  const destinations: { node: Node; start: number; end: number }[] = [];
  const quoteMarks: Span[] = [];
  const record = (margin: number): Handle =>
    function (token) {
      const [start, end] = [token.start.offset + margin, token.end.offset - margin];
      destinations.push({ node: this.stack.at(-1) as Node, start, end });
    };
  // The tree says where a link is, but only the tokens say where its destination is.
  const enter: Extension['enter'] = {
    resourceDestinationRaw: record(0),
    definitionDestinationRaw: record(0),
    resourceDestinationLiteral: record(1),
    definitionDestinationLiteral: record(1),
    blockQuoteMarker: ({ start, end }) => void quoteMarks.push({ start: start.offset, end: end.offset }),
  };
  const tree = fromMarkdown(body, {
    extensions: isMdx ? [{ disable: { null: ['codeIndented', 'htmlFlow', 'htmlText', 'autolink'] } }] : [],
    mdastExtensions: [{ enter }],
  });
  const leaves = listLeaves(tree, body);
  const spansOf = (...types: string[]) => leaves.filter(({ type }) => types.includes(type));

  const code = spansOf('code', 'inlineCode');
  const tags = isMdx
    ? findJsxLinks(blank(body, [...code, ...quoteMarks]))
    : findHtmlLinks(blank(body, [...invert(spansOf('html'), body.length), ...quoteMarks]));
  const hidden = [...tags.hidden, ...(isMdx ? findAll(blank(body, code), MDX_CODE) : [])];
  const prose = blank(body, invert(spansOf('text'), body.length));
  const marked = destinations.map(({ node, start, end }) => ({ url: node.url ?? '', start, end }));
  const bare = findAll(blank(prose, tags.tags), BARE_URL);
  const visible = blank(body, hidden);
  const links = [...marked, ...tags.links, ...bare].filter(
    ({ url, start, end }) => url !== '' && visible.slice(start, end).trim() !== '',
  );
  return numberLines(text, links);
}

const BARE_URL = /(?<![^\s(*_~])https?:\/\/[^\s<>|]*[^\s<>|?!.,:;*_~)\]'"]/g;
/** Comments, imports and exports. */
const MDX_CODE = /\{\s*\/\*[\s\S]*?(?:\*\/|$)|(?<=^|\n)(?:import|export)\s[\s\S]*?(?=\n\s*\n|$)/g;

/** Keeps every offset. A footnote would otherwise be taken for a reference whose destination is its text. */
function hideWhatIsNotMarkdown(text: string, isMdx: boolean): string {
  const close = findFences(text)?.close;
  const body = blank(text, close === undefined ? [] : [{ start: 0, end: close + 3 }])
    .replace(/^\uFEFF/, '\n')
    .replace(/^\[\^[^\]\s]+\]:/gm, (label) => `- ${'x'.repeat(label.length - 2)}`);
  // MDX has no indented code, so nothing there depends on a tab's width.
  return isMdx ? body.replaceAll('\t', ' ') : body;
}

/** A link's label is left out, though not the tags in it. `<https://…>` counts as text with a URL in it. */
function listLeaves(tree: Node, body: string): (Span & { type: string })[] {
  const leaves: (Span & { type: string })[] = [];
  const pending = [{ node: tree, isInLink: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { type, children, position } = next.node;
    const isBracketed = type.startsWith('link') && body[position?.start.offset ?? 0] === '[';
    const isInLink = next.isInLink || isBracketed;
    for (const node of children?.toReversed() ?? []) pending.push({ node, isInLink });
    if (children || (isInLink && type === 'text')) continue;
    leaves.push({ type, start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 });
  }
  return leaves;
}

function findAll(text: string, pattern: RegExp): LinkSpan[] {
  return [...text.matchAll(pattern)].map(({ 0: url, index }) => ({
    url,
    start: index,
    end: index + url.length,
  }));
}

/** Turns the spans into spaces, but for their line ends. */
function blank(text: string, spans: Span[]): string {
  let result = '';
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(result.length, start);
    result += text.slice(result.length, end).replace(/[^\r\n]+/g, (run) => ' '.repeat(run.length));
  }
  return result + text.slice(result.length);
}

function invert(spans: Span[], length: number): Span[] {
  return [{ end: 0 }, ...spans].map(({ end }, index) => ({ start: end, end: spans[index]?.start ?? length }));
}

function numberLines(text: string, links: LinkSpan[]): Link[] {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return links
    .sort((a, b) => a.start - b.start)
    .map((link) => {
      for (; lineEnd >= 0 && lineEnd < link.start; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
      return { ...link, line };
    });
}

type Span = Pick<LinkSpan, 'start' | 'end'>;

interface Node {
  type: string;
  url?: string;
  children?: Node[];
  position?: { start: { offset?: number | undefined }; end: { offset?: number | undefined } } | undefined;
}
