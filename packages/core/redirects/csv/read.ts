import type { UrlFormat } from '../../config/url-format.ts';
import { createProblem, type Place, type Problem } from '../../problems/problem.ts';
import { quoteCell } from '../cells/error.ts';
import { parseRule, type RuleContext } from '../parse.ts';
import type { Rule } from '../rule.ts';
import { type Layout, readLayout, toRowCells } from './columns.ts';
import { describeConflictMarkers, findConflict, toSideFile } from './conflict.ts';
import { readTable } from './table.ts';

/**
 * Every row of a redirects file becomes a rule or a problem. In a git conflict the rows of both sides are read, so
 * that the conflict is the only error. An import turns `acceptsAnySource` off: see `RuleContext`.
 */
export function readRedirects(
  bytes: Uint8Array,
  file: string,
  urls: UrlFormat,
  { acceptsAnySource = true } = {},
): Rows {
  const read = (content: Uint8Array) => readRows(content, file, { urls, origin: 'csv', acceptsAnySource });
  const conflict = findConflict(bytes);
  if (!conflict) return read(bytes);
  const [ours, theirs] = [read(toSideFile(conflict, 'ours')), read(toSideFile(conflict, 'theirs'))];
  const isTheirs = ({ line = 1 }: Partial<Place>) => conflict.lines[line - 1]?.side === 'theirs';
  const rules = [...ours.rules, ...theirs.rules.filter(({ place }) => isTheirs(place))];
  return {
    rules: rules.sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0)),
    problems: [
      describeConflictMarkers(conflict, file),
      ...ours.problems,
      ...theirs.problems.filter(isTheirs),
    ],
  };
}

function readRows(
  bytes: Uint8Array,
  file: string,
  { urls, origin, acceptsAnySource }: Omit<RuleContext, 'place'>,
): Rows {
  const table = readTable(bytes);
  const layout = readLayout(table);
  const { header, columns } = layout;
  const rules: Rule[] = [];
  const problems = [...table.errors, ...layout.errors].map(({ code, ...details }) =>
    createProblem(code, { file, subjects: [file], ...details }),
  );
  if (!columns.includes('from') || !columns.includes('to')) return { rules, problems };

  for (const row of layout.rows) {
    const place = { file, line: row.line };
    const cells = toRowCells(row, layout);
    const stray = row.cells.find((cell, index) => cell !== '' && !columns[index] && !header?.cells[index]);
    if (stray !== undefined) {
      problems.push(
        createProblem('csv-invalid', { ...place, subjects: [cells.from], ...describeStray(stray, layout) }),
      );
      continue;
    }
    const parsed = parseRule(cells, { urls, origin, place, acceptsAnySource });
    if (parsed.rule) rules.push(parsed.rule);
    else problems.push(...parsed.problems);
  }
  return { rules, problems };
}

function describeStray(cell: string, { header }: Layout): { message: string; hint: string } {
  return {
    message: `The cell ${quoteCell(cell)} is in a column that has no name.`,
    hint: header
      ? 'Put quotes around a cell that holds the separator, or name the column in the header.'
      : 'Add a header such as `from,to,type,note`, or put quotes around a cell that holds the separator.',
  };
}

interface Rows {
  rules: Rule[];
  problems: Problem[];
}
