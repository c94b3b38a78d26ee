import { Parser, Tokenizer } from 'htmlparser2';

/**
 * Walks a document's tags with htmlparser2's tokenizer. Its parser would also build the tree and decode
 * every text and attribute, which is most of the work and none of what an audit needs.
 */
export function walkMarkup(html: string, visitor: MarkupVisitor): void {
  let tag = '';
  let attribute = '';
  let valueStart = 0;
  let valueEnd = 0;
  let attributes: Attributes = {};
  let svgDepth = 0;
  const skip = () => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = html.slice(start, end).toLowerCase();
        attributes = {};
      },
      onattribname(start, end) {
        attribute = html.slice(start, end).toLowerCase();
        valueStart = valueEnd = 0;
      },
      onattribdata(start, end) {
        valueStart = start;
        valueEnd = end;
      },
      onattribend() {
        if (isRead(attribute)) attributes[attribute] ??= decodeEntities(html.slice(valueStart, valueEnd));
      },
      onopentagend() {
        if (tag === 'svg') svgDepth++;
        visitor.open(tag, attributes, svgDepth > 0);
      },
      onselfclosingtag() {
        visitor.open(tag, attributes, svgDepth > 0);
      },
      onclosetag(start, end) {
        const name = html.slice(start, end).toLowerCase();
        if (name === 'svg' && svgDepth > 0) svgDepth--;
        visitor.close(name);
      },
      ontext(start, end) {
        if (visitor.isReadingText()) visitor.text(decodeEntities(html.slice(start, end)));
      },
      // In SVG, `<title/>` and `<style/>` do not swallow what follows them.
      isInForeignContext: () => svgDepth > 0,
      onattribentity: skip,
      ontextentity: skip,
      oncdata: skip,
      oncomment: skip,
      ondeclaration: skip,
      onprocessinginstruction: skip,
      onend: skip,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}

const NAMES = [
  'id',
  'name',
  'href',
  'rel',
  'hreflang',
  'content',
  'http-equiv',
  'client',
  'data-island-id',
] as const;
const READ = new Set<string>(NAMES);

function isRead(name: string): name is keyof Attributes {
  return READ.has(name);
}

function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  let decoded = text;
  const onattribute = (_name: string, value: string) => {
    decoded = value;
  };
  new Parser({ onattribute }).end(`<a b="${text.replaceAll('"', '&quot;')}">`);
  return decoded;
}

export type Attributes = Partial<Record<(typeof NAMES)[number], string>>;

export interface MarkupVisitor {
  open(tag: string, attributes: Attributes, isInSvg: boolean): void;
  close(tag: string): void;
  isReadingText(): boolean;
  text(text: string): void;
}
