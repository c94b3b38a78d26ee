import { groupBy } from '../../core/basics/group.ts';
import type { Project } from '../../core/config/project.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { keyOfTarget } from '../../core/redirects/kinds.ts';
import { findSplat } from '../../core/redirects/match.ts';
import { encodePart, foldCase } from '../../core/url/path.ts';
import { printCsv } from '../files/csv.ts';
import { toPrivateFile } from '../files/private.ts';
import type { ExactHostRule, Host } from '../rules/host.ts';
import { isExactHostRule, type PatternHostRule } from '../rules/host.ts';
import { listSpellings } from '../rules/spellings.ts';
import { listCaptures, printWireTarget } from '../rules/target.ts';
import { findLiteralStart } from '../rules/variants.ts';
import { cloudflare } from './cloudflare.ts';

/** A list to import as Bulk Redirects. Patterns, and the few exact rules it cannot hold, stay in `_redirects`. */
export const cloudflareBulk: Host = {
  ...cloudflare,
  includes: ['cloudflare'],

  describe(site) {
    const plain = cloudflare.describe(site);
    return {
      ...plain,
      matchesHostname: true,
      dropsQuery: (rule) => isExactHostRule(rule) && isListed(rule),
      refuseExact: (exact) => (isListed(exact) ? undefined : plain.refuseExact?.(exact)),
      refusePattern(pattern) {
        if (!pattern.hostname) return plain.refusePattern?.(pattern);
        return toHostnameRows(pattern)
          ? undefined
          : 'matches a host name only for one path or a whole section';
      },
    };
  },

  async print({ leading, exact, patterns }, context) {
    const { project } = context.site;
    const all = [
      ...leading.flatMap((each) => (each.hostname && toHostnameRows(each)) || []),
      ...exact.filter(isListed).flatMap((each) => toRows(each, project)),
    ];
    // A list takes each source once.
    const rows = [...groupBy(all, ([source]) => source).values()].flatMap((group) => group.slice(0, 1));
    const rest = await cloudflare.print(
      {
        leading: leading.filter(({ hostname }) => !hostname),
        exact: exact.filter((each) => !isListed(each)),
        patterns,
      },
      context,
    );
    const quota = `The list of Bulk Redirects has ${countOf(rows.length, 'row')}, more than the quota of Cloudflare's Free plan. \`cloudflare-worker\` has no quota.`;
    return {
      ...rest,
      changes: [...(rest.changes ?? []), toPrivateFile(project, 'cloudflare-bulk.csv', printCsv(rows))],
      usage: [{ what: 'bulk redirects', used: rows.length, limit: undefined }, ...(rest.usage ?? [])],
      notes: [...(rest.notes ?? []), ...(rows.length > FREE_QUOTA ? [quota] : [])],
    };
  },
};

/** Lists have no 303. Cloudflare does not say that they tell case apart, so a move that only changes case could loop. */
function isListed({ key, status, rule }: ExactHostRule): boolean {
  return status !== 303 && foldCase(keyOfTarget(rule) ?? '') !== foldCase(key);
}

/** A row can take a path with all that lies below it, and add what lies below to the end of the target. */
function toHostnameRows(pattern: PatternHostRule): Row[] | undefined {
  const { rule, to, status, hostname } = pattern;
  if (!to || status === 303 || rule.source.kind !== 'pattern') return undefined;
  if (rule.source.segments.some(({ kind }) => kind === 'placeholder')) return undefined;
  const isSection = findSplat(rule.source) > 0;
  const keepsSuffix = listCaptures(to).length > 0;
  if (keepsSuffix && !/^[^{]*\/\{\}$/.test(printWireTarget(to, { capture: () => '{}' }))) return undefined;
  const source = hostname + encodePart(findLiteralStart(pattern));
  const rest = [printWireTarget(to), status, rule.keepsQuery && to.query.length === 0, false];
  return [
    [`${source}/`, ...rest, isSection, keepsSuffix],
    ...(source === hostname ? [] : [[source, ...rest, false, false]]),
  ];
}

function toRows({ key, rule, to, status }: ExactHostRule, project: Project): Row[] {
  if (!to) return [];
  const { host, origin } = readSite(project);
  const target = printWireTarget({ ...to, origin: to.origin || origin });
  const keepsQuery = rule.keepsQuery && to.query.length === 0;
  const { common } = listSpellings(key, rule.source.path, project.urls);
  return common.map((path) => [host + path, target, status, keepsQuery, false, false, false]);
}

function readSite({ config }: Project): URL {
  if (config.site) return new URL(config.site);
  const message = "Cloudflare's Bulk Redirects name the site's domain, and `site` is not set.";
  const fixes = [fixByHand("Add `site` to the config, with the site's address", { file: config.configFile })];
  throw new ProblemError([createProblem('option-invalid', { file: config.configFile, message, fixes })]);
}

const FREE_QUOTA = 10_000;

/** Source, target, status, and whether to keep the query, take subdomains, take subpaths and keep the path's suffix. */
type Row = (string | number | boolean)[];
