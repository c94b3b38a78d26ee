import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HookParameters } from 'astro';
import { isCi } from '../../core/config/ci.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { applyChanges } from '../../core/files/write.ts';
import { hasErrors, ProblemError } from '../../core/problems/problem.ts';
import { countOf, escapeControls } from '../../core/problems/wording.ts';
import { readLastBuild, writeLastBuild } from '../../core/site/last-build.ts';
import { rereadLock } from '../../core/site/read-tables.ts';
import { writeCachedRecord } from '../../core/site/records/cached.ts';
import { writeTitles } from '../../core/site/titles.ts';
import { readOutput } from '../output/read.ts';
import { createFailure, reportWarnings } from '../session/report.ts';
import type { Session } from '../session/session.ts';
import { readBuiltContent } from './content.ts';
import { type BuildPlan, planBuild } from './plan.ts';
import { writeOutput } from './write.ts';

/** Ends a build. Only one with no error writes anything to the site, and the lock and the record come last. */
export async function finishBuild(
  session: Session,
  { dir, assets, pages }: HookParameters<'astro:build:done'>,
): Promise<void> {
  const { project, config, logger, build, routes, marks = new Map() } = session;
  const outDir = resolve(fileURLToPath(dir));
  const content = await readBuiltContent(session);
  const output = await readOutput(project, { dir: outDir, routes, marks, assets, pages }, content.identify);
  output.built.ownIds = content.ownIds;
  const shown = readLastBuild(project.config)?.notes ?? [];
  const remember = ({ site }: BuildPlan, notes: string[], isLocked: boolean) => {
    if (build.kind !== 'partial') writeLastBuild(site, { notes, dataFiles: content.dataFiles, isLocked });
  };

  // A command may have changed the lock while the pages were rendered, or may do so now.
  for (let lock = rereadLock(project, content.sources.lock); ; ) {
    const plan = await planBuild(session, { ...content.sources, lock }, output, outDir);
    if (hasErrors(plan.problems)) {
      remember(plan, shown, false);
      if (session.records.summary) logger.info(escapeControls(session.records.summary));
      throw createFailure(plan.problems, config.root);
    }
    try {
      writeOutput(project, outDir, plan.output);
      await applyChanges(project.config.root, plan.committed);
      if (plan.record) writeCachedRecord(project, plan.record, build.branch);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const planned = lock.text;
      lock = rereadLock(project, lock);
      if (lock.text !== planned) continue;
      throw createFailure([...error.problems, ...plan.problems], config.root);
    }
    // In CI the new lock is thrown away, so what it gained is still worth remembering.
    remember(plan, plan.notes, !isCi(process.env));
    if (build.kind !== 'partial') writeTitles(plan.site);
    reportWarnings(plan.problems, config.root, logger);
    for (const line of [...plan.notes.filter((note) => !shown.includes(note)), ...summarize(session, plan)])
      logger.info(escapeControls(line));
    return;
  }
}

/** One line, and more only for what this build changed. */
function summarize({ project, records, build }: Session, { site, hosts, committed }: BuildPlan): string[] {
  const { exact, patterns, outside } = site.plan;
  const urls = [...site.lock.values()].filter(({ state }) => state !== 'redirect');
  const rules = [...exact, ...patterns, ...outside.written].filter(({ isDerived }) => !isDerived);
  const isPartial = build.kind === 'partial';
  const held = isPartial ? 'A partial build: no URL locked' : `${countOf(urls.length, 'URL')} locked`;
  const [first, ...others] = isPartial ? [] : site.replaced;
  const more = others.length > 0 ? ` and ${countOf(others.length, 'other URL')}` : '';
  const reminders = committed.map(
    ({ file }) => `Updated ${toProjectFile(project.config.root, file)}. Commit it.`,
  );
  return [
    ...(first ? [`Dropped ${first}${more} from the lock: never committed, so not published.`] : []),
    `${held}, ${countOf(rules.length, 'redirect')} for ${hosts.join(', ') || 'no host'}. ${records.summary}`.trim(),
    ...(isCi(process.env) ? [] : reminders),
  ];
}
