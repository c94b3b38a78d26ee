import type { Project } from '../../config/project.ts';
import { placeOfEntry, placeOfField } from '../../content/fields.ts';
import { findFieldLine } from '../../content/front-matter.ts';
import { findDraftMark } from '../../content/marks.ts';
import { LOCK_FILE } from '../../files/names.ts';
import { isPage, type LockedUrl } from '../../lock/lock.ts';
import { type Fix, fixByCommand } from '../../problems/fix.ts';
import type { Place } from '../../problems/problem.ts';
import { typePath } from '../../problems/wording.ts';
import type { SitePath } from '../../url/path.ts';
import type { Loss } from '../homes.ts';

/** A locked URL as the site spelt it. */
export function showPath(url: LockedUrl, { urls }: Project): SitePath {
  return url.state === 'file'
    ? url.key
    : isPage(url) && url.state !== 'list'
      ? urls.pagePath(url.key)
      : urls.guessPath(url.key);
}

/** The line that caused a loss, where that is known, and else the URL's line in the lock. */
export function placeOfLoss({ kind, url, entry }: Loss): Place {
  if (kind === 'moved') return placeOfEntry(entry);
  const mark = url.state === 'entry' && entry && findDraftMark(entry);
  if (mark === 'draft' && entry) return placeOfField(entry.source, 'draft');
  if (mark && entry) return { file: entry.source.file, line: findFieldLine(entry.source, 'published') };
  return { file: LOCK_FILE, line: url.line };
}

/** `move` or `retire` for one URL. Where only a deploy's record has it, the command must be told that it is no typo. */
export function fixUrl(
  label: string,
  command: 'move' | 'retire',
  url: LockedUrl,
  project: Project,
  ...rest: string[]
): Fix {
  return fixByCommand(
    label,
    command,
    typePath(showPath(url, project)),
    ...rest,
    ...(url.isFromRecord ? ['--published'] : []),
  );
}

export function fixByForgetting(label: string, urls: LockedUrl[], project: Project): Fix {
  const paths = urls.map((url) => typePath(showPath(url, project)));
  return fixByCommand(
    label,
    'forget',
    ...paths,
    ...(urls.some(({ isFromRecord }) => isFromRecord) ? ['--published'] : []),
  );
}
