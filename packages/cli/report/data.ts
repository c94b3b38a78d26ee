import { isIndexable, localeOf } from '../../core/pages/page-facts.ts';
import { formatPlace, type Problem } from '../../core/problems/problem.ts';
import { formatSource, formatTarget } from '../../core/redirects/print.ts';
import type { Site } from '../../core/site/site.ts';
import type { HostUsage } from '../../hosts/index.ts';
import { listRules, listUrls } from './inventory.ts';

/** All that the page shows. Rows are lists of cells, which keeps a large site's report small. */
export interface ReportData {
  site: string;
  pages: [path: string, file: string][];
  redirects: [from: string, to: string, status: string, place: string, note: string][];
  locales: string[];
  /** A row per page and its translations, with a path or `''` per locale. */
  translations: string[][];
  usage: HostUsage[];
  problems: [severity: string, code: string, place: string, details: string][];
}

export function collectReport(
  site: Site,
  { usage, problems }: { usage: HostUsage[]; problems: Problem[] },
): ReportData {
  const { project } = site;
  const pages = listUrls(site);
  const locales = project.locales.all.length > 1 ? project.locales.all : [];
  const groups = new Set(
    pages
      .filter((owner) => owner.kind !== 'file' && isIndexable(project, owner))
      .map((owner) => site.alternates.get(owner.key) ?? [{ owner }]),
  );
  return {
    site: project.config.site ? new URL(project.config.site).host + project.urls.base : 'this site',
    pages: pages.map(({ path, file }) => [path, file]),
    redirects: listRules(site).map((rule) => [
      formatSource(rule.source),
      formatTarget(rule),
      String(rule.status),
      formatPlace(rule.place),
      [rule.note, rule.expires && `until ${rule.expires}`].filter(Boolean).join('; '),
    ]),
    locales: locales.map(({ name }) => name),
    translations: (locales.length > 0 ? [...groups] : []).map((group) =>
      locales.map(
        (locale) => group.find(({ owner }) => localeOf(project, owner) === locale)?.owner.path ?? '',
      ),
    ),
    usage,
    problems: problems.map((problem) => [
      problem.severity,
      problem.code,
      formatPlace(problem),
      [
        problem.message,
        ...(problem.related ?? []).slice(0, 20).map((place) => `  ${formatPlace(place)}`),
        problem.hint ?? '',
      ]
        .join('\n')
        .trim(),
    ]),
  };
}
