import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import type { UrlFormat } from '../../core/config/url-format.ts';
import type { PatternSource, Status } from '../../core/redirects/rule.ts';
import { encodePart } from '../../core/url/path.ts';
import { blankBlocks } from '../files/block.ts';
import { readUserRules } from '../files/user-rules.ts';
import type { PatternHostRule, UserRules } from '../rules/host.ts';
import { hasWordAfterCapture, printWireTarget, type WireTarget } from '../rules/target.ts';
import { dropSplat, isSplatFollowed } from '../rules/variants.ts';

// What Netlify's and Cloudflare's dialects of `_redirects` have in common.

export function readPublicRedirects(project: Project, defaultStatus: Status): Promise<UserRules> {
  return readUserRules(project, join(project.config.publicDir, '_redirects'), async (text, at) => {
    const { readRedirectsFile } = await import('../formats/redirects-file.ts');
    return readRedirectsFile(blankBlocks(text), at, defaultStatus);
  });
}

export function refuseSegments(
  pattern: PatternHostRule,
  special: RegExp,
  urls: UrlFormat,
): string | undefined {
  const { source } = pattern.rule;
  if (source.kind === 'regex') return 'has no regular expressions';
  const texts = source.segments.map((segment) => (segment.kind === 'text' ? `/${segment.text}` : ''));
  if (special.test(urls.base + texts.join(''))) return SPECIAL_CAUSE;
  if (texts.filter((text) => text === '').length > 8) return 'cannot tell more than eight placeholders apart';
  return pattern.to && hasWordAfterCapture(pattern.to)
    ? 'cannot tell where a placeholder in the target ends'
    : undefined;
}

/** Sources and targets that together do what a pattern does. A source without a splat has no trailing slash. */
export function listPatternLines({ rule, to }: PatternHostRule, urls: UrlFormat): PatternLine[] {
  const { segments } = rule.source as PatternSource;
  let count = 0;
  const names = segments.map((segment) => {
    if (segment.kind === 'text') return `/${encodePart(segment.text)}`;
    count++;
    return segment.kind === 'splat' ? '' : `/:p${count}`;
  });
  const stem = encodePart(urls.base) + names.join('');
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

export const SPECIAL_CAUSE = 'reads `:` and `*` in a source as wildcards';

export interface PatternLine {
  from: string;
  /** Undefined for a 410. */
  to: string | undefined;
  /** The target for the source with a trailing slash, where that is another. */
  slashed?: string | undefined;
}
