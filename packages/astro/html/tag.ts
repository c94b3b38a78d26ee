import { Parser } from 'htmlparser2';
import { isLocalAddress } from './address.ts';

/** Takes apart the text of one opening or closing tag. */
export function parseTag(text: string): Tag {
  const [head = '', slash, name = ''] = /^<(\/?)([^\s/>]+)/.exec(text) ?? [];
  const attributes = new Map<string, string>();
  ATTRIBUTE.lastIndex = head.length;
  for (let found = ATTRIBUTE.exec(text); found; found = ATTRIBUTE.exec(text)) {
    const key = (found[1] ?? '').toLowerCase();
    if (!attributes.has(key)) attributes.set(key, decodeValue(found[2] ?? found[3] ?? found[4] ?? ''));
  }
  const href = attributes.get('href')?.trim();
  return {
    name: name.toLowerCase(),
    attributes,
    id: attributes.get('id'),
    href,
    isLocal: href !== undefined && isLocalAddress(href),
    anchor: attributes.get('name'),
    isClosing: slash === '/',
    isSelfClosing: text.endsWith('/>'),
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

const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?/g;

function decodeValue(text: string): string {
  if (!text.includes('&')) return text;
  let decoded = text;
  const onattribute = (_name: string, value: string) => {
    decoded = value;
  };
  new Parser({ onattribute }).end(`<a b="${text.replaceAll('"', '&quot;')}">`);
  return decoded;
}

/** What is asked of every link is worked out here, once for all the pages that share the tag. */
export interface Tag {
  /** In lower case, as are the names of attributes. */
  name: string;
  attributes: ReadonlyMap<string, string>;
  id: string | undefined;
  /** Trimmed. */
  href: string | undefined;
  /** Whether `href` is at localhost. */
  isLocal: boolean;
  /** Its `name` attribute. */
  anchor: string | undefined;
  isClosing: boolean;
  isSelfClosing: boolean;
}
