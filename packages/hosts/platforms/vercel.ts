import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { isRecord } from '../../core/content/records.ts';
import type { Site } from '../../core/site/site.ts';
import { encodePart, textToKey } from '../../core/url/path.ts';
import {
  blankOurRules,
  type JsonFile,
  listTheirs,
  MARK,
  openJsonFile,
  replaceRules,
  toChanges,
} from '../files/json.ts';
import { readUserRules } from '../files/user-rules.ts';
import {
  type Abilities,
  ALL_STATUSES,
  type ExactHostRule,
  type Host,
  type HostRules,
  isExactHostRule,
  type PrintContext,
  type Printed,
} from '../rules/host.ts';
import { fixByHost } from '../rules/switch-host.ts';
import { hasDigitAfterCapture, printParts } from '../rules/target.ts';
import { refuseVariants } from '../rules/variants.ts';
import { hasVercelAdapter } from './adapters.ts';
import { planGonePage } from './gone-page.ts';
import {
  checkImport,
  checkUserRoutes,
  clearVercelJson,
  openVercelConfig,
  type VercelConfig,
} from './vercel-config.ts';
import { findRoutedRules, toRedirects, toRoutes, type VercelRule } from './vercel-syntax.ts';

/** Rules in the committed `vercel.json` or, with the adapter, routes in its output. Rules beat files. */
export const vercel: Host = {
  label: 'Vercel',

  describe: (site) => describeVercel(site, site.plan.exact.length),

  read: (project) =>
    readUserRules(project, 'vercel.json', async (text, at) => {
      const { readVercelJson } = await import('../formats/vercel-json.ts');
      return readVercelJson(blankOurRules(blankOurRules(text, ['redirects']), ['routes']), at);
    }),

  print: async (rules, context) => printVercel(rules, await openVercelConfig(context.site.project), context),
};

/** `exactCount` is the number of exact rules that count towards Vercel's limit. */
export function describeVercel({ project }: Site, exactCount: number): Abilities {
  const isCommitted = !hasVercelAdapter(project);
  // A 404 is nearly as good as a 410, so those give way before the limit fails the build.
  const isCrowded = isCommitted && exactCount > MAX_ROUTES - SPARE_ROUTES;
  return {
    statuses: ALL_STATUSES,
    matchesQuery: true,
    dropsQuery: false,
    mergesQuery: true,
    matchesHostname: true,
    seesOutsideBase: true,
    formerFolders: 'to-file',
    isCommitted,
    refuseExact: (exact) =>
      isCrowded && !exact.to ? 'takes 2,048 routes, which leaves no room for a 410' : refuse(exact, project),
    refusePattern: (pattern) => refuseVariants(pattern) ?? refuse(pattern, project),
  };
}

export async function printVercel(
  rules: HostRules,
  { json, script }: VercelConfig,
  context: PrintContext,
): Promise<Printed> {
  const { site } = context;
  const { project } = site;
  const { urls } = project;
  const hasCleanUrls = json.value.cleanUrls === true || script?.text.includes('cleanUrls');
  const all = [
    // With `cleanUrls`, Vercel finds `about.html` at `/about/` itself, and may redirect the file's name back there.
    ...rules.leading.filter(({ isFormerFolder }) => !(isFormerFolder && hasCleanUrls)),
    ...rules.exact,
    ...listCleanUrls(rules.exact, json, site),
    ...rules.patterns,
  ];
  const output = hasVercelAdapter(project) ? await addToOutput(all, rules, context) : undefined;
  const committed = output ? [] : all;
  const routed = findRoutedRules(committed, urls);
  const routes = committed.flatMap((rule) =>
    routed.has(rule) ? toRoutes(rule, urls, findNotFoundUrl(site)) : [],
  );
  const redirects = committed.flatMap((rule) => (!routed.has(rule) && toRedirects(rule, urls)) || []);
  const edited = replaceRules(replaceRules(json, ['redirects'], redirects), ['routes'], routes);

  const theirs = ['redirects', 'rewrites', 'headers', 'routes'].flatMap((list) => listTheirs(json, [list]));
  const used = redirects.length + routes.length + theirs.length + (output?.count ?? 0);
  const fixes = [
    fixByHost(
      'Replace rows with patterns, or move the exact rules to bulk redirects',
      project,
      'vercel-bulk',
    ),
  ];
  const hasSettings = json.value.cleanUrls === true || json.value.trailingSlash !== undefined;
  return {
    changes: output?.changes ?? [],
    // Past the limit, the file would fail every deploy.
    committed:
      used > MAX_ROUTES ? [] : [...toChanges(edited), ...(script ? await clearVercelJson(project) : [])],
    isOnlyOlder: isOnlyOlder(json, committed, project),
    usage: [{ what: 'routes (redirects, rewrites and headers together)', used, limit: MAX_ROUTES, fixes }],
    problems: [
      ...checkUserRoutes(
        json,
        all.filter((rule) => !routed.has(rule)),
        project,
      ),
      ...(script && /\w/.test(edited.text) ? checkImport(script) : []),
    ],
    notes: hasSettings && all.length > 0 ? [SETTINGS_FIRST] : [],
  };
}

/** Ahead of the adapter's routes, whose slash redirects would add a hop. */
async function addToOutput(all: VercelRule[], rules: HostRules, context: PrintContext) {
  const { project } = context.site;
  const gonePage = planGonePage(rules, context);
  const routes = all.flatMap((rule) => toRoutes(rule, project.urls, gonePage.url));
  if (!context.outDir) return { changes: [], count: routes.length };
  const file = join(project.config.root, '.vercel/output/config.json');
  const output = await openJsonFile(project, file);
  if (!output.found) throw new Error(`${file} is missing: hosts must be planned after the adapter has run.`);
  const changes = toChanges(replaceRules(output, ['routes'], routes)).map(({ content }) => ({
    file,
    content,
  }));
  return {
    changes: [...changes, ...gonePage.changes],
    count: routes.length + listTheirs(output, ['routes']).length,
  };
}

/** Goes by the source files, so that `permalock sync` and a build commit the same rules. */
function findNotFoundUrl({ sources, project }: Site): string | undefined {
  const hasPage =
    sources.publicFiles.includes('404.html') || sources.routes.some(({ pattern }) => pattern === '/404');
  return hasPage ? encodePart(`${project.urls.base}/404.html`) : undefined;
}

/**
 * The first release marked its redirects in `source`, and wrote no 410 and fewer patterns. A file of that kind is
 * good enough to deploy as long as it has every exact redirect.
 */
function isOnlyOlder({ value, text }: JsonFile, rules: VercelRule[], { urls }: Project): boolean {
  const items = (Array.isArray(value.redirects) ? value.redirects : []).filter(isRecord);
  const identify = ({ source, destination }: { source?: unknown; destination?: unknown }) =>
    `${String(source).replace(MARK, '')} ${destination}`;
  const older = new Set(items.filter(({ source }) => String(source).includes(MARK)).map(identify));
  if (older.size === 0)
    return !text.includes('permalock') && rules.length > 0 && rules.every(({ to }) => !to);
  const exact = rules.flatMap((rule) => (isExactHostRule(rule) && toRedirects(rule, urls)) || []);
  return exact.every((each) => older.has(identify(each)));
}

/** Under `cleanUrls`, Vercel takes `.html` off a request before any rule sees it. */
function listCleanUrls(exact: ExactHostRule[], config: JsonFile, { plan }: Site): ExactHostRule[] {
  if (config.value.cleanUrls !== true) return [];
  return exact
    .filter(({ key }) => key.endsWith('.html'))
    .map((each) => ({ ...each, key: textToKey(each.key.slice(0, -'.html'.length)) }))
    .filter(({ key }) => plan.resolve(key).kind === 'none');
}

function refuse(rule: VercelRule, project: Project): string | undefined {
  const { to } = rule;
  if (to && hasDigitAfterCapture(to)) return 'cannot tell where a capture in the target ends';
  if (rule.rule.source.query.length > 15) return 'takes at most 16 conditions for a rule';
  const redirects = hasVercelAdapter(project) ? undefined : toRedirects(rule, project.urls);
  // Vercel decodes a destination's query before it looks for names there, so no escape helps.
  if (to && redirects && /(?::|%3A)\w/i.test(printParts(to.query, { capture: () => '$' }))) {
    return "reads `:` in a target's query as a placeholder";
  }
  const sources = [
    ...(redirects ?? []).map(({ source }) => source),
    ...toRoutes(rule, project.urls).map(({ src }) => src),
  ];
  return sources.some((source) => source.length > MAX_SOURCE)
    ? 'takes no source longer than 4,096 characters, which must list the pages that it leaves alone'
    : undefined;
}

const MAX_ROUTES = 2048;
/** Kept free for patterns and the user's own routes. */
const SPARE_ROUTES = 300;
const MAX_SOURCE = 4096;
const SETTINGS_FIRST =
  '`cleanUrls` and `trailingSlash` in vercel.json act before any rule, so some old URLs take a second hop.';
