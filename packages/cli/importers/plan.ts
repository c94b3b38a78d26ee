import { fixByHand } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import type { FormatContext } from '../../hosts/formats/rows.ts';
import type { LoadedSite } from '../config/load.ts';
import { type Edit, preview } from '../edit/run.ts';
import { countResults, describeResults, reportSkipped } from './account.ts';
import { findLiteralPatterns, findUncoveredRules } from './differences.ts';
import { planRuleImport } from './plan-rules.ts';
import { planUrlImport } from './plan-urls.ts';
import { type Imported, refuseImport } from './read.ts';

/** Adds a file's rules to the CSV and its URLs to the lock. `args` are the arguments that `import` was run with. */
export function planImport(loaded: LoadedSite, read: Imported, at: FormatContext, args: string[]): Edit {
  const { format } = read;
  const nameFormat = fixByHand('If the file is in another format, name that with `--format`');
  if (read.rows.length + read.urls.length === 0)
    refuseImport(at.file, `Read as ${format}, the file holds no rule or URL.`, [
      fixByHand('Export it again'),
      nameFormat,
    ]);

  const rules = planRuleImport(loaded.site, read, at);
  // A URL that one of the new rules answers needs no proposal.
  const urls =
    read.urls.length > 0 ? planUrlImport(preview(loaded, rules.changes).site, read.urls, at.urls) : undefined;
  const accounts = [...rules.accounts, ...(urls?.accounts ?? [])];
  const counts = countResults(accounts);
  const problems: Problem[] = [
    ...reportSkipped(accounts),
    ...findUncoveredRules(read.rows, rules.imported, at.urls),
    ...findLiteralPatterns(loaded.site, rules.imported, args),
  ];
  if (counts.imported + counts.present === 0) {
    const fixes = [
      fixByHand('Correct the rows for the reasons given, or carry them over by hand'),
      nameFormat,
    ];
    const message = 'Nothing was imported, because every row was skipped.';
    problems.unshift(createProblem('edit-refused', { file: at.file, message, fixes }));
  }
  const results = [
    ...(read.rows.length > 0 ? [describeResults(rules.accounts, 'rule')] : []),
    ...(urls ? [describeResults(urls.accounts, 'URL')] : []),
  ];
  return {
    changes: [...rules.changes, ...(urls?.changes ?? [])],
    lock: urls?.lock,
    summary: [
      `Read as ${format}: ${results.join('; ')}.${counts.skipped > 10 ? ' `--json` lists every row.' : ''}`,
      ...(urls?.advice ?? []),
    ],
    data: { format, ...counts, rows: accounts, ...(urls && { proposals: urls.proposals }) },
    problems,
    keepsNewErrors: true,
  };
}
