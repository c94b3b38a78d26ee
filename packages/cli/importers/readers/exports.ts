import { type Cells, trimCell } from '../../../core/redirects/parse.ts';
import { decodePart, decodePath } from '../../../core/url/path.ts';
import { DISABLED, type RowCells } from '../../../hosts/formats/rows.ts';
import { addRootSlash, simplifyRegex } from '../../../hosts/formats/simplify.ts';
import { escapeRegex } from '../../../hosts/rules/spellings.ts';
import { explainRedirectionSkip, readRedirectionSource } from './redirection.ts';

/** Another tool's CSV export. Headings are in lower case, with no spaces or underscores. */
export interface ExportFormat {
  /** All of these identify it. Where an item is a list, any one of its headings will do. */
  headings: (string | string[])[];
  /** The row as our cells, or why it is skipped. */
  read(cell: (heading: string) => string): RowCells | string;
}

export const NO_REDIRECT = 'the crawl found no redirect there';

/** The same heading means different things from tool to tool, so a format is known by its whole header. */
export const EXPORT_FORMATS = {
  redirection: {
    headings: ['source', 'target', 'regex', 'code'],
    read(cell) {
      if (/^disabled$/i.test(cell('status'))) return DISABLED;
      const source = readRedirectionSource(cell('source'), cell('target'), isTrue(cell('regex')));
      const skipped = explainRedirectionSkip(cell('match'), cell('type')) ?? source.skipped;
      return { ...source, skipped, type: toCode(cell('code')), note: cell('title') };
    },
  },
  yoast: {
    headings: ['origin', 'target', 'type', 'format'],
    read(cell) {
      const [from, to] = [cell('origin'), addSlash(cell('target'))];
      const isRegex = /^regex$/i.test(cell('format'));
      const source = isRegex
        ? simplifyRegex(addRootSlash(from), to)
        : { from: addSlash(from), to, match: 'exact' };
      return { ...source, type: toCode(cell('type')) };
    },
  },
  'rank-math': {
    headings: ['source', 'matching', 'destination'],
    read(cell) {
      if (!/^(?:active|)$/i.test(cell('status'))) return DISABLED;
      const [from, to, type] = [cell('source'), addSlash(cell('destination')), toCode(cell('type'))];
      const matching = cell('matching').toLowerCase() || 'exact';
      if (matching === 'exact') return { from: addSlash(from), to, type, match: 'exact' };
      const text = escapeRegex(decodePath(from).slice(1));
      const regexes = { regex: addRootSlash(from), start: `^/${text}`, contains: text, end: `${text}/?$` };
      const regex = Object.entries(regexes).find(([name]) => name === matching)?.[1];
      if (regex === undefined) return `\`${matching}\` is not a known way of matching`;
      return {
        ...simplifyRegex(matching === 'start' && text.endsWith('/') ? `${regex}(.*)` : regex, to),
        type,
      };
    },
  },
  shopify: {
    headings: ['redirectfrom', 'redirectto'],
    read: (cell) => ({
      from: cell('redirectfrom'),
      to: cell('redirectto'),
      type: toCode(cell('type') || cell('status')),
      match: 'exact',
    }),
  },
  hubspot: {
    headings: ['originalurl', 'redirectto', 'redirectstyle'],
    read(cell) {
      const [from, to, type] = [cell('originalurl'), cell('redirectto'), toCode(cell('redirectstyle'))];
      if (!/flexible|pattern/i.test(cell('redirecttype'))) return { from, to, type, match: 'exact' };
      const rest = /\/\*([\w-]*)$/.exec(from)?.[1];
      const toName = (name: string) => (name === rest ? ':splat' : `:${name.replaceAll('-', '_')}`);
      return {
        from: from
          .replace(/\/\*[\w-]*$/, '/*')
          .replace(/(?<=\/):([\w-]+)/g, (_, name: string) => toName(name)),
        to: to.replace(/\{([\w-]+)\}/g, (_, name: string) => toName(name)),
        type,
        match: 'pattern',
      };
    },
  },
  webflow: {
    headings: [
      ['path', 'oldpath', 'fromurl'],
      ['targetpath', 'redirectto', 'redirecttopath', 'tourl'],
    ],
    read: (cell) =>
      readWebflowRule(
        cell('path') || cell('oldpath') || cell('fromurl'),
        cell('targetpath') || cell('redirectto') || cell('redirecttopath') || cell('tourl'),
      ),
  },
  'screaming-frog': {
    headings: ['address', ['redirecturl', 'redirecturi', 'finaladdress']],
    read(cell) {
      const type = toCode(cell('statuscode') || cell('statuscode1'));
      const to = cell('finaladdress') || cell('redirecturl') || cell('redirecturi');
      if (to === '' || !/^(?:30|$)/.test(type)) return NO_REDIRECT;
      return { from: cell('address'), to, type, match: 'exact' };
    },
  },
  'vercel-bulk': {
    headings: ['source', 'destination', ['permanent', 'casesensitive', 'preservequeryparams']],
    read: (cell) => ({
      from: cell('source'),
      to: cell('destination'),
      type: toCode(cell('statuscode')) || (isTrue(cell('permanent')) ? '308' : '307'),
      match: 'exact',
      query: isTrue(cell('preservequeryparams')) ? '' : 'drop',
    }),
  },
  'cloudflare-bulk': {
    // The file has no header: these are its columns in order.
    headings: ['source', 'target', 'code', 'keepquery', 'subdomains', 'subpaths', 'keepsuffix'],
    read(cell) {
      const [from, to] = [cell('source').replace(/^(?!https?:\/\/)/i, 'https://'), cell('target')];
      const rest = { type: toCode(cell('code')), query: isTrue(cell('keepquery')) ? '' : 'drop' };
      if (!isTrue(cell('subpaths'))) return { from, to, ...rest, match: 'exact' };
      const target = isTrue(cell('keepsuffix')) ? to.replace(/\/?(?=[?#]|$)/, '/:splat') : to;
      return { from: from.replace(/\/?$/, '/*'), to: target, ...rest, match: 'pattern' };
    },
  },
} satisfies Record<string, ExportFormat>;

export type ExportName = keyof typeof EXPORT_FORMATS;

export function toHeading(cell: string): string {
  return trimCell(cell)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** `(.*)` captures, `%1` in the target is the first capture, and `%` before a sign makes the sign plain text. */
export function readWebflowRule(from: string, to: string): Cells {
  const unescapeSigns = (text: string) => text.replace(/%([-&*()=_+?%])/g, '$1');
  const texts = addSlash(from).split('(.*)').map(unescapeSigns);
  if (texts.length === 1) return { from: texts.join(''), to };
  // `%20` is a space, and not the second capture with a zero after it.
  const target = to.replace(/%(1|[2-9](?![\da-f]))/gi, '$$$1');
  return simplifyRegex(`^${texts.map((text) => escapeRegex(decodePart(text))).join('(.*)')}$`, target);
}

function isTrue(cell: string): boolean {
  return /^(?:true|t|yes|1(?:[.,]0+)?)$/i.test(cell);
}

/** A spreadsheet may have made `301.0` of it. */
function toCode(cell: string): string {
  return /^\d{3}\b/.exec(cell)?.[0] ?? cell;
}

export function addSlash(cell: string): string {
  return cell === '' || /^(?:\/|[a-z][a-z\d+.-]*:)/i.test(cell) ? cell : `/${cell}`;
}
