import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import { readIfPresent } from '../../core/files/journal.ts';
import { LOCK_FILE, toProjectFile } from '../../core/files/names.ts';
import { applyChanges, finishInterruptedWrite, StalePlanError } from '../../core/files/write.ts';
import { printLock } from '../../core/lock/format.ts';
import type { Lock } from '../../core/lock/lock.ts';
import type { DeployRecord } from '../../core/lock/record.ts';
import { createProblem, hasErrors, type Problem, ProblemError } from '../../core/problems/problem.ts';
import { formatProblems, toProblemJson } from '../../core/problems/report.ts';
import { countOf, formatCommand } from '../../core/problems/wording.ts';
import { readLockHeader } from '../../core/site/read-tables.ts';
import { readCachedRecord } from '../../core/site/records/cached.ts';
import { findRecords } from '../../core/site/records/find.ts';
import { updateSources } from '../../core/site/reread.ts';
import type { Site } from '../../core/site/site.ts';
import { checkSite, type LoadedSite, type RootFlag, readSite, reanalyze } from '../config/load.ts';
import { loadProject } from '../config/project.ts';
import { listSome, printJson, printLines, printProblems } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';
import { findNewErrors } from './new-errors.ts';
import { type LockEdit, planLock } from './plan-lock.ts';
import { UnknownUrlError } from './unknown.ts';

/** What a command wants changed. */
export interface Edit extends LockEdit {
  /** Each with its `expected`. The lock and committed host files are added by `runEdit`. */
  changes: FileChange[];
  /** The lock with the command's own lines added or dropped. */
  lock?: Lock | undefined;
  /** The site under its new options, for an edit that changes the config. */
  base?: LoadedSite | undefined;
  /** Lines that say what is done. */
  summary: string[];
  /** What only a build can confirm, one sentence each. With none, the site builds after the edit if it did before. */
  caveats?: string[];
  /** Further fields for `--json`. */
  data?: Record<string, unknown>;
  /** Printed with the result. They do not stop the write. */
  problems?: Problem[];
  /** For `import`, which keeps the errors of what it brings in: new errors are printed, and the edit is made. */
  keepsNewErrors?: boolean;
  /** The edit's own test of the result, which holds even where `checks` has turned a problem off. */
  verify?(after: Site): Problem[];
}

export interface EditFlags extends RootFlag {
  dryRun?: boolean | undefined;
  json?: boolean | undefined;
}

/** Plans an edit, analyses the site as it would be, and then writes all of it or nothing. */
export async function runEdit(
  terminal: Terminal,
  flags: EditFlags,
  plan: (loaded: LoadedSite) => Edit | Promise<Edit>,
): Promise<void> {
  const project = await loadProject(terminal.cwd, flags.root);
  const { settings } = readLockHeader(project);
  const write = (records?: DeployRecord[]) =>
    writePlanned(
      terminal,
      flags,
      async (before) => {
        const { lock } = before.site.sources;
        if (!lock.isWritable) throw new ProblemError(lock.problems);
        return validate(before, await plan(before));
      },
      { project, records },
    );
  const outcome = await write().catch(async (error) => {
    if (!(error instanceof UnknownUrlError) || !project.options.deployed) throw error;
    const { records, problems } = await findRecords(project, settings);
    if (problems.length > 0) terminal.warn(formatProblems(problems));
    return write(records);
  });
  printOutcome(terminal, flags, outcome);
}

/** The last deploy's record, if this machine's build cache has one. */
function readCachedRecords(project: Project): DeployRecord[] {
  const cached = readCachedRecord(project, readLockHeader(project).settings);
  return typeof cached === 'object' ? [cached] : [];
}

/** What is to be written, and what to say about it. */
export interface Outcome extends Pick<Edit, 'changes' | 'summary' | 'caveats' | 'data'> {
  problems: Problem[];
}

/** Reads the site, plans and writes. When another command got in between, it starts over. */
export async function writePlanned(
  terminal: Terminal,
  flags: EditFlags,
  plan: (loaded: LoadedSite) => Promise<Outcome>,
  known: { project?: Project; records?: DeployRecord[] | undefined } = {},
): Promise<Outcome> {
  const project = known.project ?? (await loadProject(terminal.cwd, flags.root));
  const records = known.records ?? readCachedRecords(project);
  const { root } = project.config;
  for (let attempt = 1; ; attempt++) {
    if (!flags.dryRun && (await finishInterruptedWrite(root))) {
      terminal.warn('Finished an earlier edit that was interrupted.');
    }
    const lockAtStart = readLockIfReadable(root);
    let outcome: Outcome;
    try {
      outcome = await plan(await readSite(project, terminal.env, { usesLastBuild: true, records }));
    } catch (error) {
      // Files read while another command wrote can disagree, and a refusal that rests on them is no answer.
      if (flags.dryRun || attempt === MOST_ATTEMPTS || !(await hasWrittenSince(root, lockAtStart)))
        throw error;
      continue;
    }
    const named = outcome.changes.map((change) => ({ ...change, file: toProjectFile(root, change.file) }));
    if (flags.dryRun || named.length === 0) return { ...outcome, changes: named };
    // Writers change the lock last, so if it is as it was before the first read, none overlapped the reading.
    const lock = outcome.changes.find(({ file }) => file === LOCK_FILE);
    const guard = {
      file: LOCK_FILE,
      content: lock?.content ?? lockAtStart ?? undefined,
      expected: lockAtStart,
    };
    try {
      await applyChanges(root, [...outcome.changes.filter((change) => change !== lock), guard]);
      return { ...outcome, changes: named };
    } catch (error) {
      if (!(error instanceof StalePlanError) || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}

export function printOutcome(terminal: Terminal, flags: EditFlags, outcome: Outcome): void {
  const { summary, caveats = [], data, problems } = outcome;
  const files = outcome.changes.map(({ file }) => file);
  if (hasErrors(problems)) terminal.exitCode = 1;
  if (flags.json) {
    printJson(terminal, {
      ...data,
      files,
      caveats,
      dryRun: flags.dryRun === true,
      problems: problems.map(toProblemJson),
    });
    return;
  }
  const heading = `${flags.dryRun ? 'Dry run. Would write' : 'Wrote'} ${countOf(files.length, 'file')}:`;
  const shown = outcome.changes.map(({ file, content }) =>
    content === undefined ? `${file} (deleted)` : file,
  );
  printLines(terminal, [...summary, ...caveats, ...(files.length > 0 ? [heading, ...listSome(shown)] : [])]);
  if (problems.length > 0) terminal.print('');
  printProblems(terminal, problems);
}

/** The site as it would be. */
export function preview(loaded: LoadedSite, changes: FileChange[], lock?: Lock): LoadedSite {
  const { project, sources } = loaded.site;
  const all = lock
    ? [...changes, { file: LOCK_FILE, content: printLock(lock, sources.lock.header) }]
    : changes;
  return all.length === 0 ? loaded : reanalyze(loaded, project, updateSources(project, sources, all));
}

const MOST_ATTEMPTS = 10;

async function validate(before: LoadedSite, edit: Edit): Promise<Outcome> {
  const { summary, caveats, data, problems = [] } = edit;
  if (edit.changes.length === 0 && !edit.lock) return { changes: [], summary, data, problems };

  const after = preview(edit.base ?? before, edit.changes, edit.lock);
  const result = await checkSite(after);
  const isSound = !hasErrors(result.problems);
  const added = isSound ? [] : findNewErrors((await checkSite(before)).problems, result.problems);
  if (added.length > 0 && !edit.keepsNewErrors) {
    const message = `Nothing was written, because the result would have ${countOf(added.length, 'new error')}.`;
    throw new ProblemError([...added, createProblem('edit-refused', { message })]);
  }
  const errors = edit.verify?.(after.site) ?? [];
  if (errors.length > 0) throw new ProblemError(errors);

  const older = result.problems.filter(({ severity }) => severity === 'error').length - added.length;
  const reminder = `The site still has ${countOf(older, 'other error')}: run \`${formatCommand('check')}\`.`;
  return {
    // A host file made from a site with errors could lack rules, so it waits for the last of them to be fixed.
    changes: [
      ...edit.changes,
      ...(isSound ? result.committed : []),
      ...planLock(before.site, after.site, edit, isSound),
    ],
    summary: older > 0 ? [...summary, reminder] : summary,
    caveats,
    data,
    problems: [...added, ...problems],
  };
}

/** Waits for a write that is under way, since its last step is the lock. */
async function hasWrittenSince(root: string, lock: Uint8Array | null): Promise<boolean> {
  await finishInterruptedWrite(root);
  return !isDeepStrictEqual(readLockIfReadable(root), lock);
}

function readLockIfReadable(root: string): Uint8Array | null {
  try {
    return readIfPresent(join(root, LOCK_FILE));
  } catch {
    // Reading the site reports it.
    return null;
  }
}
