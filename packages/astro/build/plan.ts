import { type BuildKind, isCi } from '../../core/config/ci.ts';
import type { FileChange } from '../../core/files/change.ts';
import { checkLockIsCurrent, planLockChange } from '../../core/guard/save.ts';
import { type DeployRecord, RECORD_FILE } from '../../core/lock/record.ts';
import { hasErrors, type Problem } from '../../core/problems/problem.ts';
import { analyzeSite } from '../../core/site/analyze.ts';
import { readHistory } from '../../core/site/history.ts';
import { createRecord } from '../../core/site/records/create.ts';
import type { Site, Sources } from '../../core/site/site.ts';
import { planHosts, readHostSources } from '../../hosts/index.ts';
import { auditLinks } from '../audit/links.ts';
import { planFragmentPages } from '../fragments/plan.ts';
import type { Output } from '../output/read.ts';
import { planServer } from '../server/index.ts';
import { listRoutes } from '../session/routes.ts';
import type { Session } from '../session/session.ts';
import { chooseSitemap } from '../sitemap/choose.ts';
import { planSitemap } from '../sitemap/plan.ts';
import { settleForBuild } from './check.ts';
import { correctHeads } from './heads.ts';
import { planPublicRecord } from './record.ts';
import { planRouteTable } from './route-table.ts';
import { reportUnexplained } from './unexplained.ts';

export interface BuildPlan {
  site: Site;
  /** Settled. */
  problems: Problem[];
  output: FileChange[];
  /** The lock, and the host files that live in the repository. */
  committed: FileChange[];
  /** Only a production build with no error makes one. */
  record: DeployRecord | undefined;
  hosts: string[];
  /** Hints about how the site is set up, which are the same on every build. */
  notes: string[];
}

/** Judges what was built, and plans every file that follows from it. Writes nothing. */
export async function planBuild(
  session: Session,
  read: Sources,
  output: Output,
  outDir: string,
): Promise<BuildPlan> {
  const { project, build, records } = session;
  const isInCi = isCi(process.env) && build.kind !== 'partial';
  const hostSources = await readHostSources(project, process.env);
  const routes = listRoutes(session);
  const choice = chooseSitemap(session, output.built.files, routes);
  const { routeTable, deployed } = project.options;
  const toCome = [...choice.files, ...(routeTable ? [routeTable] : []), ...(deployed ? [RECORD_FILE] : [])];
  const site = analyzeSite(project, readHistory(project, read, records.records, routes), {
    routes,
    built: { ...output.built, files: [...output.built.files, ...toCome] },
    foreignRules: [...hostSources.rules, ...output.rules],
    isServedByHost: hostSources.isServedByHost,
    noticesSettings: build.kind === 'production' || build.kind === 'local',
  });

  const heads = correctHeads(site, output.facts, outDir);
  const server = planServer(session, site, hostSources);
  const fragments = planFragmentPages(site, outDir);
  const sitemap = await planSitemap(site, choice.options, { config: session.config, outDir });
  const table = planRouteTable(site, output.built.files, outDir);
  const planned = [...sitemap.changes, ...table.changes];
  const hosts = await planHosts(site, server.hostSources, { outDir, isCi: isInCi, planned });
  const problems = settleForBuild(session, [
    ...[site, records, hostSources, server, fragments, hosts, choice, sitemap, table].flatMap(
      (part) => part.problems,
    ),
    ...reportUnexplained(site),
    ...(await auditLinks(site, heads.facts, outDir)),
    ...(isInCi && !hasErrors(site.problems)
      ? checkLockIsCurrent(site, { hasRecord: records.records.length > 0 || records.isBehind })
      : []),
  ]);

  const record = build.kind === 'production' && !hasErrors(problems) ? createRecord(site) : undefined;
  const published = record
    ? planPublicRecord(site, record, { dir: outDir, files: output.built.files, sitemaps: sitemap.changes })
    : [];
  return {
    site,
    problems,
    output: [
      ...[heads, server, fragments, hosts, sitemap, table].flatMap((part) => part.changes),
      ...published,
    ],
    committed: build.kind === 'partial' ? [] : [planLock(site, build.kind) ?? [], hosts.committed].flat(),
    record,
    hosts: hostSources.hosts,
    notes: [
      ...[site, hostSources, hosts, choice, sitemap].flatMap((part) => part.notes),
      ...(build.assumption ? [build.assumption] : []),
    ],
  };
}

function planLock({ lock, header, sources }: Site, kind: BuildKind): FileChange | undefined {
  // A preview may have another `site` or `base`, so it gives no settings to a lock that has none yet.
  const settings = kind === 'preview' ? sources.lock.header.settings : header.settings;
  return planLockChange(
    { lock, header: { ...header, settings }, sources },
    kind === 'production' ? 'all' : undefined,
  );
}
