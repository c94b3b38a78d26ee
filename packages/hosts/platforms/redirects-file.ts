import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import type { UrlFormat } from '../../core/config/url-format.ts';
import type { Status } from '../../core/redirects/rule.ts';
import { decodePath, encodePart, type UrlKey } from '../../core/url/path.ts';
import { blankBlocks } from '../files/block.ts';
import { readUserRules } from '../files/user-rules.ts';
import type { PatternHostRule, UserRules } from '../rules/host.ts';
import { listSpellings } from '../rules/spellings.ts';
import { hasWordAfterCapture, printWireTarget, type WireTarget } from '../rules/target.ts';
import { dropSplat, isSplatFollowed, summarizeProtected } from '../rules/variants.ts';

// What Netlify's and Cloudflare's dialects of `_redirects` have in common.

export function readPublicRedirects(project: Project, defaultStatus: Status): Promise<UserRules> {
  return readUserRules(project, join(project.config.publicDir, '_redirects'), async (text, at) => {
    const { readRedirectsFile } = await import('../formats/redirects-file.ts');
    return readRedirectsFile(blankBlocks(text), at, defaultStatus);
  });
}

export function refuseSegments(pattern: PatternHostRule, special: RegExp): string | undefined {
  const { source } = pattern.rule;
  if (source.kind === 'regex') return 'has no regular expressions';
  const texts = source.segments.map((segment) => (segment.kind === 'text' ? `/${segment.text}` : ''));
  if (special.test(pattern.base + texts.join(''))) return SPECIAL_CAUSE;
  if (texts.filter((text) => text === '').length > 8) return 'cannot tell more than eight placeholders apart';
  return pattern.to && hasWordAfterCapture(pattern.to)
    ? 'cannot tell where a placeholder in the target ends'
    : undefined;
}

/** Sources and targets that together do what a pattern does. A source without a splat has no trailing slash. */
export function listPatternLines({ rule, to, base }: PatternHostRule, urls: UrlFormat): PatternLine[] {
  const segments = rule.source.kind === 'pattern' ? rule.source.segments : [];
  let count = 0;
  const names = segments.map((segment) => {
    if (segment.kind === 'text') return `/${encodePart(segment.text)}`;
    count++;
    return segment.kind === 'splat' ? '' : `/:p${count}`;
  });
  const stem = encodePart(base) + names.join('');
  if (segments.at(-1)?.kind !== 'splat') return [{ from: stem, to: to && printTarget(to) }];

  const print = (splat: string) => to && printTarget(to, count, splat);
  // Only Cloudflare can leave a splat's trailing slash out, which more path after it calls for.
  const ends = to && isSplatFollowed(to, count) ? ['/*/', '/*'] : ['/*'];
  const bare = { from: stem, to: to && printTarget(dropSplat(to, count, urls)) };
  // `/:splat` alone would turn `/old//other.host` into `//other.host`. A placeholder is never empty.
  if (!print(':splat')?.startsWith('/:splat'))
    return [bare, ...ends.map((end) => ({ from: stem + end, to: print(':splat') }))];
  const first = `:p${count}`;
  return [
    bare,
    { from: `${stem}/${first}`, to: print(first), slashed: ends.length > 1 ? undefined : print(`${first}/`) },
    ...ends.map((end) => ({ from: `${stem}/${first}${end}`, to: print(`${first}/:splat`) })),
  ];
}

function printTarget(to: WireTarget, splatNumber = 0, splat = ''): string {
  return printWireTarget(to, {
    text: (text) => text.replaceAll(':', '%3A'),
    capture: (number) => (number === splatNumber ? splat : `:p${number}`),
  });
}

/** On Cloudflare a rule beats a file, and only an earlier rewrite of a URL to itself keeps a pattern off it. */
export function printProtectedUrl(key: UrlKey, urls: UrlFormat): string[] {
  const { common, rare } = listSpellings(key, key, urls);
  // Cloudflare redirects `/c++` to `/c%2B%2B` before it serves the file, and the pattern would match that too.
  const respell = (path: string) => decodePath(path).split('/').map(encodeURIComponent).join('/');
  const paths = new Set([...common, ...rare].flatMap((path) => [path, respell(path)]));
  return [...paths].map((path) => `${path} ${path} 200`);
}

/** The same with wildcards: for whole folders, and for the `index.html` of any page. */
export function printProtectedWildcards(pattern: PatternHostRule, urls: UrlFormat): string[] {
  const folders = pattern.protectedFolders.map((folder) => encodePart(urls.base + folder));
  const indexFiles = summarizeProtected(pattern).hasIndexFiles
    ? listPatternLines(pattern, urls).map(({ from }) => from.replace(/:p\d+$/, 'index.html'))
    : [];
  return [
    ...folders.map((path) => `${path}* ${path}:splat 200`),
    ...indexFiles.map((path) => `${path} ${path} 200`),
  ];
}

export function canProtectOnCloudflare(pattern: PatternHostRule): boolean {
  const { keys } = summarizeProtected(pattern);
  return keys.length <= MAX_PROTECTED && !keys.some((key) => CLOUDFLARE_WILDCARD.test(key));
}

/** From the first wildcard on, Cloudflare counts every line as dynamic, and it drops those past 100. */
export function splitAtFirstWildcard(lines: string[]): [plain: string[], rest: string[]] {
  const first = lines.findIndex((line) => CLOUDFLARE_WILDCARD.test(readSource(line) ?? ''));
  return first < 0 ? [lines, []] : [lines.slice(0, first), lines.slice(first)];
}

/** Undefined for a blank line or a comment. */
export function readSource(line: string): string | undefined {
  return /^\s*([^\s#]\S*)/.exec(line)?.[1];
}

export function countRules(lines: string[]): number {
  return lines.filter(readSource).length;
}

/** Each takes three of Cloudflare's 2,000 static rules, and most of those should be left for redirects. */
const MAX_PROTECTED = 200;
export const CLOUDFLARE_WILDCARD = /:[A-Za-z]|\*/;
export const SPECIAL_CAUSE = 'reads `:` and `*` in a source as wildcards';

export interface PatternLine {
  from: string;
  /** Undefined for a 410. */
  to: string | undefined;
  /** The target for the source with a trailing slash, where that is another. */
  slashed?: string | undefined;
}
