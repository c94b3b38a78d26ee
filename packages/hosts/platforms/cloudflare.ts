import type { UrlFormat } from '../../core/config/url-format.ts';
import { decodePath, encodePath, toPath, type UrlKey } from '../../core/url/path.ts';
import { openSharedFile, toBlock } from '../files/block.ts';
import type { ExactHostRule, Host, PatternHostRule } from '../rules/host.ts';
import { listSpellings, type Spellings, toFullPath } from '../rules/spellings.ts';
import { printWireTarget } from '../rules/target.ts';
import { findCloudflareRoot } from './adapters.ts';
import { listPatternLines, readPublicRedirects, refuseSegments, SPECIAL_CAUSE } from './redirects-file.ts';

/** `_redirects` for Pages and Workers assets, where a rule beats a file and every spelling needs a line. */
export const cloudflare: Host = {
  label: 'Cloudflare',
  dialect: 'cloudflare',

  describe: ({ project: { urls } }) => ({
    statuses: [301, 302, 303, 307, 308],
    matchesQuery: false,
    dropsQuery: false,
    mergesQuery: false,
    refuseExact(exact) {
      if (SPECIAL.test(toFullPath(exact.key, urls))) return SPECIAL_CAUSE;
      const { common, rare } = printExact(exact, urls);
      return refuseLines([...common, ...rare]);
    },
    refusePattern(pattern) {
      if (
        pattern.protectedUrls.length > MAX_PROTECTED ||
        pattern.protectedUrls.some((key) => SPECIAL.test(key))
      ) {
        return 'cannot keep a pattern off all the pages that it matches';
      }
      return refuseSegments(pattern, SPECIAL, urls) ?? refuseLines(printPattern(pattern, urls));
    },
  }),

  read: (project) => readPublicRedirects(project, 302),

  async print({ exact, patterns }, { site, outDir }) {
    const { project } = site;
    const { urls } = project;
    const file = await openSharedFile(project, outDir && findCloudflareRoot(project, outDir), '_redirects');
    // From the first wildcard on, Cloudflare counts every line as dynamic and drops those past 100.
    const firstDynamic = file.lines.findIndex((line) => SPECIAL.test(toSource(line) ?? ''));
    const before = firstDynamic < 0 ? file.lines : file.lines.slice(0, firstDynamic);
    const after = file.lines.slice(before.length);

    const protectedUrls = [...new Set(patterns.flatMap((pattern) => pattern.protectedUrls))];
    const passing = protectedUrls.flatMap((key) => printProtected(key, urls));
    const spelt = exact.map((each) => printExact(each, urls));
    const common = [...spelt.flatMap((each) => each.common), ...passing];
    const full = [...spelt.flatMap((each) => [...each.common, ...each.rare]), ...passing];
    const hasRoom = full.length + countRules(before) <= LIMITS.static;
    const plain = hasRoom ? full : common;
    const dynamic = printDynamic(patterns, urls);

    const lines = [...toBlock(plain), ...before, ...toBlock(dynamic), ...after];
    const used = countByKind(lines);
    return {
      changes: file.save(lines),
      usage: [
        { what: 'static rules', used: used.static, limit: LIMITS.static, wayOut: WAY_OUT },
        { what: 'dynamic rules', used: used.dynamic, limit: LIMITS.dynamic, wayOut: WAY_OUT_DYNAMIC },
      ],
      notes: hasRoom || used.static > LIMITS.static ? [] : [NO_ROOM],
    };
  },
};

function printExact({ key, rule, to, status }: ExactHostRule, urls: UrlFormat): Spellings {
  const { common, rare } = listSpellings(key, rule.source.path, urls);
  const target = to && printWireTarget(to);
  const print = (from: string) => `${from} ${target} ${status}`;
  return { common: common.map(print), rare: rare.map(print) };
}

/** A rewrite to itself is the only way to keep a later pattern off a page. */
function printProtected(key: UrlKey, urls: UrlFormat): string[] {
  const { common, rare } = listSpellings(key, key, urls);
  // Cloudflare sends `/c++` on to `/c%2B%2B` before it serves the file, and the pattern would wait there.
  const respell = (path: string) => decodePath(path).split('/').map(encodeURIComponent).join('/');
  const paths = new Set([...common, ...rare].flatMap((path) => [path, respell(path)]));
  return [...paths].map((path) => `${path} ${path} 200`);
}

function printDynamic(patterns: PatternHostRule[], urls: UrlFormat): string[] {
  const folders = patterns.flatMap(({ protectedFolders }) => protectedFolders);
  const lines = [
    ...folders
      .map((folder) => encodePath(toPath(urls.base + folder)))
      .map((path) => `${path}* ${path}:splat 200`),
    ...patterns.flatMap((pattern) => printPattern(pattern, urls)),
  ];
  const seen = new Set<string | undefined>();
  return lines.filter((line) => !seen.has(toSource(line)) && seen.add(toSource(line)));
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

function countByKind(lines: string[]): { static: number; dynamic: number } {
  const sources = lines.flatMap((line) => toSource(line) ?? []);
  const first = sources.findIndex((source) => SPECIAL.test(source));
  return first < 0
    ? { static: sources.length, dynamic: 0 }
    : { static: first, dynamic: sources.length - first };
}

function countRules(lines: string[]): number {
  return lines.filter(toSource).length;
}

function toSource(line: string): string | undefined {
  return /^\s*([^\s#]\S*)/.exec(line)?.[1];
}

const SPECIAL = /:[A-Za-z]|\*/;
const LIMITS = { static: 2000, dynamic: 100, line: 1000 };
/** Each takes three static rules, and most of those should be left for redirects. */
const MAX_PROTECTED = 200;
const NO_ROOM = "To stay within Cloudflare's 2,000 rules, old URLs are not also written with `/index.html`.";
const WAY_OUT =
  "A redirect takes two rules there, one for each slash form. Switch to `hosts: ['cloudflare-worker']`, which has room for all of them, or to `['cloudflare-bulk']`.";
const WAY_OUT_DYNAMIC =
  "Every line after the first wildcard counts, so put the plain rules in `public/_redirects` first, or switch to `hosts: ['cloudflare-worker']`.";
