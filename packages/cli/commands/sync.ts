import type { Command } from 'commander';
import { planLockChange } from '../../core/guard/save.ts';
import { hasErrors } from '../../core/problems/problem.ts';
import { countOf, formatCount } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { writeTitles } from '../../core/site/titles.ts';
import { checkSite, type LoadedSite, reanalyze } from '../config/load.ts';
import { type EditFlags, type Outcome, printOutcome, writePlanned } from '../edit/run.ts';
import { addEditFlags } from '../shell/arguments.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Update the lock and committed host files without a build. Also fixes a lock with conflict markers.',
    )
    .option('--redirect', 'give every changed URL a 301 from the lock, this once');
  addEditFlags(command).action(async (flags: EditFlags & { redirect?: boolean }) => {
    let site: Site | undefined;
    const outcome = await writePlanned(terminal, flags, (loaded) => {
      site = loaded.site;
      return planSync(flags.redirect ? redirectChanges(loaded) : loaded);
    });
    if (site && !flags.dryRun && !hasErrors(outcome.problems)) writeTitles(site);
    if (flags.redirect && outcome.data?.redirected === 0) outcome.summary.push(NO_MOVES);
    printOutcome(terminal, flags, outcome);
  });
}

const NO_MOVES =
  "No changed URL can be seen without a build. If a route has changed, build once with `onChange: 'redirect'`.";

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
  const merged = hasConflict ? ['Merged the two sides of the lock.'] : [];
  if (!old.isWritable)
    return { changes: [], summary: [], problems: hasErrors(problems) ? problems : old.problems };
  if (hasErrors(problems)) {
    // Only the merge is safe: a site with errors has URLs that will never be published.
    const change = hasConflict ? planLockChange({ ...site, lock: old.urls }) : undefined;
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
