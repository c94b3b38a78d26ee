import type { Project } from '../../core/config/project.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { foldCase, toKey } from '../../core/url/path.ts';
import { printCsv } from '../files/csv.ts';
import { toPrivateFile } from '../files/private.ts';
import type { ExactHostRule, Host } from '../rules/host.ts';
import { listSpellings } from '../rules/spellings.ts';
import { printWireTarget } from '../rules/target.ts';
import { cloudflare } from './cloudflare.ts';

/** A list to import as Bulk Redirects. Patterns, and the few exact rules it cannot hold, stay in `_redirects`. */
export const cloudflareBulk: Host = {
  ...cloudflare,
  includes: ['cloudflare'],

  describe(site) {
    const plain = cloudflare.describe(site);
    return {
      ...plain,
      dropsQuery: (rule) => 'key' in rule && isListed(rule as ExactHostRule),
      refuseExact: (exact) => (isListed(exact) ? undefined : plain.refuseExact?.(exact)),
    };
  },

  async print({ exact, patterns }, context) {
    const { project } = context.site;
    const rows = exact.filter(isListed).flatMap((each) => toRows(each, project));
    const rest = await cloudflare.print(
      { exact: exact.filter((each) => !isListed(each)), patterns },
      context,
    );
    const quota = `The list of Bulk Redirects has ${countOf(rows.length, 'row')}, more than the quota of Cloudflare's Free plan. \`cloudflare-worker\` has no quota.`;
    return {
      changes: [...(rest.changes ?? []), toPrivateFile(project, 'cloudflare-bulk.csv', printCsv(rows))],
      usage: [{ what: 'bulk redirects', used: rows.length, limit: undefined }, ...(rest.usage ?? [])],
      notes: [...(rest.notes ?? []), ...(rows.length > FREE_QUOTA ? [quota] : [])],
    };
  },
};

/** Lists have no 303, and Cloudflare does not say that they tell case apart, without which a case-only move loops. */
function isListed({ key, status, rule }: ExactHostRule): boolean {
  const target = rule.target?.origin ? undefined : rule.target?.path.join('');
  return status !== 303 && (target === undefined || foldCase(toKey(target as typeof key)) !== foldCase(key));
}

function toRows({ key, rule, to, status }: ExactHostRule, project: Project): (string | number | boolean)[][] {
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
  const hint = "Add it to the config: `site: 'https://example.com'`.";
  throw new ProblemError([createProblem('option-invalid', { file: config.configFile, message, hint })]);
}

const FREE_QUOTA = 10_000;
