import type { UrlFormat } from '../../core/config/url-format.ts';
import { isOpenEnded } from '../../core/redirects/kinds.ts';
import { fillTarget, findSplat, matchPath } from '../../core/redirects/match.ts';
import { encodePath, toPath } from '../../core/url/path.ts';
import { openSharedFile, toBlock } from '../files/block.ts';
import { readUserRules } from '../files/user-rules.ts';
import type {
  ExactHostRule,
  Host,
  HostRule,
  HostRules,
  PatternHostRule,
  PrintContext,
} from '../rules/host.ts';
import { listSpellings, toFullPath } from '../rules/spellings.ts';
import { printWireTarget } from '../rules/target.ts';
import { isSplatFollowed } from '../rules/variants.ts';
import { listPatternLines, readPublicRedirects, refuseSegments, SPECIAL_CAUSE } from './redirects-file.ts';

/** `_redirects`, where the first match wins, slashes are ignored and a file beats any rule without `!`. */
export const netlify: Host = {
  label: 'Netlify',
  dialect: 'netlify',
  isAlwaysPrintable: true,

  describe: ({ project: { urls } }) => ({
    statuses: [301, 302, 410],
    matchesQuery: true,
    dropsQuery: false,
    mergesQuery: false,
    filesBeatRules: true,
    refuseExact(exact) {
      const stem = toFullPath(exact.key, urls);
      if (stem.startsWith('/.netlify')) return 'reserves paths under `/.netlify`';
      return SPECIAL.test(stem) ? SPECIAL_CAUSE : refuseQuery(exact);
    },
    refusePattern(pattern) {
      if (pattern.protectsOnDemandPage) return 'cannot keep a pattern off pages that are rendered on demand';
      if (pattern.to && isSplatFollowed(pattern.to, findSplat(pattern.rule.source))) {
        return "cannot leave a splat's trailing slash out where more path follows";
      }
      return refuseSegments(pattern, SPECIAL, urls) ?? refuseQuery(pattern);
    },
  }),

  async read(project) {
    const found = await Promise.all([
      readPublicRedirects(project, 301),
      readUserRules(project, 'netlify.toml', async (text, at) =>
        (await import('../formats/netlify-toml.ts')).readNetlifyToml(text, at),
      ),
    ]);
    return {
      rules: found.flatMap(({ rules }) => rules),
      problems: found.flatMap(({ problems }) => problems),
    };
  },

  async print(rules, context) {
    const file = await openSharedFile(context.site.project, context.outDir, '_redirects');
    const theirs = file.lines.filter((line) => /^\s*[^\s#]/.test(line)).length;
    const { lines, notes } = printLines(rules, context, ADVISED_RULES - theirs);
    return {
      // Ahead of the user's rules, which often end in a catch-all.
      changes: file.save([...toBlock(lines), ...file.lines]),
      usage: [{ what: 'rules', used: lines.length + theirs, limit: undefined }],
      notes,
    };
  },
};

function printLines({ exact, patterns }: HostRules, context: PrintContext, room: number) {
  const { site, refreshed } = context;
  const { urls } = site.project;
  const hasSlashes = urls.pagePath(toPath('page')).endsWith('/');
  const all = [...exact];
  const wildcards: string[] = [];
  for (const pattern of patterns) {
    // Forcing gets a pattern past refresh pages, but would take it past live files too.
    const coversPages = pattern.expansions.some(({ key }) => refreshed.has(key));
    const isForced = coversPages && pattern.protectedUrls.length + pattern.protectedFolders.length === 0;
    for (const each of pattern.expansions) {
      if ((!isForced && refreshed.has(each.key)) || isTakenForLoop(each, pattern)) all.push(each);
    }
    for (const { from, to, slashed } of listPatternLines(pattern, urls)) {
      // One line takes both slash forms, so it leads to the one that the site's pages have.
      // Netlify's matcher drops `/a/* /a/` as a loop. With a placeholder first, it cannot match its target.
      const isToStem = from.endsWith('/*') && to?.replace(/\/?(?:[?#].*)?$/, '') === from.slice(0, -2);
      const source = isToStem ? `${from.slice(0, -1)}:p9/*` : from || '/';
      wildcards.push(printLine(source, (hasSlashes && slashed) || to, pattern, isForced, urls));
    }
  }

  const hasRoom = all.length * 2 + wildcards.length <= room;
  const lines = all.flatMap((each) => printExact(each, hasRoom, context));
  const note = `Netlify advises against more than 10,000 rules, so old URLs are not also written with \`/index.html\`.`;
  return { lines: [...new Set([...lines, ...wildcards])], notes: hasRoom || all.length === 0 ? [] : [note] };
}

/**
 * Netlify's matcher skips a pattern that leads back under its own source, for a request that starts like the
 * target or repeats the folder: `/docs/*` to `/docs/intro` misses `/docs/intro-old`. Locked URLs get a line each.
 */
function isTakenForLoop({ key, rule }: ExactHostRule, { rule: pattern }: PatternHostRule): boolean {
  const to = fillTarget(rule, []);
  if (!to || to.origin || !matchPath(pattern.source, to.path)) return false;
  return isOpenEnded(pattern) || key.startsWith(to.path);
}

function printExact(exact: ExactHostRule, hasRoom: boolean, { site, refreshed }: PrintContext): string[] {
  const { key, rule, to } = exact;
  const { urls } = site.project;
  const { common, rare } = listSpellings(key, rule.source.path, urls);
  // Never forced without need: an unforced rule cannot loop where Netlify takes two spellings for one file.
  const isForced = refreshed.has(key) || rule.source.query.length > 0;
  const target = to && printWireTarget(to);
  return (hasRoom ? [...common, ...rare] : common)
    .filter((from) => from === '/' || !from.endsWith('/'))
    .map((from) => printLine(from, target, exact, isForced, urls));
}

function printLine(
  from: string,
  to: string | undefined,
  { rule, status }: HostRule,
  isForced: boolean,
  urls: UrlFormat,
): string {
  const query = rule.source.query.map(([name, value]) => `${name}=${value}`);
  const target = to ?? encodePath(toPath(`${urls.base}/404.html`));
  return [from, ...query, target, `${status}${isForced ? '!' : ''}`].join(' ');
}

function refuseQuery({ rule }: HostRule): string | undefined {
  const isPlain = rule.source.query.flat().every((text) => /^[\w.~-]+$/.test(text));
  return isPlain ? undefined : 'matches only query values of plain letters and digits';
}

const SPECIAL = /\/:|\*/;
const ADVISED_RULES = 10_000;
