import type { UrlFormat } from '../../config/url-format.ts';
import { suggestName } from '../../problems/nearest.ts';
import { decodePart } from '../../url/path.ts';
import { loadRegex } from '../regex/compile.ts';
import { EMPTY, type Source, type Target, type TargetPart } from '../rule.ts';
import { readAddress, readPath, toWire } from './address.ts';
import { CellError, findLengthError, quoteCell } from './error.ts';
import { nameCaptures } from './source.ts';

export function parseTarget(text: string, source: Source, urls: UrlFormat): Target | CellError {
  if (source.kind === 'regex' && /^\$[\d{]/.test(text)) {
    return new CellError(
      `The target ${quoteCell(text)} starts with a capture, so a request could choose the host.`,
      'Start it with `/`, and keep that slash out of the group: `^/(.*)\\.html$` to `/$1`.',
    );
  }
  const address = readAddress(text, 'target', urls);
  if (address instanceof CellError) return address;
  const { origin, query, fragment } = address;
  const checked = origin ? findLengthError('target', text) : readPath(address.path, 'target');
  if (checked instanceof CellError) return checked;
  if (source.kind === 'exact') {
    const toParts = (part: string) => (part === '' ? EMPTY : [toWire(part)]);
    return {
      origin,
      path: [checked ?? toWire(address.path)],
      query: toParts(query),
      fragment: toParts(fragment),
    };
  }

  const path = source.kind === 'pattern' ? address.path.replace(/\/\*$/, '/:splat') : address.path;
  const error = findUnknownCapture(path, `${query}#${fragment}`, source);
  if (error) return error;
  const read = (part: string, convert: (text: string) => string) =>
    splitCaptures(part, source).flatMap((each) => (typeof each === 'string' ? convert(each) || [] : each));
  const pathParts = read(path, origin ? toWire : (each) => decodePart(each.toWellFormed()));
  return {
    origin,
    path: pathParts.length > 0 ? pathParts : [''],
    query: read(query, toWire),
    fragment: read(fragment, toWire),
  };
}

/** The name of each capture as a target writes it, without its `:` or `$`. */
function listNames(source: Exclude<Source, { kind: 'exact' }>): string[] {
  if (source.kind === 'pattern') return nameCaptures(source);
  return Array.from({ length: loadRegex(source.regex).groups }, (_, index) => String(index + 1));
}

const REFERENCES = { pattern: /:([a-z]\w*)/gi, regex: /\$(\d)|\$\{(\d+)\}/g };

function splitCaptures(text: string, source: Exclude<Source, { kind: 'exact' }>): TargetPart[] {
  const names = listNames(source);
  const parts: TargetPart[] = [];
  let end = 0;
  for (const found of text.matchAll(REFERENCES[source.kind])) {
    const capture = names.indexOf(found[1] ?? found[2] ?? '') + 1;
    if (capture === 0) continue;
    parts.push(text.slice(end, found.index), { capture });
    end = found.index + found[0].length;
  }
  return [...parts, text.slice(end)];
}

/** `Help:Intro` is text, but `/:slgu`, `$3` or the other syntax's capture is a mistake. */
function findUnknownCapture(path: string, rest: string, source: Exclude<Source, { kind: 'exact' }>) {
  const names = listNames(source).map((name) => (source.kind === 'regex' ? '$' : ':') + name);
  const references = `${path}?${rest}`.match(/(?<=[/=#]):[a-z]\w*|\$\d|\$\{\w+\}/gi) ?? [];
  const unknown = references.find((reference) => {
    const isText = source.kind === 'regex' && reference.startsWith(':') && reference !== ':splat';
    return !isText && !names.includes(reference.replace(/[{}]/g, ''));
  });
  if (!unknown) return undefined;
  const escaped = `Write \`${encodeURIComponent(unknown.charAt(0))}\` for the character itself.`;
  const known = names.length > 0 ? `It captures \`${names.join('`, `')}\`.` : 'It captures nothing.';
  return new CellError(
    `The target uses ${quoteCell(unknown)}, which the source does not capture.`,
    `${(source.kind === 'pattern' && suggestName(unknown, names)) || known} ${escaped}`,
  );
}
