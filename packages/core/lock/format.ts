import { LOCK_FILE } from '../files/names.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { formatCommand } from '../problems/wording.ts';
import { compareText, compose, findPathFault, lastSegment, toKey, toPath, type UrlKey } from '../url/path.ts';
import type { LockSource } from './lock.ts';
import { isLive, LOCK_STATES, type Lock, type LockedUrl } from './lock.ts';

const VERSION = 1;
const HEADER = `permalock ${VERSION}
# Every URL this site has published. Commit this file; builds and \`npx permalock\` keep it up to date.
`;
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})/;

export function printLock(lock: Lock): string {
  const urls = [...lock.values()].sort((a, b) => compareText(a.key, b.key));
  return HEADER + urls.map(printLine).join('');
}

/** Never throws. Whatever cannot be read whole makes the lock unwritable, so that nothing in it is lost. */
export function parseLock(text: string): LockSource {
  const urls = new Map<UrlKey, LockedUrl>();
  const problems: Problem[] = [];
  const refuse = (line: number, message: string, hint = RESTORE) =>
    problems.push(createProblem('lock-invalid', { file: LOCK_FILE, line, message, hint }));
  let hasHeader = false;
  let conflictLine: number | undefined;
  let isInMergeBase = false;

  for (const [index, row] of text.split(text.includes('\r') ? /\r\n?|\n/ : '\n').entries()) {
    const content = row.trim();
    if (content === '' || content.startsWith('#')) continue;
    if (content[0] !== '/' && CONFLICT_MARKER.test(content)) {
      conflictLine ??= index + 1;
      isInMergeBase = content.startsWith('|');
    } else if (content.startsWith('permalock ')) {
      const version = Number(/^permalock (\d+)$/.exec(content)?.[1]);
      hasHeader = true;
      if (version === VERSION) continue;
      const newer = `The lock has format ${version}, from a newer release; this one reads format ${VERSION}.`;
      if (version > VERSION) refuse(index + 1, newer, 'Upgrade astro-permalock.');
      else refuse(index + 1, 'The format version cannot be read.');
      break;
    } else if (!hasHeader) break;
    else if (!isInMergeBase) {
      const url = parseLine(content, index + 1);
      if (typeof url === 'string') refuse(index + 1, `This line is damaged: ${url}.`);
      else if (outranks(url, urls.get(url.key))) urls.set(url.key, url);
    }
  }
  if (!hasHeader) refuse(1, `The lock does not start with \`permalock ${VERSION}\`.`);
  const isWritable = problems.length === 0;
  if (conflictLine !== undefined) {
    const hint = `Keep the URLs of both sides:\n  ${formatCommand('sync')}`;
    const message = 'The lock holds git conflict markers.';
    problems.push(createProblem('lock-conflict', { file: LOCK_FILE, line: conflictLine, message, hint }));
  }
  return { urls, text, isWritable, problems };
}

const RESTORE = `It was left as it is. Restore it:\n  git checkout HEAD -- ${LOCK_FILE}`;

function printLine({ key, state, file, slug, stem, by, isDraft, to }: LockedUrl): string {
  let line = `${escapeField(key)} ${state} ${file === undefined ? '-' : escapeField(file)}`;
  if (slug !== undefined && slug !== lastSegment(key)) line += ` slug=${escapeField(slug)}`;
  if (stem !== undefined) line += ` stem=${escapeField(stem)}`;
  if (by !== undefined) line += ` by=${escapeField(by)}`;
  if (isDraft) line += ' draft=built';
  if (to !== undefined) line += ` to=${escapeField(to)}`;
  return `${line}\n`;
}

/** The URL, or what is wrong with the line. */
function parseLine(content: string, line: number): LockedUrl | string {
  const isPlain = !/[^ !-$&-[\]-~]| {2}/.test(content);
  const fields = isPlain ? content.split(' ') : content.split(/[ \t]+/).map(unescapeField);
  const [path = '', stateName, file, ...attributes] = fields;
  const key = parseKey(path);
  const state = LOCK_STATES.find((name) => name === stateName);
  if (!key) return 'it does not start with a valid path';
  if (!state || !file) return 'it lacks a known state and an owner';
  const url: LockedUrl = {
    key,
    state,
    file: file === '-' ? undefined : isPlain ? file : file.replaceAll('\\', '/'),
    slug: state === 'entry' ? lastSegment(key) : undefined,
    line,
  };
  for (const attribute of attributes) {
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(attribute) ?? [];
    if (name === 'slug' || name === 'stem' || name === 'by') url[name] = value;
    else if (name === 'draft') url.isDraft = true;
    else if (name === 'to') url.to = parseKey(value);
    else return `\`${attribute.slice(0, 40)}\` is not part of the format`;
  }
  return state === 'moved' && !url.to ? 'it does not say where the URL moved' : url;
}

function parseKey(text: string): UrlKey | undefined {
  const path = toPath(text);
  // A page may be called `index.html/`, so a key is not shortened again.
  const key = path.endsWith('/') ? toKey(path) : (path as UrlKey);
  return text.startsWith('/') && !findPathFault(key) ? key : undefined;
}

/** After a merge one URL can have two lines. The one that knows more of its history wins, on either side. */
function outranks(url: LockedUrl, other: LockedUrl | undefined): boolean {
  if (!other) return true;
  const rank = (it: LockedUrl) =>
    it.state === 'moved' ? 3 : it.state === 'imported' ? 0 : isLive(it) ? 1 : 2;
  return (rank(url) - rank(other) || compareText(printLine(other), printLine(url))) > 0;
}

function escapeField(text: string): string {
  return /[^!-$&-~]/.test(text) ? text.replace(/[%\s\p{Cc}]/gu, encodeURIComponent) : text;
}

function unescapeField(text: string): string {
  try {
    return compose(text.includes('%') ? decodeURIComponent(text) : text);
  } catch {
    // An empty field is refused as damage by the caller.
    return '';
  }
}
