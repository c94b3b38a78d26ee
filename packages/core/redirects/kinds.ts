import { toKey, toPath, type UrlKey } from '../url/path.ts';
import type { PatternRule } from './plan/tree.ts';
import type { ExactSource, Rule, Target } from './rule.ts';

export function isExact(rule: Rule): rule is Rule<ExactSource> {
  return rule.source.kind === 'exact';
}

export function isPattern(rule: Rule): rule is PatternRule {
  return rule.source.kind !== 'exact';
}

/** Served by someone else: checked, and never written. */
export function isForeign({ origin }: Rule): boolean {
  return origin === 'astro' || origin === 'built' || origin === 'host';
}

/** Browsers and search engines remember where it leads, so it must not skip a hop that may change. */
export function isPermanent({ status }: Rule): boolean {
  return status === 301 || status === 308 || status === 410;
}

/** Permanent, and with no expiry date. */
export function isLasting(rule: Rule): boolean {
  return isPermanent(rule) && rule.expires === undefined;
}

/** Its target is a path on this site that depends on the request. */
export function hasVariableTarget({ target }: Rule): boolean {
  return target !== undefined && !target.origin && target.path.some((part) => typeof part !== 'string');
}

/** Its source is on another host, or outside `base`. */
export function isOutside({ source }: Rule): boolean {
  return source.outside !== undefined;
}

export function hasFragmentSource(rule: Rule): rule is Rule<ExactSource & { fragment: string }> {
  return rule.source.kind === 'exact' && rule.source.fragment !== undefined;
}

/** Where a rule starts, if it takes every request for one path of this site. */
export function keyOfSource({ source }: Rule): UrlKey | undefined {
  if (source.kind !== 'exact' || source.outside || source.fragment !== undefined) return undefined;
  return source.query.length === 0 ? toKey(source.path) : undefined;
}

/** Where a rule leads, if that is one path on this site. */
export function keyOfTarget({ target }: Rule): UrlKey | undefined {
  const isFixed = target && !target.origin && target.path.every((part) => typeof part === 'string');
  return isFixed ? toKey(toPath(target.path.join(''))) : undefined;
}

/** A target's path, if that is all it has after its origin: no capture, query or fragment. */
export function findBarePath(target: Target | undefined): string | undefined {
  if (target?.path.length !== 1 || target.query.length + target.fragment.length > 0) return undefined;
  const only = target.path[0];
  return typeof only === 'string' ? only : undefined;
}
