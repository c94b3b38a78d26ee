import { compareText, findPathError, lastSegment, textToKey, type UrlKey } from '../url/path.ts';
import { escapeField } from './fields.ts';
import { isLive, LOCK_STATES, type LockedUrl, type LockState } from './lock.ts';

/** A URL's line, and below it one for each of its anchors. */
export function printLines(url: LockedUrl): string {
  const { key, state, file, slug, stem, by, isDraft, to, of, shows, wasFolder, isPinned, anchors } = url;
  let line = `${escapeField(key)} ${state} ${file === undefined ? '-' : escapeField(file)}`;
  if (slug !== undefined && slug !== lastSegment(key)) line += ` slug=${escapeField(slug)}`;
  if (stem !== undefined) line += ` stem=${escapeField(stem)}`;
  if (by !== undefined) line += ` by=${escapeField(by)}`;
  if (isDraft) line += ' draft=built';
  if (to !== undefined) line += ` to=${escapeField(to)}`;
  if (of !== undefined) line += ` of=${escapeField(of)}`;
  if (shows !== undefined) line += ` shows=${escapeField(shows)}`;
  if (wasFolder) line += ' was=folder';
  if (isPinned) line += ' pinned';
  for (const id of anchors?.toSorted(compareText) ?? [])
    line += `\n${escapeField(key)} anchor #${escapeField(id)}`;
  return `${line}\n`;
}

/** The URL, or what is wrong with the line. */
export function parseLine(fields: string[], line: number): LockedUrl | string {
  const { 0: path = '', 1: stateName, 2: file } = fields;
  const key = parseKey(path);
  const state = STATE_BY_NAME.get(stateName);
  if (!key) return 'it does not start with a valid path';
  if (!state || !file) return 'it lacks a known state and an owner';
  const url: LockedUrl = {
    key,
    state,
    file: file === '-' ? undefined : file.includes('\\') ? file.replaceAll('\\', '/') : file,
    slug: state === 'entry' ? lastSegment(key) : undefined,
    line,
  };
  for (const attribute of fields.slice(3)) {
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(attribute) ?? [];
    if (name === 'slug' || name === 'stem' || name === 'by' || name === 'shows') url[name] = value;
    else if (name === 'to' || name === 'of') url[name] = parseKey(value);
    else if (name === 'draft') url.isDraft = true;
    else if (attribute === 'was=folder') url.wasFolder = true;
    else if (attribute === 'pinned') url.isPinned = true;
    else return `\`${attribute.slice(0, 40)}\` is not part of the format`;
  }
  return state === 'moved' && !url.to ? 'it does not say where the URL moved' : url;
}

const STATE_BY_NAME = new Map<string | undefined, LockState>([
  ...LOCK_STATES.map((state) => [state, state] as const),
  // Format 1 knew only the lists that `paginate()` makes.
  ['paginated', 'list'],
]);

/** Undefined unless the text is a valid path. */
export function parseKey(text: string): UrlKey | undefined {
  // A page may be called `index.html/`, so the slash is put back before the path is made a key.
  const key = textToKey(text.endsWith('.html') ? `${text}/` : text);
  return text.startsWith('/') && !findPathError(key) ? key : undefined;
}

/** After a merge one URL can have two lines. The one that knows more of its history wins, on either side. */
export function chooseLine(a: LockedUrl, b: LockedUrl): LockedUrl {
  const rank = (url: LockedUrl) => {
    if (url.state === 'imported' || url.state === 'redirect') return 0;
    return isLive(url) ? 1 : url.state === 'moved' ? 3 : 2;
  };
  return (rank(a) - rank(b) || compareText(printLines(b), printLines(a))) > 0 ? a : b;
}
