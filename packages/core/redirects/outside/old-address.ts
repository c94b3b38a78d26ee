import type { UrlFormat } from '../../config/url-format.ts';
import { typePath } from '../../problems/wording.ts';
import { decodePath, toPath } from '../../url/path.ts';
import { ANY_ORIGIN } from '../cells/address.ts';
import { matchPath } from '../match.ts';
import { type Cells, parseRule } from '../parse.ts';
import { listTokens, writePath } from '../plan/sample.ts';
import type { RedirectPlan } from '../rule.ts';

/** Where the whole site used to be, as Astro's config had it. Leave `site` out when only the base changed. */
export interface OldAddress {
  site?: string | undefined;
  base: string;
}

/** The row that sends every URL of the old address to the same page at today's. */
export function createOldAddressRow(
  { site, base }: OldAddress,
  urls: UrlFormat,
): Required<Pick<Cells, 'from' | 'to'>> {
  const known = site ?? urls.absolute(toPath('/'));
  const path = typePath(decodePath(base)).replace(/\/+$/, '');
  const escaped = path.replaceAll('*', '%2A').replaceAll('/:', '/%3A');
  return { from: `${known ? new URL(known).origin : ANY_ORIGIN}${escaped}/*`, to: '/:splat' };
}

/** Whether some row takes every URL of the old address, wherever it sends them. */
export function hasOldAddressRule(plan: RedirectPlan, old: OldAddress, urls: UrlFormat): boolean {
  const context = { urls, origin: 'csv' as const, place: { file: '' }, acceptsAnySource: true };
  const wanted = parseRule(createOldAddressRow(old, urls), context).rule?.source;
  if (wanted?.kind !== 'pattern') return false;
  const deepPath = writePath(wanted, [`${listTokens(wanted)}/a/b/c/d/e/f/g`]);
  const rules = wanted.outside ? plan.outside.written : [...plan.patterns, ...plan.foreign];
  return rules.some(
    ({ source }) =>
      source.kind !== 'exact' &&
      source.query.length === 0 &&
      source.outside?.host === wanted.outside?.host &&
      matchPath(source, deepPath),
  );
}
