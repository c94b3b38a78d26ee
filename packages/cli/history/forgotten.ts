import { join } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import { readFileAtRef } from '../../core/files/git.ts';
import { readIfPresent } from '../../core/files/journal.ts';
import { decodeText, encodeText } from '../../core/files/text.ts';
import { FORGOTTEN_FILE, indexForgotten, parseForgotten } from '../../core/lock/forgotten.ts';
import { typePath } from '../../core/problems/wording.ts';
import type { UrlKey } from '../../core/url/path.ts';

/** Notes that URLs are dropped on purpose. They may end in `/*`. */
export function planForgotten(root: string, urls: UrlKey[], reason = ''): FileChange {
  const bytes = readIfPresent(join(root, FORGOTTEN_FILE));
  const { text, encoding } = decodeText(bytes ?? Buffer.from(HEADER));
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = urls.map(
    (url) => `${typePath(url)} ${reason.replace(/[\s\p{Cc}]+/gu, ' ').trim()}`.trimEnd() + eol,
  );
  const content = text + (/[^\n]$/.test(text) ? eol : '') + lines.join('');
  return { file: FORGOTTEN_FILE, content: encodeText(content, encoding), expected: bytes };
}

/** Finds the reason given for a URL since a git ref, when the site was in `folder`. An older one was for an earlier loss. */
export function readReasonsSince(
  root: string,
  ref: string,
  folder = '.',
): (key: UrlKey) => string | undefined {
  const parse = (bytes: Uint8Array | null | undefined) => parseForgotten(bytes ? decodeText(bytes).text : '');
  const old = new Set(parse(readFileAtRef(root, ref, `${folder}/${FORGOTTEN_FILE}`)).map(({ id }) => id));
  const lines = parse(readIfPresent(join(root, FORGOTTEN_FILE)));
  const find = indexForgotten(lines.filter(({ id, reason }) => reason && !old.has(id)));
  return (key) => find(key)?.reason;
}

const HEADER = '# URLs that were dropped from permalinks.lock on purpose, and why. Commit this file.\n';
