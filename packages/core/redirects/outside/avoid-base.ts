import { toPath } from '../../url/path.ts';
import { fillTarget, matchPath } from '../match.ts';
import { hasToken, listTokens, toTarget, writePath } from '../plan/sample.ts';
import type { PatternSource, Rule } from '../rule.ts';

/** Whether a pattern, read from the host's root, matches any path under the base. */
export function overlapsBase({ segments }: PatternSource, base: string): boolean {
  for (const [index, text] of splitPath(base).entries()) {
    const segment = segments[index];
    if (segment?.kind === 'splat') return true;
    if (!segment || (segment.kind === 'text' && segment.text !== text)) return false;
  }
  return true;
}

/**
 * Replaces a pattern that overlaps the base by narrower ones that do not, since few hosts can say "except".
 * `paths` are old addresses outside the base, and each folder among them gets a pattern: under the base `/docs`,
 * `/*` becomes `/blog/*` for `/blog/a` and `/blog/b`. A path that is in no such folder, like `/about`, gets none.
 */
export function avoidBase(rule: Rule<PatternSource>, paths: string[], base: string): Rule<PatternSource>[] {
  const baseSegments = splitPath(base);
  const folders = new Set<string>();
  for (const path of paths) {
    const segments = splitPath(path);
    const depth = segments.findIndex((text, index) => text !== baseSegments[index]) + 1;
    const folder = segments.slice(0, depth).join('/');
    if (depth > 0 && depth < segments.length && !hasToken(folder)) folders.add(folder);
  }
  return [...folders].sort().flatMap((folder) => narrowToFolder(rule, splitPath(folder)) ?? []);
}

function narrowToFolder(rule: Rule<PatternSource>, folder: string[]): Rule<PatternSource> | undefined {
  const { segments } = rule.source;
  const rest = segments.filter(({ kind }, index) => kind === 'splat' || index >= folder.length);
  const source = {
    ...rule.source,
    segments: [...folder.map((text) => ({ kind: 'text' as const, text })), ...rest],
  };
  const captures = matchPath(rule.source, toPath(writePath(source, listTokens(source))));
  if (!captures) return undefined;
  const to = fillTarget(rule, captures);
  return { ...rule, source, target: to && toTarget(to, source) };
}

function splitPath(path: string): string[] {
  return path.split('/').filter(Boolean);
}
