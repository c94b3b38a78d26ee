import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { FileChange } from '../../core/files/change.ts';
import { planLockChange } from '../../core/guard/save.ts';
import { hasErrors, settleProblems } from '../../core/problems/problem.ts';
import { countOf, formatCount } from '../../core/problems/wording.ts';
import { mergeConflict } from '../../core/redirects/csv/merge.ts';
import { readLockHeader } from '../../core/site/read-tables.ts';
import { findRecords } from '../../core/site/records/find.ts';
import type { Site } from '../../core/site/site.ts';
import { writeTitles } from '../../core/site/titles.ts';
import { checkSite, type LoadedSite, reanalyze } from '../config/load.ts';
import { loadProject } from '../config/project.ts';
import { type EditFlags, type Outcome, preview, printOutcome, writePlanned } from '../edit/run.ts';
import { addEditFlags } from '../shell/arguments.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Update the lock and committed host files without a build. Takes in what deploys published, and resolves git conflicts.',
    )
    .option('--redirect', 'give every changed URL a 301 from the lock, this once');
  addEditFlags(command).action(async (flags: EditFlags & { redirect?: boolean }) => {
    let site: Site | undefined;
    const project = await loadProject(terminal.cwd, flags.root);
    // Like a preview, a checkout that is behind the last deploy lacks its new pages, and must not lock them.
    const found = await findRecords(project, readLockHeader(project).settings, {
      kind: 'preview',
      branch: undefined,
    });
    const outcome = await writePlanned(
      terminal,
      flags,
      async (loaded) => {
        const merges = planCsvMerges(loaded.site);
        const merged = preview(loaded, merges);
        site = merged.site;
        const planned = await planSync(flags.redirect ? redirectChanges(merged) : merged);
        return {
          ...planned,
          changes: [...merges, ...planned.changes],
          summary: [
            ...(project.options.deployed || found.records.length > 0 ? [found.summary] : []),
            ...merges.map(({ file }) => `Kept the rows of both sides in ${file}.`),
            ...planned.summary,
          ],
          problems: settleProblems([...planned.problems, ...found.problems], project.options.checks),
        };
      },
      { project, records: found.records },
    );
    if (site && !flags.dryRun && !hasErrors(outcome.problems)) writeTitles(site);
    if (flags.redirect && outcome.data?.redirected === 0) outcome.summary.push(NO_MOVES);
    printOutcome(terminal, flags, outcome);
  });
}

const NO_MOVES =
  'No changed URL can be seen without a build. If a route or its data has changed, build the site and run this again.';

function planCsvMerges({ project, sources }: Site): FileChange[] {
  return sources.redirects.flatMap(({ file, problems }) => {
    if (!problems.some(({ code }) => code === 'csv-conflict')) return [];
    const expected = readFileSync(resolve(project.config.root, file));
    const content = mergeConflict(expected, file);
    return content ? [{ file, content, expected }] : [];
  });
}

function redirectChanges(loaded: LoadedSite): LoadedSite {
  const { project, sources } = loaded.site;
  return reanalyze(loaded, { ...project, options: { ...project.options, onChange: 'redirect' } }, sources);
}

async function planSync(loaded: LoadedSite): Promise<Outcome> {
  const { site } = loaded;
  const old = site.sources.lock;
  const found = await checkSite(loaded);
  const problems = found.problems.filter(({ code }) => code !== 'lock-conflict');
  const hasConflict = old.isWritable && old.problems.length > 0;
  const pulled = [...old.urls.values()].filter(({ isFromRecord }) => isFromRecord).length;
  const merged = [
    ...(hasConflict ? ['Merged the two sides of the lock.'] : []),
    ...(pulled > 0 ? [`Took in ${countOf(pulled, 'URL')} that only a deploy had.`] : []),
  ];
  if (!old.isWritable)
    return { changes: [], summary: [], problems: hasErrors(problems) ? problems : old.problems };
  if (hasErrors(problems)) {
    // Only what was published is safe to write: a site with errors has URLs that never will be.
    const change = hasConflict || pulled > 0 ? planLockChange({ ...site, lock: old.urls }) : undefined;
    const summary = [...merged, 'The lock takes new URLs once these errors are fixed.'];
    return { changes: change ? [change] : [], summary, problems };
  }

  const urls = [...site.lock.values()];
  const added = urls.filter(({ key }) => !old.urls.has(key)).length;
  const redirected = urls.filter(({ key, to }) => to && !old.urls.get(key)?.to).length;
  const changes = [...found.committed, ...[planLockChange(site, 'changed') ?? []].flat()];
  const unseen =
    site.entries.some(({ source }) => source.collection.mode === 'observed' && !source.isPage) &&
    old.text === undefined;
  return {
    changes,
    summary: [
      ...merged,
      changes.length === 0
        ? 'The lock is up to date.'
        : `The lock holds ${countOf(urls.length, 'URL')}: ${formatCount(added)} new, ${formatCount(redirected)} newly redirected.`,
      ...(unseen ? ["Pages that the site's own routes make are locked by its next build."] : []),
    ],
    data: { urls: urls.length, added, redirected },
    problems,
  };
}
