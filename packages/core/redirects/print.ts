import { encodePart } from '../url/path.ts';
import { isPatternLike, nameCaptures } from './cells/source.ts';
import type { Cells } from './parse.ts';
import type { Rule, Source, TargetPart } from './rule.ts';

/** The row that `parseRule` reads back as this rule. Optional cells are left out where the default holds. */
export function toCells(rule: Printable & Pick<Rule, 'status' | 'keepsQuery' | 'expires' | 'note'>): Cells {
  const { source, status, keepsQuery, expires, note } = rule;
  const cells: Cells = { from: formatSource(source), to: formatTarget(rule), type: String(status) };
  if (source.kind === 'regex' || (source.kind === 'exact' && isAmbiguous(cells))) cells.match = source.kind;
  if (!keepsQuery) cells.query = 'drop';
  if (expires) cells.expires = expires;
  if (note) cells.note = note;
  return cells;
}

export function formatSource(source: Source): string {
  if (source.kind === 'regex') return source.regex;
  const pairs = source.query.map((pair) => pair.map(typeParameter).join('='));
  const query = pairs.length > 0 ? `?${pairs.join('&')}` : '';
  const origin = source.outside?.origin ?? '';
  if (source.kind === 'exact') {
    const fragment = source.fragment === undefined ? '' : `#${typeText(source.fragment)}`;
    return origin + typeText(source.path) + query + fragment;
  }
  const segments = source.segments.map((segment) => {
    if (segment.kind !== 'text') return segment.kind === 'splat' ? '*' : `:${segment.name}`;
    return typeText(segment.text).replace(/^:|\*|(?<=\(\.)\+/g, escapeCharacter);
  });
  return `${origin}/${segments.join('/')}${query}`;
}

/** Empty for a 410. */
export function formatTarget({ source, target }: Printable): string {
  if (!target) return '';
  const { origin, path, query, fragment } = target;
  const asWritten = (text: string) => text;
  const typedPath = formatParts(path, source, origin ? asWritten : typeText);
  return (
    (origin ?? '') +
    (source.kind === 'pattern' ? typedPath.replace(/\/\*$/, '/%2A') : typedPath) +
    (query.length > 0 ? `?${formatParts(query, source, asWritten)}` : '') +
    (fragment.length > 0 ? `#${formatParts(fragment, source, asWritten)}` : '')
  );
}

/** Whether an exact row would be read as a pattern, or refused, without `exact` in its `match` column. */
function isAmbiguous({ from, to = '' }: Cells): boolean {
  return (
    isPatternLike(from.replace(/^https:\/\/\*|[?#].*/gs, '')) ||
    /\(\.[*+]\)|\/:\w+[*+]/.test(from) ||
    /\/(?::splat|\$1)/.test(to)
  );
}

function formatParts(parts: TargetPart[], source: Source, type: (text: string) => string): string {
  if (source.kind === 'exact')
    return parts.map((part) => (typeof part === 'string' ? type(part) : '')).join('');
  const names = source.kind === 'pattern' ? nameCaptures(source) : undefined;
  const typed = parts.map((part, index) => {
    if (typeof part !== 'string') {
      if (names) return `:${names[part.capture - 1]}`;
      return part.capture > 9 ? `\${${part.capture}}` : `$${part.capture}`;
    }
    const text = type(part).replace(/\$(?=[\d{])|:(?=[a-z]\w*)/gi, (found, at: number, all: string) => {
      const name = /^\w*/.exec(all.slice(at + 1))?.[0] ?? '';
      const isText = found === ':' && /[^/=]/.test(all.charAt(at - 1)) && !names?.includes(name);
      return isText ? found : escapeCharacter(found);
    });
    // Straight after a placeholder, a letter would be read as part of its name.
    return names && index > 0 ? text.replace(/^\w/, escapeCharacter) : text;
  });
  return typed.join('');
}

/** Readable, with only what a cell would misread or lose encoded. */
function typeText(text: string): string {
  return text.replace(/[%?#\s\p{Cc}\u200b]/gu, encodePart);
}

function typeParameter(text: string): string {
  return typeText(text).replace(/[&=+:*]/g, escapeCharacter);
}

function escapeCharacter(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

type Printable = Pick<Rule, 'source' | 'target'>;
