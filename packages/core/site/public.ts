import type { SiteSettings } from '../config/config.ts';
import type { PermalockOptions } from '../config/options.ts';
import { createProject } from '../config/project.ts';
import type { UrlFormat } from '../config/url-format.ts';
import type { Owner } from '../pages/owner.ts';
import { localeOf } from '../pages/page-facts.ts';
import { type Problem, settleProblems } from '../problems/problem.ts';
import { toProblemJson } from '../problems/report.ts';
import { parseRule } from '../redirects/parse.ts';
import { planRedirects as planRules } from '../redirects/plan.ts';
import { formatSource, formatTarget } from '../redirects/print.ts';
import type { RedirectPlan } from '../redirects/rule.ts';
import { compareText, decodePath, toKey } from '../url/path.ts';
import { analyzeSite } from './analyze.ts';
import { readHistory } from './history.ts';
import { readSources } from './read.ts';
import { readToday } from './today.ts';

// What `astro-permalock/core` promises is plain data, so that the types inside stay free to change.

/** The URLs of the site in `settings.root`, as `permalock check` sees them. Writes nothing. */
export async function readRegistry(
  settings: SiteSettings,
  options: PermalockOptions = {},
): Promise<SiteRegistry> {
  const project = createProject(settings, options);
  const { registry, plan, problems } = analyzeSite(project, readHistory(project, await readSources(project)));
  const pages = [...registry.owners.values()]
    .filter(({ kind }) => kind !== 'file')
    .sort((a, b) => compareText(a.key, b.key))
    .map((owner) => ({
      url: project.urls.href(owner.path),
      file: owner.file,
      collection: owner.kind === 'entry' ? owner.entry?.source.collection.name : undefined,
      locale: localeOf(project, owner)?.name,
    }));
  return { pages, ...describePlan(plan, project.urls, problems) };
}

/** Checks and flattens rules against a list of live paths. Reads no file. A problem's `line` is its row, from 1. */
export function planRedirects(
  rows: RedirectRow[],
  {
    pages,
    ...settings
  }: { pages: string[] } & Pick<SiteSettings, 'site' | 'base' | 'trailingSlash' | 'build'>,
): PlannedRedirects {
  const { urls } = createProject({ ...settings, root: '.' });
  const owners = new Map(
    pages.map((text) => {
      const path = urls.guessPath(decodePath(text));
      const owner: Owner = { kind: 'page', key: toKey(path), path, file: 'pages', output: undefined };
      return [owner.key, owner];
    }),
  );
  const parsed = rows.map((row, index) =>
    parseRule(
      { ...row, type: String(row.type ?? '') },
      { urls, origin: 'csv', place: { file: 'rows', line: index + 1 } },
    ),
  );
  const plan = planRules({
    rules: parsed.flatMap(({ rule }) => rule ?? []),
    registry: { owners, find: (key) => owners.get(key), mayExist: () => false },
    urls,
    oldUrls: [],
    today: readToday(),
  });
  return describePlan(
    plan,
    urls,
    settleProblems(
      [...parsed, plan].flatMap(({ problems }) => problems),
      {},
    ),
  );
}

function describePlan(plan: RedirectPlan, urls: UrlFormat, problems: Problem[]): PlannedRedirects {
  return {
    redirects: [...plan.exact, ...plan.patterns].map((rule) => ({
      from: formatSource(rule.source),
      to: rule.target && formatTarget(rule),
      status: rule.status,
    })),
    problems: problems.map(toProblemJson),
    resolve(url) {
      const { pathname, search } = new URL(url, 'https://site.invalid');
      const path = urls.fromHref(pathname);
      const found = path && plan.resolve(path, search.slice(1));
      if (found?.kind === 'live') return { status: 200, url: urls.href(found.owner.path) };
      if (found?.kind === 'redirect') return { status: found.status, url: found.location };
      return { status: found?.kind === 'gone' ? 410 : 404 };
    },
  };
}

/** A row of `redirects.csv`. */
export interface RedirectRow {
  from: string;
  to?: string;
  type?: number | string;
  match?: 'exact' | 'pattern' | 'regex';
  query?: 'keep' | 'drop';
  expires?: string;
}

export interface PlannedRedirects {
  /** In one hop each, and without the base. A 410 has no `to`. */
  redirects: { from: string; to: string | undefined; status: number }[];
  problems: PublicProblem[];
  /** What a request gets. Takes and gives URLs as a browser has them: encoded, with the base. */
  resolve(url: string): Answer;
}

export interface SiteRegistry extends PlannedRedirects {
  pages: { url: string; file: string; collection: string | undefined; locale: string | undefined }[];
}

/** `url` is the canonical URL for a 200, and the Location for a redirect. */
export interface Answer {
  status: number;
  url?: string;
}

export type PublicProblem = Omit<Problem, 'provisional' | 'subjects' | 'fixes'> &
  Partial<Pick<Problem, 'fixes'>>;
