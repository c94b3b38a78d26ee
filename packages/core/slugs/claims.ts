import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import type { Lock } from '../lock/lock.ts';
import { foldCase, type SitePath, toKey, type UrlKey } from '../url/path.ts';
import { shorten } from '../url/slug.ts';
import { toSlugContext } from './derive.ts';
import { expandPermalink } from './permalink.ts';
import { isReserved, scopeOf } from './rules.ts';

/** The slugs and URLs in use, for finding a free one. */
export interface Claims {
  claimSlug(entry: Entry): void;
  claimPath(path: SitePath): void;
  /** `stem` itself if that is free for the entry, or else with the first free suffix. */
  findFree(entry: Entry, stem: string): string;
}

export interface Past {
  lock: Lock;
  /** Whether an exact rule starts there. */
  isRedirected(key: UrlKey): boolean;
  hasFile(file: string): boolean;
}

export function createClaims(project: Project, past: Past): Claims {
  const slugs = new Set<string>();
  const keys = new Set<string>();
  // Starting where the last search for a stem ended keeps thousands of equal titles linear.
  const nextAttempts = new Map<string, number>();

  function isFree(entry: Entry, scope: string, slug: string): boolean {
    if (slugs.has(scope + foldCase(slug)) || isReserved(entry, slug)) return false;
    const expansion = expandPermalink(project, entry, slug);
    if (!('path' in expansion) || !entry.source.collection.permalink) return true;
    const key = toKey(expansion.path);
    if (keys.has(foldCase(key)) || past.isRedirected(key)) return false;
    const locked = past.lock.get(key);
    if (!locked || locked.file === entry.source.file || locked.state === 'imported') return true;
    // A live URL whose file is gone is free, so that a renamed file gets its own number back.
    if (locked.state === 'entry') return !past.hasFile(locked.file ?? '');
    return entry.source.collection.slug.reuseRetired;
  }

  return {
    claimSlug: (entry) => void slugs.add(scopeOf(entry) + foldCase(entry.slug)),
    claimPath: (path) => void keys.add(foldCase(toKey(path))),
    findFree(entry, stem) {
      const scope = scopeOf(entry);
      if (isFree(entry, scope, stem)) return stem;
      const policy = entry.source.collection.slug;
      const search = `${scope}${entry.source.collection.name}\n${stem}`;
      const first = nextAttempts.get(search) ?? policy.firstSuffix;
      // A custom suffix that never varies would search for ever; the stem is then reported as a collision.
      for (let attempt = first; attempt < first + slugs.size + past.lock.size + 1000; attempt++) {
        const suffix = policy.suffix?.(attempt, stem, toSlugContext(entry)) ?? attempt;
        const slug = shorten(stem, policy, `${policy.separator}${suffix}`);
        if (!isFree(entry, scope, slug)) continue;
        nextAttempts.set(search, attempt + 1);
        return slug;
      }
      return stem;
    },
  };
}
