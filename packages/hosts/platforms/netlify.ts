import type { UrlFormat } from '../../core/config/url-format.ts';
import { hasVariableTarget } from '../../core/redirects/kinds.ts';
import { fillTarget, findSplat, matchPath } from '../../core/redirects/match.ts';
import { toPath } from '../../core/url/path.ts';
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
import { isSplatFollowed, summarizeProtected } from '../rules/variants.ts';
import { planGonePage } from './gone-page.ts';
import { checkCapitals } from './netlify-capitals.ts';
import {
  CLOUDFLARE_WILDCARD,
  canProtectOnCloudflare,
  countRules,
  listPatternLines,
  printProtectedUrl,
  printProtectedWildcards,
  readPublicRedirects,
  readSource,
  refuseSegments,
  SPECIAL_CAUSE,
  splitAtFirstWildcard,
} from './redirects-file.ts';

/**
 * `_redirects`, where the first match wins, slashes are ignored and a file beats any rule without `!`.
 *
 * While Netlify is only a guess, Cloudflare may be the one to read the file. It skips the lines with `!`, whose
 * refresh pages then answer, and obeys the others even where there is a file. So those get protective lines.
 */
export const netlify: Host = {
  label: 'Netlify',
  dialect: 'netlify',
  isAlwaysPrintable: true,

  describe: ({ project: { urls } }, isGuess) => ({
    statuses: [301, 302, 410],
    matchesQuery: true,
    dropsQuery: false,
    mergesQuery: false,
    matchesHostname: true,
    seesOutsideBase: true,
    formerFolders: 'served',
    filesBeatRules: true,
    refuseExact(exact) {
      const path = toFullPath(exact.key, urls);
      if (path.startsWith('/.netlify')) return 'reserves paths under `/.netlify`';
      return WILDCARD.test(path) ? SPECIAL_CAUSE : refuseQuery(exact);
    },
    refusePattern(pattern) {
      if (pattern.protectsOnDemandPage) return 'cannot keep a pattern off pages that are rendered on demand';
      if (isGuess && !canProtectOnCloudflare(pattern)) {
        return 'is only a guess, and on Cloudflare this pattern would hide pages';
      }
      if (pattern.to && isSplatFollowed(pattern.to, findSplat(pattern.rule.source))) {
        return "cannot leave a splat's trailing slash out where more path follows";
      }
      return refuseSegments(pattern, WILDCARD) ?? refuseQuery(pattern);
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
    const { site, outDir, isGuess } = context;
    const file = await openSharedFile(site.project, outDir, '_redirects');
    const gonePage = planGonePage(rules, context);
    const theirs = countRules(file.lines);
    const { plain, wildcards, notes } = printLines(rules, { ...context, goneUrl: gonePage.url }, theirs);
    // Ours go ahead of the user's rules, which often end in a catch-all.
    const [theirPlain, theirRest] = splitAtFirstWildcard(file.lines);
    const lines =
      isGuess && countRules(theirPlain) > 0
        ? [...toBlock(plain), ...theirPlain, ...toBlock(wildcards), ...theirRest]
        : [...toBlock([...plain, ...wildcards]), ...file.lines];
    return {
      changes: [...file.save(lines), ...gonePage.changes],
      usage: [{ what: 'rules', used: countRules(lines), limit: undefined }],
      problems: isGuess ? [] : checkCapitals(site),
      notes,
    };
  },
};

function printLines({ leading, exact, patterns }: HostRules, context: Context, theirs: number) {
  const { site, refreshed, isGuess } = context;
  const { urls } = site.project;
  const all = [...exact];
  const unforced: PatternHostRule[] = [];
  const wildcards = patterns.flatMap((pattern) => {
    // `!` takes a pattern past refresh pages, but also past live files. With both, the pages get exact rules.
    const coversPages = pattern.expansions.some(({ key }) => refreshed.has(key));
    const isForced = coversPages && pattern.protectedUrls.length + pattern.protectedFolders.length === 0;
    for (const each of pattern.expansions) {
      if ((!isForced && refreshed.has(each.key)) || isTakenForLoop(each, pattern)) all.push(each);
    }
    if (!isForced) unforced.push(pattern);
    return printPattern(pattern, isForced, context);
  });

  const hasRoom = theirs + all.length * 2 + wildcards.length <= ADVISED_RULES;
  const plain = [
    // Every page has a file, which on an old host name must not win.
    ...leading.flatMap((rule) => printPattern(rule, rule.hostname !== undefined, context)),
    ...all.flatMap((each) => printExact(each, hasRoom, context)),
  ];
  const guarded = isGuess ? unforced : [];
  return {
    plain: [...new Set([...plain, ...protectOnCloudflare(guarded, exact, plain, urls)])],
    wildcards: [
      ...new Set([...guarded.flatMap((each) => printProtectedWildcards(each, urls)), ...wildcards]),
    ],
    notes: hasRoom || all.length === 0 ? [] : [NO_ROOM],
  };
}

/** For the live pages under each pattern, and the URLs whose own lines Cloudflare skips. They change nothing on Netlify. */
function protectOnCloudflare(
  patterns: PatternHostRule[],
  exact: ExactHostRule[],
  written: string[],
  urls: UrlFormat,
): string[] {
  if (patterns.length === 0) return [];
  const obeyed = new Set(written.filter((line) => / 30\d$/.test(line)).map(readSource));
  const keys = patterns.flatMap((pattern) => [
    ...summarizeProtected(pattern).keys,
    ...exact.flatMap((each) =>
      each.rule.source.query.length === 0 && matchPath(pattern.rule.source, each.key) ? each.key : [],
    ),
  ]);
  return keys
    .filter((key) => !CLOUDFLARE_WILDCARD.test(key))
    .flatMap((key) => printProtectedUrl(key, urls))
    .filter((line) => !obeyed.has(readSource(line)));
}

/**
 * Netlify's matcher skips a pattern that leads back under its own source, for a request that starts like the
 * target or repeats the folder: `/docs/*` to `/docs/intro` misses `/docs/intro-old`. Locked URLs get a line each.
 */
function isTakenForLoop({ key, rule }: ExactHostRule, { rule: pattern }: PatternHostRule): boolean {
  const to = fillTarget(rule, []);
  if (!to || to.origin || !matchPath(pattern.source, to.path)) return false;
  return hasVariableTarget(pattern) || key.startsWith(to.path);
}

function printPattern(pattern: PatternHostRule, isForced: boolean, context: Context): string[] {
  const { urls } = context.site.project;
  // One line takes both slash forms, so it leads to the form that the site's pages have.
  const hasSlashes = urls.pagePath(toPath('page')).endsWith('/');
  const origins = pattern.hostname
    ? ['https://', 'http://'].map((scheme) => scheme + pattern.hostname)
    : [''];
  return listPatternLines(pattern, urls).flatMap(({ from, to, slashed }) => {
    // Netlify's matcher drops `/a/* /a/` as a loop, but not `/a/:p9/* /a/`, which cannot match its target.
    const isToSection = from.endsWith('/*') && to?.replace(/\/?(?:[?#].*)?$/, '') === from.slice(0, -2);
    const source = isToSection ? `${from.slice(0, -1)}:p9/*` : from || '/';
    const target = (hasSlashes && slashed) || to || context.goneUrl;
    return origins.map((origin) => printLine(origin + source, target, pattern, isForced));
  });
}

function printExact(exact: ExactHostRule, hasRoom: boolean, { site, refreshed, goneUrl }: Context): string[] {
  const { key, rule, to } = exact;
  const { common, rare } = listSpellings(key, rule.source.path, site.project.urls);
  // Never forced without need: an unforced rule cannot loop where Netlify takes two spellings for one file.
  const isForced = refreshed.has(key) || rule.source.query.length > 0;
  return (hasRoom ? common.concat(rare) : common)
    .filter((from) => from === '/' || !from.endsWith('/'))
    .map((from) => printLine(from, to ? printWireTarget(to) : goneUrl, exact, isForced));
}

function printLine(from: string, to: string, { rule, status }: HostRule, isForced: boolean): string {
  const query = rule.source.query.map(([name, value]) => ` ${name}=${value}`).join('');
  return `${from}${query} ${to} ${status}${isForced ? '!' : ''}`;
}

function refuseQuery({ rule }: HostRule): string | undefined {
  const isPlain = rule.source.query.every((pair) => pair.every((text) => /^[\w.~-]+$/.test(text)));
  return isPlain ? undefined : 'does not say how it compares a query value that needs encoding';
}

const WILDCARD = /\/:|\*/;
const ADVISED_RULES = 10_000;
const NO_ROOM =
  'Netlify advises against more than 10,000 rules, so old URLs are not also written with `/index.html`.';

interface Context extends PrintContext {
  /** The page that is sent with a 410. */
  goneUrl: string;
}
