import type { UrlFormat } from '../../config/url-format.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { quoteCell } from '../cells/fault.ts';
import { type Cells, parseRule } from '../parse.ts';
import type { Rule } from '../rule.ts';
import { type Layout, readLayout } from './columns.ts';
import { unescapeFormula } from './formula.ts';
import { readTable } from './table.ts';

/** Every row of a redirects file becomes a rule or a problem. */
export function readRedirects(
  bytes: Uint8Array,
  file: string,
  urls: UrlFormat,
  { acceptsAnySource = true } = {},
): { rules: Rule[]; problems: Problem[] } {
  const table = readTable(bytes);
  const layout = readLayout(table);
  const { header, columns } = layout;
  const rules: Rule[] = [];
  const problems = [...table.faults, ...layout.faults].map(({ code, ...fault }) =>
    createProblem(code, { file, ...fault }),
  );
  if (!columns.includes('from') || !columns.includes('to')) return { rules, problems };

  for (const row of layout.rows) {
    const place = { file, line: row.line };
    const cells: Cells = { from: '' };
    let stray: string | undefined;
    row.cells.forEach((cell, index) => {
      const column = columns[index];
      if (column && column !== 'ignored') cells[column] ||= unescapeFormula(cell);
      else if (cell !== '' && !header?.cells[index]) stray ??= cell;
    });
    if (stray !== undefined) {
      problems.push(createProblem('csv-invalid', { ...place, ...describeStray(stray, layout) }));
      continue;
    }
    const parsed = parseRule(cells, { urls, origin: 'csv', place, acceptsAnySource });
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
