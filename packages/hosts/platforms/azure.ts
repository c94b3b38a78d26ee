import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { isRecord } from '../../core/content/records.ts';
import { findSplat } from '../../core/redirects/match.ts';
import { encodePart } from '../../core/url/path.ts';
import { listTheirs, openJsonFile } from '../files/json.ts';
import { type PlainRedirect, readJsonRedirects } from '../files/json-redirects.ts';
import type { Host, HostRule, PatternHostRule } from '../rules/host.ts';
import { toFullPath } from '../rules/spellings.ts';
import { fixByHost } from '../rules/switch-host.ts';
import { listCaptures, printWireTarget } from '../rules/target.ts';
import { findLiteralStart } from '../rules/variants.ts';

/** `routes` in the output's staticwebapp.config.json, for Static Web Apps. Rules beat files, and capture nothing. */
export const azure: Host = {
  label: 'Azure Static Web Apps',

  describe: ({ project: { urls } }) => ({
    statuses: [301, 302, 410],
    matchesQuery: false,
    // It drops the request's query for every rule. One note says so, rather than a warning for each.
    dropsQuery: true,
    mergesQuery: true,
    seesOutsideBase: true,
    refuseExact: ({ key }) => refusePath(toFullPath(key, urls)),
    refusePattern(pattern) {
      const { rule, to, protectedUrls, protectedFolders } = pattern;
      if (rule.source.kind === 'regex') return 'has no regular expressions';
      const hasPlaceholder = rule.source.segments.some(({ kind }) => kind === 'placeholder');
      if (hasPlaceholder || (to && listCaptures(to).length > 0)) return 'has no placeholders';
      if (protectedUrls.length + protectedFolders.length > 0)
        return 'cannot keep a pattern off the pages that it matches';
      // Its wildcard is matched as a regular expression that is not escaped.
      return refusePath(findLiteralStart(pattern), findSplat(rule.source) ? /[*()[\]+$]/ : /\*/);
    },
  }),

  read: (project) => readJsonRedirects(project, findUserConfig(project), () => ['routes'], readRedirect),

  async print({ leading, exact, patterns }, { site: { project }, outDir }) {
    const ours = [
      ...leading.flatMap(listPatternRoutes),
      ...exact.flatMap((rule) => listPathRoutes(toFullPath(rule.key, project.urls), rule)),
      ...patterns.flatMap(listPatternRoutes),
    ];
    if (ours.length === 0) return {};
    const config = await openJsonFile(project, findUserConfig(project));
    const theirs = listTheirs(config, ['routes']).flatMap(({ value }) => (isRecord(value) ? [value] : []));
    // Without spaces, since the limit is on the file's size.
    const content = `${JSON.stringify({ ...config.value, routes: mergeRoutes(ours, theirs) })}\n`;
    const fixes = [fixByHost('Use refresh pages, which have no limit', project, 'html', 'azure')];
    return {
      changes: outDir ? [{ file: join(outDir, FILE), content }] : [],
      usage: [{ what: `bytes of ${FILE}`, used: Buffer.byteLength(content), limit: 20_000, fixes }],
      notes: ["Azure Static Web Apps does not pass a request's query on to the target of a redirect."],
    };
  },
};

/** Azure also finds the file in the site's root, but the one in the output then replaces it. */
function findUserConfig({ config }: Project): string {
  const published = join(config.publicDir, FILE);
  return existsSync(published) ? published : FILE;
}

/** `/a/index.html` matches `/a` and `/a/` too, unless the path has a dot, which makes Azure take it for a file. */
function listPathRoutes(path: string, rule: HostRule): Route[] {
  const ends = !path.includes('.') ? ['/index.html'] : /\.html?$/.test(path) ? [''] : ['', '/index.html'];
  return ends.map((end) => toRoute(encodePart(path) + end, rule));
}

function listPatternRoutes(pattern: PatternHostRule): Route[] {
  const start = findLiteralStart(pattern);
  const below = findSplat(pattern.rule.source) ? [toRoute(`${encodePart(start)}/*`, pattern)] : [];
  return [...listPathRoutes(start, pattern), ...below];
}

function toRoute(route: string, { to, status }: HostRule): Route {
  return { route, ...(to && { redirect: printWireTarget(to) }), statusCode: status };
}

/** The first match wins, and Azure refuses a file in which a route is repeated or lies under an earlier wildcard. */
function mergeRoutes(ours: Route[], theirs: Route[]): Route[] {
  const isWildcard = ({ route }: Route) => String(route).endsWith('/*');
  const covers = (wildcard: Route, { route }: Route) =>
    String(route).startsWith(String(wildcard.route).slice(0, -1));
  const wildcards = ours.filter((route, index) => {
    return isWildcard(route) && !ours.slice(0, index).some((each) => isWildcard(each) && covers(each, route));
  });
  const plain = new Map(
    ours.toReversed().flatMap((each) => (isWildcard(each) ? [] : [[each.route, each] as const])),
  );
  const taken = new Set([...plain.keys(), ...wildcards.map(({ route }) => route)]);
  const kept = theirs.filter(({ route }) => !taken.has(route));
  const isCovered = (route: Route) => wildcards.some((each) => covers(each, route));
  return [
    ...[...plain.values()].reverse(),
    ...kept.filter(isCovered),
    ...wildcards,
    ...kept.filter((each) => !isCovered(each)),
  ];
}

function refusePath(path: string, special = /\*/): string | undefined {
  if (/^\/\.auth(?:\/|$)/.test(path)) return 'reserves paths under `/.auth`';
  return special.test(path) ? 'reads some characters of this source as wildcards' : undefined;
}

function readRedirect(route: Route): PlainRedirect | undefined {
  if (route.methods || route.allowedRoles || String(route.route).includes('*')) return undefined;
  return { from: route.route, to: route.redirect, status: String(route.statusCode) === '301' ? 301 : 302 };
}

const FILE = 'staticwebapp.config.json';

type Route = Record<string, unknown>;
