import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf, formatCount } from '../../core/problems/wording.ts';
import type { Edit } from '../edit/run.ts';

/** What became of one row. `present` needs no attention; `skipped` may. */
export interface Account {
  file: string;
  line: number;
  result: 'imported' | 'present' | 'skipped';
  /** Worded to follow "because". */
  reason?: string;
  from?: string;
  to?: string | undefined;
}

/** The part of an import's result that is the same for rules and for URLs. */
export function summarize(
  format: string,
  rows: Account[],
  noun: string,
): Pick<Edit, 'summary' | 'data' | 'problems' | 'keepsNewErrors'> {
  const count = (result: Account['result']) => rows.filter((row) => row.result === result).length;
  const counts = { imported: count('imported'), present: count('present'), skipped: count('skipped') };
  const problems = rows.flatMap(({ file, line, result, reason }): Problem | [] =>
    result === 'skipped'
      ? createProblem('import-skipped', { file, line, message: `Left out because ${reason}.` })
      : [],
  );
  const outcome = `${countOf(counts.imported, noun)} imported, ${formatCount(counts.present)} already there, ${formatCount(counts.skipped)} skipped`;
  return {
    summary: [`Read as ${format}: ${outcome}.${counts.skipped > 10 ? ' `--json` lists every row.' : ''}`],
    data: { format, ...counts, rows },
    problems,
    keepsNewErrors: true,
  };
}
