import type { Owner } from '../../core/pages/owner.ts';
import { type Fix, fixByCommand, fixByHand } from '../../core/problems/fix.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, toPath } from '../../core/url/path.ts';
import { createPathMatcher } from '../../core/url/similar.ts';
import type { FactsByOutput } from '../html/page.ts';
import type { UrlError } from './check-url.ts';
import type { Role } from './findings.ts';
import { suggestFragment } from './fragments.ts';
import type { WrittenAt } from './trace.ts';

/** Makes a function that puts a wrong URL into words, with what to do about it. */
export function createDescriber(site: Site, facts: FactsByOutput): (link: WrongLink) => Description {
  const { urls, config, locales } = site.project;
  let findSimilar: ReturnType<typeof createPathMatcher> | undefined;

  function explain({ error, owner }: WrongLink): [what: string, advice: string] {
    switch (error.kind) {
      case 'missing': {
        findSimilar ??= createPathMatcher([...site.registry.owners.values()].map(({ path }) => path));
        // A link that lacks its locale most likely means the locale of the page that it is on.
        const inLocale = toKey(toPath((locales.ofPath(owner.key)?.prefix ?? '') + error.path));
        const similar = site.registry.find(inLocale)?.path ?? findSimilar(error.path)[0];
        return [
          `${error.redirectedTo ? `is redirected to ${error.redirectedTo}, which ` : ''}leads to no page or file`,
          similar ? `Did you mean ${urls.href(similar)}?` : 'Correct it, or remove it',
        ];
      }
      case 'gone':
        return [
          `leads to a URL that was retired at ${formatPlace(error.rule.place)}`,
          'Point it at another page, or remove it',
        ];
      case 'base':
        return [`lacks the site's base, ${urls.base}`, `Write ${urls.href(error.owner.path)}`];
      case 'redirect':
        return [`is redirected to ${error.finalUrl ?? error.first.location}`, 'Point it at the final URL'];
      case 'fragment':
        return [
          `names a fragment that ${error.owner.path} lacks`,
          suggestFragment(facts, error.owner, error.hash),
        ];
      case 'slash':
        return [
          `${config.trailingSlash === 'always' ? 'lacks the' : 'has a'} trailing slash, though \`trailingSlash\` is '${config.trailingSlash}'`,
          `Write ${urls.href(error.owner.path)}`,
        ];
      case 'localhost':
        return [
          "leads to the visitor's own computer",
          error.owner ? `Write ${urls.href(error.owner.path)}` : 'Use the public address',
        ];
    }
  }

  return (link) => {
    const [what, advice] = explain(link);
    // Without `site`, Astro builds each page as if it were at localhost.
    const lacksSite = link.error.kind === 'localhost' && !config.site && link.places.length === 0;
    const byHand = lacksSite
      ? fixByHand("Set `site` in the Astro config to the site's public address", { file: config.configFile })
      : fixByHand(advice, link.places[0]);
    const fixes = isFixedByCommand(site, link)
      ? [fixByCommand('Correct every such link in Markdown', 'fix')]
      : [byHand];
    return { subject: `${SUBJECTS[link.role]} ${link.href}`, what, fixes };
  };
}

/** Whether `permalock fix` will correct it. The command edits only Markdown, and knows only what the files and the lock say. */
export function isFixedByCommand({ lock }: Site, { error, places }: WrongLink): boolean {
  if (!places[0]?.isEditable) return false;
  if (error.kind === 'slash') return lock.has(error.owner.key);
  return error.kind === 'redirect' && error.finalUrl !== undefined && error.first.rule.origin !== 'built';
}

const SUBJECTS: Record<Role, string> = {
  link: 'The link to',
  canonical: 'The canonical link to',
  hreflang: 'The hreflang link to',
  asset: 'The asset',
  feed: 'The link to the feed',
  item: 'The link to',
};

export interface WrongLink {
  role: Role;
  href: string;
  error: UrlError;
  /** The first page that shows it. */
  owner: Owner;
  /** Where it may have been written, likeliest first. */
  places: WrittenAt[];
}

export interface Description {
  subject: string;
  /** Follows the subject in a sentence. */
  what: string;
  fixes: Fix[];
}
