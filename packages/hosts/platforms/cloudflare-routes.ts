import { join } from 'node:path';
import { toProjectFile } from '../../core/files/names.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import { createProblem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { findSplat } from '../../core/redirects/match.ts';
import { formatSource } from '../../core/redirects/print.ts';
import type { Site } from '../../core/site/site.ts';
import { encodePart } from '../../core/url/path.ts';
import { openJsonFile } from '../files/json.ts';
import {
  type ExactHostRule,
  type HostRules,
  isExactHostRule,
  type PatternHostRule,
  type Printed,
} from '../rules/host.ts';
import { escapeRegex, toFullPath } from '../rules/spellings.ts';
import { fixByHost } from '../rules/switch-host.ts';
import { findLiteralStart } from '../rules/variants.ts';

/**
 * On Cloudflare Pages, a request that `_routes.json` sends to a Function never meets `_redirects`, and version 12
 * of Astro's adapter sends `/*` there. So each source is added to `exclude`, as far as there is room.
 */
export async function excludeFromFunction(rules: HostRules, site: Site, folder: string): Promise<Printed> {
  const { project } = site;
  const json = await openJsonFile(project, join(folder, '_routes.json'));
  const [include = [], theirs = []] = [json.value.include, json.value.exclude].map((list) =>
    Array.isArray(list) ? list.map(String) : [],
  );
  if (include.length === 0) return {};

  const exclude = [...theirs];
  const [included = [], excluded = []] = [include, theirs].map((list) => list.map(toMatcher));
  // Patterns go first, since one line of theirs may cover many exact sources.
  const leftOut = [...rules.leading, ...rules.patterns, ...rules.exact].filter((rule) => {
    const route = toRoute(rule, site);
    const matches = (matcher: RegExp) => matcher.test(route);
    const reachesFunction = included.some(matches) || include.some((each) => toMatcher(route).test(each));
    if (!reachesFunction || excluded.some(matches)) return false;
    const hasRoom = include.length + exclude.length < MAX_ROUTES && route.length <= MAX_ROUTE_LENGTH;
    if (!hasRoom || (!isExactHostRule(rule) && wouldHideRoute(rule, site))) return true;
    exclude.push(route);
    excluded.push(toMatcher(route));
    return false;
  });

  const content = `${JSON.stringify({ ...json.value, exclude }, null, 2)}\n`;
  const changes = exclude.length > theirs.length ? [{ file: json.file, content }] : [];
  const [first, ...others] = leftOut.map(({ rule }) => rule);
  if (!first) return { changes };
  const more = others.length > 0 ? ` and ${countOf(others.length, 'more rule')}` : '';
  const problem = createProblem('host-limit', {
    ...first.place,
    severity: 'warn',
    message: `${formatSource(first.source)}${more} will not work: ${toProjectFile(project.config.root, json.file)} sends the requests to a Function. It takes 100 paths of 100 characters, and none may cover a route that is rendered on demand.`,
    related: others.map(({ place, source }) => ({ ...place, note: formatSource(source) })),
    fixes: [
      fixByHost("Have the site's own server answer them", project, 'node', 'cloudflare'),
      fixByHand('Or upgrade @astrojs/cloudflare to version 13 or later, which needs no _routes.json'),
    ],
  });
  return { changes, problems: [problem] };
}

/** A path there matches with and without a trailing slash, and `/a/*` matches `/a` too. */
function toRoute(rule: ExactHostRule | PatternHostRule, { project }: Site): string {
  if (isExactHostRule(rule)) return encodePart(toFullPath(rule.key, project.urls)) || '/';
  return `${encodePart(findLiteralStart(rule))}/*`;
}

function toMatcher(route: string): RegExp {
  const [, stem = '', end] = /^(.*?)(\/\*|\/)?$/s.exec(route) ?? [];
  return new RegExp(`^${stem.split('*').map(escapeRegex).join('.*')}${end === '/*' ? '(?:/.*)?' : '/?'}$`);
}

/** Only a whole section can be excluded, which is more than a pattern with placeholders takes. */
function wouldHideRoute(pattern: PatternHostRule, { sources, project }: Site): boolean {
  const start = `${findLiteralStart(pattern)}/`;
  // The adapter's own endpoints, such as `/_image`, lie directly under the base.
  if (pattern.protectsOnDemandPage || `${project.urls.base}/`.startsWith(start)) return true;
  if (findSplat(pattern.rule.source) === 1) return false;
  return sources.routes.some(({ isOnDemand, pattern: route }) => {
    const routeStart = project.urls.base + route.replace(/\[.*/s, '');
    return (
      isOnDemand && (routeStart.startsWith(start) || (route.includes('[') && start.startsWith(routeStart)))
    );
  });
}

const MAX_ROUTES = 100;
const MAX_ROUTE_LENGTH = 100;
