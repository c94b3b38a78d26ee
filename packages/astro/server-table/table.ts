import type { SiteConfig } from '../../core/config/config.ts';
import { findBarePath, isExact, isPattern, keyOfSource } from '../../core/redirects/kinds.ts';
import type { Rule, Status } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath } from '../../core/url/path.ts';

/** All that a server needs to answer redirects. It is plain JSON, and names no source file. */
export interface ServerTable {
  rules: ServerRule[];
  /** The rules for another host or for paths outside the base. */
  outside: ServerRule[];
  /** The keys of the live pages and files that some pattern matches. */
  protectedUrls: string[];
  /** The keys of pages built as `about.html`, which the Node server does not find at `/about/`. */
  filePages?: string[];
  style: Pick<SiteConfig, 'base' | 'trailingSlash' | 'format' | 'assets'>;
}

/** The short form is for a rule from one path to another that keeps the query. Nearly all rules are such. */
export type ServerRule = Omit<Rule, 'place'> | [from: SitePath, to: SitePath, status: Status];

/** `others` are rules that Permalock does not write, such as those in the site's own `_redirects`. */
export function createServerTable({ plan, project }: Site, others: Rule[] = []): ServerTable {
  const { base, trailingSlash, format, assets } = project.config;
  const protectedUrls = plan.patterns.flatMap((rule) => rule.protectedUrls.map(({ key }) => key));
  // Of two exact rules for one URL the later wins, and of two patterns the earlier.
  const rules = [...others.filter(isExact), ...plan.exact, ...plan.patterns, ...others.filter(isPattern)];
  return {
    rules: rules.map(toServerRule),
    outside: [...plan.outside.exact, ...plan.outside.patterns].map(toServerRule),
    protectedUrls: [...new Set(protectedUrls)],
    style: { base, trailingSlash, format, assets },
  };
}

/** A site that was once built as folders has links to `/about/`. Other slash policies redirect or refuse it themselves. */
export function listFilePages({ registry, project }: Site): string[] {
  if (project.config.trailingSlash !== 'ignore') return [];
  return [...registry.owners.values()].flatMap(({ kind, key, output }) =>
    kind !== 'file' && `/${output}` === `${key}.html` ? key : [],
  );
}

function toServerRule(rule: Rule): ServerRule {
  const { source, target, status, keepsQuery, origin } = rule;
  const to = target?.origin ? undefined : findBarePath(target);
  const isShort =
    to !== undefined && keepsQuery && source.kind === 'exact' && keyOfSource(rule) !== undefined;
  return isShort ? [source.path, to as SitePath, status] : { source, target, status, keepsQuery, origin };
}
