import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { findDraftMark } from '../content/marks.ts';
import type { LockedUrl } from '../lock/lock.ts';
import type { Owner, Registry } from '../pages/owner.ts';
import { isDevOnly, isErrorPage } from '../pages/page-facts.ts';
import { isLasting, keyOfSource, keyOfTarget } from '../redirects/kinds.ts';
import type { Rule } from '../redirects/rule.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import { findPathError, type UrlKey } from '../url/path.ts';

/** What people link to or subscribe to in the public folder: documents, archives, pages and feeds. */
const DOCUMENT =
  /(?:\.(?:pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|epub|zip|tar|t?gz|bz2|xz|7z|rar|html?|xml|rss|atom|ics)|\/feed\.json|\/(?:feed|rss|atom))$/i;
const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|svg|ico)$/i;
/** Only crawlers and browsers read these, and they find them anew each time. */
const MACHINE_FILE = /(?:sitemap[^/]*\.xml(?:\.gz)?|\/browserconfig\.xml)$/i;

/** A line for everything that the site serves now and that is worth locking. */
export function listLiveLines(project: Project, registry: Registry): LockedUrl[] {
  const isNamed = matchUrlGlobs(project.options.lock.files ?? []);
  const isWorthLocking = ({ key, output = key, origin }: Owner) =>
    origin !== undefined &&
    !findPathError(key) &&
    (isNamed(key) ||
      (!MACHINE_FILE.test(key) && (origin === 'endpoint' ? !IMAGE.test(key) : DOCUMENT.test(`/${output}`))));

  const lines: LockedUrl[] = [];
  for (const owner of registry.owners.values()) {
    if (owner.presumed === 'guessed' || isDevOnly(owner) || isErrorPage(project, owner.key)) continue;
    if (owner.line) lines.push(owner.line);
    else if (owner.kind !== 'file' || isWorthLocking(owner)) lines.push(toLine(owner));
  }
  return lines;
}

/** A line for the source of each exact, permanent rule that the site's people wrote. */
export function listSourceLines(rules: Rule[], findEntry: (file: string) => Entry | undefined): LockedUrl[] {
  const lines: LockedUrl[] = [];
  for (const rule of rules) {
    const key =
      (rule.origin === 'csv' || rule.origin === 'frontmatter') && isLasting(rule) && keyOfSource(rule);
    if (key)
      lines.push({ key, state: 'redirect', file: rule.place.file, to: findUnseenTarget(rule, findEntry) });
  }
  return lines;
}

/** Commands cannot read a loader's `redirect_from`, so the lock notes where such a rule leads. */
export function findUnseenTarget(
  rule: Rule,
  findEntry: (file: string) => Entry | undefined,
): UrlKey | undefined {
  return rule.origin === 'frontmatter' && findEntry(rule.place.file)?.source.loaded
    ? keyOfTarget(rule)
    : undefined;
}

function toLine({ kind, key, file, entry, of, isList, origin }: Owner): LockedUrl {
  if (isList) return { key, state: 'list', file, of };
  if (kind === 'file') return { key, state: 'file', file: origin === 'unexplained' ? undefined : file, of };
  if (kind === 'page' || !entry) {
    return {
      key,
      state: 'page',
      file,
      of,
      shows: entry && !entry.source.isPage ? entry.source.file : undefined,
    };
  }
  const { ending, slug, stem } = entry;
  if (!ending) return { key, state: 'entry', file, slug, stem };
  const by = ending.by === 'id' ? undefined : ending.by;
  return { key, state: 'entry', file, slug: ending.text, by, isDraft: findDraftMark(entry) !== undefined };
}
