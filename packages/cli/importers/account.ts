import { groupBy } from '../../core/basics/group.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf, formatCount } from '../../core/problems/wording.ts';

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

export function countResults(accounts: Account[]): Record<Account['result'], number> {
  const count = (result: Account['result']) => accounts.filter((row) => row.result === result).length;
  return { imported: count('imported'), present: count('present'), skipped: count('skipped') };
}

/** `3 rules imported, 1 already there, 0 skipped`. */
export function describeResults(accounts: Account[], noun: string): string {
  const { imported, present, skipped } = countResults(accounts);
  return `${countOf(imported, noun)} imported, ${formatCount(present)} already there, ${formatCount(skipped)} skipped`;
}

/** One warning for each reason why rows were left out. */
export function reportSkipped(accounts: Account[]): Problem[] {
  const skipped = accounts.filter(({ result }) => result === 'skipped');
  return [...groupBy(skipped, ({ reason }) => reason)].map(([reason, rows]) => {
    const [first, ...related] = rows.map(({ file, line }) => ({ file, line }));
    const others = related.length > 0 ? ` The same goes for ${countOf(related.length, 'more row')}:` : '';
    return createProblem('import-skipped', {
      ...first,
      message: `Left out because ${reason}.${others}`,
      related,
    });
  });
}
