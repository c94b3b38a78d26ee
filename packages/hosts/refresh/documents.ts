import { posix } from 'node:path';
import { keyOfTarget } from '../../core/redirects/kinds.ts';
import type { Site } from '../../core/site/site.ts';
import type { ExactHostRule } from '../rules/host.ts';

// Feed readers, calendars, `<img>` and download tools follow no refresh page. So on a host without rules, the old
// URL of a file that has moved within the site gets a copy of that file.

/** True when the old URL was no HTML page, going by its extension or else by its target's. */
export function isDocument(exact: ExactHostRule, site: Site): boolean {
  const target = findTargetFile(exact, site);
  return (
    DOCUMENT.test(exact.key) || (target !== undefined && FEED.test(target)) || !!findOriginal(exact, site)
  );
}

/** The output file to copy. It must have the old URL's extension, from which hosts take the content type. */
export function findOriginal(exact: ExactHostRule, site: Site): string | undefined {
  const target = findTargetFile(exact, site);
  return target && toType(target) === toType(exact.key) ? target : undefined;
}

function findTargetFile({ rule }: ExactHostRule, { registry }: Site): string | undefined {
  const key = keyOfTarget(rule);
  const owner = key && registry.find(key);
  return owner?.kind === 'file' && !/\.html?$/.test(owner.output ?? '') ? owner.output : undefined;
}

function toType(name: string): string {
  const extension = posix.extname(name).toLowerCase();
  return FEED.test(extension) ? '.xml' : extension.replace('.jpeg', '.jpg');
}

const FEED = /\.(?:xml|rss|atom|rdf)$/i;
const DOCUMENT =
  /\.(?:xml|rss|atom|rdf|json|ics|txt|csv|pdf|docx?|xlsx?|pptx?|od[tsp]|epub|zip|t?gz|tar|7z|png|jpe?g|gif|webp|avif|svg|mp[34]|m4a)$/i;
