import { addToGroup } from '../basics/group.ts';
import { LOCK_FILE } from '../files/names.ts';
import { type Fix, fixByCommand, fixByHand } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { compareText, type UrlKey } from '../url/path.ts';
import { splitFields } from './fields.ts';
import { addHeaderLine, EMPTY_HEADER, type LockHeader, printHeader } from './header.ts';
import { parseKey, parseLine, printLines } from './line.ts';
import type { Lock, LockedUrl, LockSource } from './lock.ts';
import { toLock } from './sorted.ts';

/** Format 2 only adds kinds of line to format 1, so one reader takes both. */
export const LOCK_VERSION = 2;

const INTRODUCTION = `permalock ${LOCK_VERSION}
# Every URL this site has published. Commit this file; builds and \`npx permalock\` keep it up to date.
`;
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})/;

export function printLock(lock: Lock, header: LockHeader = EMPTY_HEADER): string {
  const urls = [...lock.values()].sort((a, b) => compareText(a.key, b.key));
  return INTRODUCTION + printHeader(header) + urls.map(printLines).join('');
}

/** The header alone, which takes a small part of the time. */
export function parseLockHeader(text: string): LockHeader {
  let rows = '';
  for (const row of listRows(text)) if (row[0] !== '/') rows += `${row}\n`;
  return parseLock(rows).header;
}

/** Never throws. Whatever cannot be read whole makes the lock unwritable, so that nothing in it is lost. */
export function parseLock(text: string): LockSource {
  const lines: LockedUrl[] = [];
  const anchors = new Map<UrlKey, string[]>();
  const problems: Problem[] = [];
  const refuse = (line: number, message: string, fix = RESTORE) =>
    problems.push(createProblem('lock-invalid', { file: LOCK_FILE, line, message, fixes: [fix] }));
  let header = EMPTY_HEADER;
  let version: number | undefined;
  let conflictLine: number | undefined;
  let isInMergeBase = false;

  function readLine(fields: string[], line: number): string | undefined {
    const first = fields[0] ?? '';
    if (first === 'settings' || first === 'collection') {
      const next = addHeaderLine(header, fields);
      header = next ?? header;
      return next ? undefined : `it is not a whole \`${first}\` line`;
    }
    if (fields[1] === 'anchor') {
      const id = fields[2];
      const key = parseKey(first);
      if (!key || !id?.startsWith('#') || fields.length > 3) return 'it is not a path and one anchor';
      return void addToGroup(anchors, key, id.slice(1));
    }
    const url = parseLine(fields, line);
    return typeof url === 'string' ? url : void lines.push(url);
  }

  let line = 0;
  for (const row of listRows(text)) {
    line++;
    const content = row.trim();
    if (content === '' || content.startsWith('#')) continue;
    if (content[0] !== '/' && CONFLICT_MARKER.test(content)) {
      conflictLine ??= line;
      isInMergeBase = content.startsWith('|');
    } else if (content.startsWith('permalock ')) {
      version = Number(/^permalock (\d+)$/.exec(content)?.[1]);
      if (version >= 1 && version <= LOCK_VERSION) continue;
      const newer = `The lock has format ${version}, from a newer release; this one reads formats up to ${LOCK_VERSION}.`;
      if (version > LOCK_VERSION) refuse(line, newer, fixByHand('Upgrade astro-permalock'));
      else refuse(line, 'The format version cannot be read.');
      break;
    } else if (version === undefined) break;
    else if (!isInMergeBase) {
      const damage = readLine(splitFields(content), line);
      if (damage) refuse(line, `This line is damaged: ${damage}.`);
    }
  }
  const urls = toLock(lines);
  // After a merge, an anchor may be left without its page's line. Then the page was dropped, and its anchors too.
  for (const [key, ids] of anchors) Object.assign(urls.get(key) ?? {}, { anchors: [...new Set(ids)] });
  if (version === undefined) refuse(1, `The lock does not start with \`permalock ${LOCK_VERSION}\`.`);

  const isWritable = problems.length === 0;
  if (conflictLine !== undefined) {
    const fixes = [fixByCommand('Keep the URLs of both sides', 'sync')];
    const message = 'The lock holds git conflict markers.';
    problems.push(createProblem('lock-conflict', { file: LOCK_FILE, line: conflictLine, message, fixes }));
  }
  return { urls, header, version, text, isWritable, problems };
}

/** One at a time, so that the garbage collector need not keep them all. */
function* listRows(text: string): Generator<string> {
  const plain = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  for (let start = 0, end = 0; start < plain.length; start = end + 1) {
    end = plain.indexOf('\n', start);
    if (end < 0) end = plain.length;
    yield plain.slice(start, end);
  }
}

const RESTORE: Fix = {
  label: 'It was left as it is. Restore it',
  command: `git checkout HEAD -- ${LOCK_FILE}`,
};
