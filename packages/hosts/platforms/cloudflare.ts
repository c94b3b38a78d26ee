import type { UrlFormat } from '../../core/config/url-format.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import { keyOfTarget } from '../../core/redirects/kinds.ts';
import { matchPath } from '../../core/redirects/match.ts';
import { openSharedFile, toBlock } from '../files/block.ts';
import type { ExactHostRule, Host, PatternHostRule } from '../rules/host.ts';
import { listSpellings, type Spellings, toFullPath } from '../rules/spellings.ts';
import { fixByHost } from '../rules/switch-host.ts';
import { printWireTarget } from '../rules/target.ts';
import { summarizeProtected } from '../rules/variants.ts';
import { findCloudflareRoot } from './adapters.ts';
import { excludeFromFunction } from './cloudflare-routes.ts';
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

/** `_redirects` for Pages and Workers assets, where a rule beats a file and every spelling needs a line. */
export const cloudflare: Host = {
  label: 'Cloudflare',
  dialect: 'cloudflare',
  upgrade: 'cloudflare-worker',

  describe: ({ project: { urls } }) => ({
    statuses: [301, 302, 303, 307, 308],
    matchesQuery: false,
    dropsQuery: false,
    mergesQuery: false,
    seesOutsideBase: true,
    formerFolders: 'served',
    refuseExact(exact) {
      if (CLOUDFLARE_WILDCARD.test(toFullPath(exact.key, urls))) return SPECIAL_CAUSE;
      const { common, rare } = printExact(exact, urls);
      return refuseLines([...common, ...rare]);
    },
    refusePattern(pattern) {
      if (!canProtectOnCloudflare(pattern)) return 'cannot keep a pattern off all the pages that it matches';
      return refuseSegments(pattern, CLOUDFLARE_WILDCARD) ?? refuseLines(printPattern(pattern, urls));
    },
  }),

  read: (project) => readPublicRedirects(project, 302),

  async print(rules, { site, outDir }) {
    const { leading, exact, patterns } = rules;
    const { project } = site;
    const { urls } = project;
    const folder = outDir && findCloudflareRoot(project, outDir);
    const file = await openSharedFile(project, folder, '_redirects');
    const [theirPlain, theirRest] = splitAtFirstWildcard(file.lines);

    const theirSources = new Set(theirPlain.map(readSource));
    const protecting = [...new Set(patterns.flatMap((pattern) => summarizeProtected(pattern).keys))]
      .flatMap((key) => printProtectedUrl(key, urls))
      .filter((line) => !theirSources.has(readSource(line)));
    const [outsidePlain, outsideRest] = splitAtFirstWildcard(
      leading.flatMap((each) => printPattern(each, urls)),
    );
    const dynamic = [
      ...outsideRest,
      ...patterns.flatMap((pattern) => printProtectedWildcards(pattern, urls)),
      ...patterns.flatMap((pattern) => printPattern(pattern, urls)),
    ];
    const printFile = (plain: string[]) =>
      mergeLines([...outsidePlain, ...plain, ...protecting], theirPlain, dynamic, theirRest);
    const fits = (all: string[]) => countRules(splitAtFirstWildcard(all)[0]) <= LIMITS.static;
    const printCommon = (list: ExactHostRule[]) =>
      printFile(list.flatMap((each) => printExact(each, urls).common));
    let lines = printFile(exact.flatMap((each) => Object.values(printExact(each, urls)).flat()));
    const hasRoom = fits(lines);
    if (!hasRoom) lines = printCommon(exact);
    if (!fits(lines)) lines = printCommon(exact.filter((each) => !isDoneByHost(each, patterns)));

    const [staticCount = 0, dynamicCount = 0] = splitAtFirstWildcard(lines).map(countRules);
    const toWorker = fixByHost('Switch to a Worker, which has room for all', project, 'cloudflare-worker');
    const toList = fixByHost('Or import them as Bulk Redirects', project, 'cloudflare-bulk');
    const reorder = fixByHand(
      'Or put the plain rules in public/_redirects first: every line after a wildcard counts',
    );
    const routes = folder ? await excludeFromFunction(rules, site, folder) : {};
    return {
      changes: [...file.save(lines), ...(routes.changes ?? [])],
      problems: routes.problems ?? [],
      usage: [
        { what: 'static rules', used: staticCount, limit: LIMITS.static, fixes: [toWorker, toList] },
        { what: 'dynamic rules', used: dynamicCount, limit: LIMITS.dynamic, fixes: [toWorker, reorder] },
      ],
      notes: hasRoom || staticCount > LIMITS.static ? [] : [NO_ROOM],
    };
  },
};

/** Cloudflare sends `/about.html` to the page `/about/` by itself, though only with a 307. */
function isDoneByHost({ key, rule }: ExactHostRule, patterns: PatternHostRule[]): boolean {
  const isToOwnPage = rule.origin === 'history' && key === `${keyOfTarget(rule)}.html`;
  return isToOwnPage && !patterns.some((pattern) => matchPath(pattern.rule.source, key));
}

/** Cloudflare obeys only the first line for a source and flags any other, so those are left out. */
function mergeLines(plain: string[], theirPlain: string[], dynamic: string[], theirRest: string[]): string[] {
  const seen = new Set<string>();
  const keepNew = (lines: string[]) =>
    lines.filter((line) => {
      const source = readSource(line);
      return source === undefined || (!seen.has(source) && seen.add(source));
    });
  return [
    ...toBlock(keepNew(plain)),
    ...keepNew(theirPlain),
    ...toBlock(keepNew(dynamic)),
    ...keepNew(theirRest),
  ];
}

function printExact({ key, rule, to, status }: ExactHostRule, urls: UrlFormat): Spellings {
  const { common, rare } = listSpellings(key, rule.source.path, urls);
  const target = to && printWireTarget(to);
  const print = (from: string) => `${from} ${target} ${status}`;
  return { common: common.map(print), rare: rare.map(print) };
}

function printPattern(pattern: PatternHostRule, urls: UrlFormat): string[] {
  return listPatternLines(pattern, urls).flatMap(({ from, to, slashed = to }) => [
    ...(from === '' ? [] : [`${from} ${to} ${pattern.status}`]),
    ...(from.includes('*') ? [] : [`${from}/ ${slashed} ${pattern.status}`]),
  ]);
}

/** Cloudflare drops each of these with nothing but a line in its build log. */
function refuseLines(lines: string[]): string | undefined {
  if (lines.some((line) => line.length > LIMITS.line)) return 'takes no rule longer than 1,000 characters';
  if (lines.some((line) => / http:/.test(line))) return 'takes no `http://` target';
  const isTakenForLoop = (line: string) => /\/\*? \/(?:\S*\/)?index(?:.html)? /.test(line);
  return lines.some(isTakenForLoop) ? 'takes a target that ends in `/index` for a loop' : undefined;
}

const LIMITS = { static: 2000, dynamic: 100, line: 1000 };
const NO_ROOM = "To stay within Cloudflare's 2,000 rules, old URLs are not also written with `/index.html`.";
