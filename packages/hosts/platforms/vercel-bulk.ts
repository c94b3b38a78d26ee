import { posix } from 'node:path';
import { toProjectFile } from '../../core/files/names.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { encodePath, toKey } from '../../core/url/path.ts';
import { printCsv } from '../files/csv.ts';
import { type JsonFile, setValue } from '../files/json.ts';
import { toPrivateFile } from '../files/private.ts';
import type { Host, HostRule } from '../rules/host.ts';
import { listSpellings } from '../rules/spellings.ts';
import { printWireTarget } from '../rules/target.ts';
import { describeVercel, printVercel, vercel } from './vercel.ts';
import { openVercelConfig } from './vercel-config.ts';

/** A file of bulk redirects, which may be written during the build. Patterns and queries stay with `vercel`. */
export const vercelBulk: Host = {
  ...vercel,
  includes: ['vercel'],

  describe(site) {
    const plain = describeVercel(site, site.plan.exact.filter(({ target }) => !target).length);
    const isListed = createListing(site);
    return {
      ...plain,
      dropsQuery: isListed,
      refuseExact: (exact) => (isListed(exact) ? undefined : plain.refuseExact?.(exact)),
    };
  },

  async print({ leading, exact, patterns }, context) {
    const { project } = context.site;
    const isListed = createListing(context.site);
    const rows = exact.filter(isListed).flatMap(({ key, rule, to, status }) => {
      const { common } = listSpellings(key, rule.source.path, project.urls);
      return to ? common.map((path) => [path, printWireTarget(to), status, true, rule.keepsQuery]) : [];
    });
    const csv = toPrivateFile(project, 'vercel-bulk.csv', printCsv([HEADER, ...rows]));
    const { json, script } = await openVercelConfig(project);
    const config = { json: pointAt(toProjectFile(project.config.root, csv.file), json), script };
    const rest = await printVercel(
      { leading, exact: exact.filter((each) => !isListed(each)), patterns },
      config,
      context,
    );
    const quota = `The file of bulk redirects has ${countOf(rows.length, 'row')}. Vercel's Pro plan includes 1,000.`;
    return {
      ...rest,
      changes: [...(rest.changes ?? []), csv],
      usage: [
        {
          what: 'bulk redirects',
          used: rows.length,
          limit: 1_000_000,
          fixes: [fixByHand('Replace rows with patterns')],
        },
        ...(rest.usage ?? []).map((usage) => ({
          ...usage,
          fixes: [fixByHand('Use fewer patterns, 410s and query rules')],
        })),
      ],
      notes: [...(rest.notes ?? []), ...(rows.length > 1000 ? [quota] : [])],
    };
  },
};

/** Bulk redirects act first and ignore the query, so a path that has rules for a query must stay out. */
function createListing({ plan }: Site): (rule: HostRule) => boolean {
  const queried = new Set(
    plan.exact.flatMap(({ source }) => (source.query.length > 0 ? toKey(source.path) : [])),
  );
  return ({ rule: { source }, to }) => {
    if (source.kind !== 'exact' || source.query.length > 0 || !to || queried.has(toKey(source.path)))
      return false;
    return Math.max(encodePath(source.path).length, printWireTarget(to).length) <= MAX_URL;
  };
}

function pointAt(file: string, config: JsonFile): JsonFile {
  const current = config.value.bulkRedirectsPath;
  if (current === undefined) return setValue(config, ['bulkRedirectsPath'], file);
  if ([file, posix.dirname(file)].includes(posix.join(String(current), '.'))) return config;
  const message = `\`bulkRedirectsPath\` does not lead to ${file}, so Vercel would not read it.`;
  const hint =
    'Make it name a folder that holds your own files, and set the `hostsDir` option to that folder.';
  throw new ProblemError([createProblem('host-file-invalid', { file: config.file, message, hint })]);
}

const HEADER = ['source', 'destination', 'statusCode', 'caseSensitive', 'preserveQueryParams'];
/** Vercel takes 2,048 characters, which must also hold the base. */
const MAX_URL = 1900;
