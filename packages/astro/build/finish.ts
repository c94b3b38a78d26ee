import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HookParameters } from 'astro';
import { isCi } from '../../core/config/ci.ts';
import type { FileChange } from '../../core/files/change.ts';
import { LOCK_FILE, toProjectFile } from '../../core/files/names.ts';
import { applyChanges } from '../../core/files/write.ts';
import { checkLockIsCurrent, planLockChange } from '../../core/guard/save.ts';
import { hasErrors, type Problem, ProblemError, settleProblems } from '../../core/problems/problem.ts';
import { countOf, escapeControls } from '../../core/problems/wording.ts';
import { analyzeSite } from '../../core/site/analyze.ts';
import { refreshSources } from '../../core/site/reread.ts';
import type { Sources } from '../../core/site/site.ts';
import { planHosts, readHostSources } from '../../hosts/index.ts';
import { auditLinks } from '../audit/links.ts';
import { planFragmentPages } from '../fragments/plan.ts';
import { readOutput } from '../output/read.ts';
import { planServer } from '../server/index.ts';
import { getSite } from '../session/analyze.ts';
import { createFailure, reportWarnings } from '../session/report.ts';
import { listRoutes } from '../session/routes.ts';
import type { Session } from '../session/session.ts';
import { chooseSitemap } from '../sitemap/choose.ts';
import { planSitemap } from '../sitemap/plan.ts';
import { correctHeads } from './heads.ts';
import { planRouteTable } from './route-table.ts';
import { writeOutput } from './write.ts';

/** Judges what was built. Only a build with no error writes anything, and the lock comes last. */
export async function finishBuild(
  session: Session,
  { dir, assets }: HookParameters<'astro:build:done'>,
): Promise<void> {
  const { project, config, logger } = session;
  const outDir = resolve(fileURLToPath(dir));
  const output = await readOutput(project, {
    dir: outDir,
    assets,
    routes: session.routes,
    listsCopies: isAstro5(),
  });
  const rereadLock = (sources: Sources) =>
    refreshSources(project, sources, [join(project.config.root, LOCK_FILE)]);

  // Another command may have locked a URL while the pages were rendered, or may do so now.
  let sources = await rereadLock((await getSite(session)).sources);
  for (;;) {
    const plan = await planBuild(session, sources, output, outDir);
    if (hasErrors(plan.problems)) throw createFailure(plan.problems, config.root);
    try {
      writeOutput(project, outDir, plan.output);
      await applyChanges(project.config.root, plan.committed);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const planned = sources.lock.text;
      sources = await rereadLock(sources);
      if (sources.lock.text !== planned) continue;
      throw createFailure([...error.problems, ...plan.problems], config.root);
    }
    reportWarnings(plan.problems, config.root, logger);
    for (const note of plan.notes) logger.info(escapeControls(note));
    return;
  }
}

async function planBuild(session: Session, sources: Sources, output: Output, outDir: string): Promise<Plan> {
  const { project } = session;
  const hostSources = await readHostSources(project, process.env);
  const routes = listRoutes(session);
  const choice = chooseSitemap(session, output.built.files, routes);
  const toCome = [...choice.files, ...(project.options.routeTable ? [project.options.routeTable] : [])];
  const site = analyzeSite(project, sources, {
    routes,
    built: { ...output.built, files: [...output.built.files, ...toCome] },
    foreignRules: [...hostSources.rules, ...output.rules],
  });

  const heads = correctHeads(site, output.facts, outDir);
  const server = planServer(session, site, hostSources);
  const fragments = planFragmentPages(site, outDir);
  const hosts = await planHosts(site, server.hostSources, { outDir, isCi: isCi(process.env) });
  const sitemap = await planSitemap(site, choice.options, { config: session.config, outDir });
  const table = planRouteTable(site, output.built.files, outDir);
  const problems = [site, hostSources, server, fragments, hosts, choice, sitemap, table].flatMap(
    (part) => part.problems,
  );
  const links = await auditLinks(site, heads.facts);
  const outdated = isCi(process.env) ? checkLockIsCurrent(site) : [];
  const committed = [planLockChange(site) ?? [], hosts.committed].flat();

  const written = [...site.plan.exact, ...site.plan.patterns].filter(({ isDerived }) => !isDerived);
  const redirects = countOf(written.length, 'redirect');
  const summary = `${countOf(site.lock.size, 'URL')} locked, ${redirects} for ${hostSources.hosts.join(', ') || 'no host'}.`;
  const reminders = committed.map(
    ({ file }) => `Updated ${toProjectFile(project.config.root, file)}. Commit it.`,
  );
  return {
    problems: settleProblems([...problems, ...links, ...outdated], project.options.checks),
    output: [heads, server, fragments, hosts, sitemap, table].flatMap((part) => part.changes),
    committed,
    notes: [
      ...[site, hostSources, hosts, choice, sitemap].flatMap((part) => part.notes),
      summary,
      ...reminders,
    ],
  };
}

function isAstro5(): boolean {
  return createRequire(import.meta.url)('astro/package.json').version.startsWith('5.');
}

type Output = Awaited<ReturnType<typeof readOutput>>;

interface Plan {
  problems: Problem[];
  output: FileChange[];
  /** The lock, and the host files that live in the repository. */
  committed: FileChange[];
  notes: string[];
}
