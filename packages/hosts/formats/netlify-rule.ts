import type { Cells } from '../../core/redirects/parse.ts';
import { decodePart } from '../../core/url/path.ts';
import { escapeRegex } from '../rules/spellings.ts';

/** A rule in the syntax that Netlify and Cloudflare share. */
interface NetlifyRule {
  from: string;
  /** `name=value` pairs. */
  query: string[];
  to: string;
  type: string;
}

export function toNetlifyCells({ from, query, to, type }: NetlifyRule, isExact = false): Cells {
  const source = query.length > 0 ? `${from}?${query.join('&')}` : from;
  const stem = from.replace(/\/\*$/, '');
  if (isExact || !stem.includes('*') || query.length > 0 || !from.startsWith('/'))
    return { from: source, to, type };
  // A `*` that is not a whole last segment has no pattern of ours, but a regular expression can say it.
  const names: string[] = [];
  const regex = from.replace(/\*|(?<=\/):[a-z]\w*|[^*/]+/gi, (part) => {
    if (!/^(?:\*|:[a-z]\w*)$/i.test(part)) return escapeRegex(decodePart(part));
    names.push(part === '*' ? ':splat' : part);
    return part === '*' ? '(.*)' : '([^/]+)';
  });
  const target = to.replace(/:[a-z]\w*/gi, (name) =>
    names.includes(name) ? `\${${names.indexOf(name) + 1}}` : name,
  );
  return { from: `^${regex}$`, to: target, type, match: 'regex' };
}
