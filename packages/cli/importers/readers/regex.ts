import { decodePart } from '../../../core/url/path.ts';
import type { RowCells } from '../../../hosts/formats/rows.ts';
import { simplifyRegex } from '../../../hosts/formats/simplify.ts';
import { escapeRegex } from '../../../hosts/rules/spellings.ts';

/**
 * Rewrites another tool's regular expression as ours: `\/` becomes `/`, and named groups become plain ones.
 * `names` has an item for each group, which is empty for a group that had no name.
 */
export function normalizeRegex(written: string): { regex: string; names: string[] } {
  const names: string[] = [];
  const regex = written.replace(
    /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?P?<(\w+)>|(?!\?))/g,
    (token, name: string | undefined) => {
      if (!token.startsWith('(')) return token === '\\/' ? '/' : token;
      names.push(name ?? '');
      return '(';
    },
  );
  return { regex, names };
}

/** For tools that match a path while it is still percent-encoded. Ours match the decoded path. */
export function decodeRegex(regex: string): string {
  return regex.replace(/(?:\\?%[\da-f]{2})+/gi, (run) => escapeRegex(decodePart(run.replaceAll('\\', ''))));
}

/** For tools whose regular expressions see the query as well as the path. Ours see only the path. */
export function simplifyRequestRegex(written: string, to: string): RowCells {
  const regex = decodeRegex(written);
  // `(\?.*)?` at the end lets any query through, as every rule here does.
  const anyQuery = /\((\?:)?\\\?\.\*\)\?\$?$/.exec(regex);
  if (anyQuery) {
    const capture = anyQuery[1] ? undefined : `$${normalizeRegex(regex).names.length}`;
    const target = capture && to.endsWith(capture) ? to.slice(0, -capture.length) : to;
    return simplifyRegex(`${regex.slice(0, anyQuery.index)}$`, target);
  }
  const [, path, query] = /^(.*)\\\?([\w-]+=[\w-]+(?:&[\w-]+=[\w-]+)*)\$$/.exec(regex) ?? [];
  const exact = path === undefined ? undefined : simplifyRegex(`${path}$`, to);
  if (exact?.match === 'exact') return { ...exact, from: `${exact.from}?${query}` };
  const cells = simplifyRegex(regex, to);
  const needsQuery = regex.replace(/\[(?:\\.|[^\]\\])*\]/g, '').includes('\\?');
  return needsQuery ? { ...cells, skipped: 'its regular expression looks at the query' } : cells;
}
