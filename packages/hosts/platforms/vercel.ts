import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { toKey, toPath } from '../../core/url/path.ts';
import {
  blankOurRules,
  type JsonFile,
  listTheirs,
  openJsonFile,
  replaceRules,
  toChanges,
} from '../files/json.ts';
import { readUserRules } from '../files/user-rules.ts';
import type { ExactHostRule, Host, HostRule, HostRules, PrintContext, Printed } from '../rules/host.ts';
import { hasDigitAfterCapture, printParts } from '../rules/target.ts';
import { refuseVariants } from '../rules/variants.ts';
import { hasVercelAdapter } from './adapters.ts';
import { toRedirects, toRoutes } from './vercel-syntax.ts';

/** `redirects` in the committed `vercel.json` or, with the adapter, routes in its output. Rules beat files. */
export const vercel: Host = {
  label: 'Vercel',

  describe({ project }) {
    const hasAdapter = hasVercelAdapter(project);
    const refuse = (rule: HostRule) => refuseTarget(rule, hasAdapter) ?? refuseSource(rule, project);
    return {
      statuses: hasAdapter ? [301, 302, 303, 307, 308, 410] : [301, 302, 303, 307, 308],
      matchesQuery: true,
      dropsQuery: false,
      mergesQuery: false,
      isCommitted: !hasAdapter,
      refuseExact: refuse,
      refusePattern: (pattern) => refuseVariants(pattern) ?? refuse(pattern),
    };
  },

  read: (project) =>
    readUserRules(project, 'vercel.json', async (text, at) =>
      (await import('../formats/vercel-json.ts')).readVercelJson(blankOurRules(text, ['redirects']), at),
    ),

  async print(rules, context) {
    return printVercel(rules, await openJsonFile(context.site.project, 'vercel.json'), context);
  },
};

export async function printVercel(
  rules: HostRules,
  config: JsonFile,
  context: PrintContext,
): Promise<Printed> {
  const { project } = context.site;
  const hasAdapter = hasVercelAdapter(project);
  const all = [...rules.exact, ...listCleanUrls(rules.exact, config, context), ...rules.patterns];
  const redirects = hasAdapter ? [] : all.flatMap((rule) => toRedirects(rule, project.urls) ?? []);
  const routes = hasAdapter ? all.flatMap((rule) => toRoutes(rule, project.urls)) : [];
  const output = hasAdapter && context.outDir ? await addRoutes(routes, project) : undefined;
  const used =
    redirects.length + routes.length + listTheirs(config, ['redirects']).length + (output?.theirs ?? 0);
  const hasSettings = config.value.cleanUrls === true || config.value.trailingSlash !== undefined;
  return {
    changes: output?.changes ?? [],
    // Past the limit, the file would fail every deploy.
    committed: used > MAX_RULES ? [] : toChanges(replaceRules(config, ['redirects'], redirects)),
    usage: [{ what: 'redirects', used, limit: MAX_RULES, wayOut: WAY_OUT }],
    notes: hasSettings && all.length > 0 ? [SETTINGS_FIRST] : [],
  };
}

/** Ahead of the adapter's routes, whose slash redirects would add a hop. */
async function addRoutes(routes: object[], project: Project) {
  const file = join(project.config.root, '.vercel/output/config.json');
  const output = await openJsonFile(project, file);
  if (!output.found) throw new Error(`${file} is missing: hosts must be planned after the adapter has run.`);
  const changes = toChanges(replaceRules(output, ['routes'], routes));
  return {
    changes: changes.map(({ content }) => ({ file, content })),
    theirs: listTheirs(output, ['routes']).length,
  };
}

/** Under `cleanUrls`, Vercel takes `.html` off a request before any rule sees it. */
function listCleanUrls(exact: ExactHostRule[], config: JsonFile, { site }: PrintContext): ExactHostRule[] {
  if (config.value.cleanUrls !== true) return [];
  return exact
    .filter(({ key }) => key.endsWith('.html'))
    .map((each) => ({ ...each, key: toKey(toPath(each.key.slice(0, -'.html'.length))) }))
    .filter(({ key }) => site.plan.resolve(key).kind === 'none');
}

function refuseSource(rule: HostRule, project: Project): string | undefined {
  const sources = hasVercelAdapter(project)
    ? toRoutes(rule, project.urls).map(({ src }) => src)
    : toRedirects(rule, project.urls)?.map(({ source }) => source);
  if (!sources) return 'cannot use a group that lies within another, or a pattern that starts with no slash';
  if (rule.rule.source.query.length > 16) return 'matches at most 16 query parameters';
  const isTooLong = sources.some((source) => source.length > MAX_SOURCE);
  return isTooLong
    ? 'takes no source longer than 4,096 characters, the pages that it must spare included'
    : undefined;
}

function refuseTarget({ to }: HostRule, hasAdapter: boolean): string | undefined {
  if (!to) return undefined;
  if (hasDigitAfterCapture(to)) return 'cannot tell where a capture in the target ends';
  // It decodes the query before looking for names, so no escape helps.
  const hasName = !hasAdapter && /(?::|%3A)\w/i.test(printParts(to.query, { capture: () => '$' }));
  return hasName ? "reads `:` in a target's query as a placeholder" : undefined;
}

const MAX_RULES = 2048;
const MAX_SOURCE = 4096;
const WAY_OUT = "Switch to `hosts: ['vercel-bulk']`, or replace rows with patterns.";
const SETTINGS_FIRST =
  '`cleanUrls` and `trailingSlash` in vercel.json act before any rule, so some old URLs take a second hop.';
