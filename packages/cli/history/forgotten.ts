import { join } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import { readFileAtRef } from '../../core/files/git.ts';
import { readIfPresent } from '../../core/files/journal.ts';
import { decodeText, encodeText } from '../../core/files/text.ts';
import { typePath } from '../../core/problems/wording.ts';
import { decodePath, toKey, type UrlKey } from '../../core/url/path.ts';

/** A dropped lock line looks the same whether or not it was meant. This file, one `URL reason` a line, tells. */
export const FORGOTTEN_FILE = 'permalinks.forgotten';

/** `urls` may end in `/*`. */
export function planReasons(root: string, urls: UrlKey[], reason: string): FileChange {
  const bytes = readIfPresent(join(root, FORGOTTEN_FILE));
  const { text, encoding } = decodeText(bytes ?? Buffer.from(HEADER));
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = urls.map((url) => `${typePath(url)} ${reason.replace(/[\s\p{Cc}]+/gu, ' ').trim()}${eol}`);
  const content = text + (/[^\n]$/.test(text) ? eol : '') + lines.join('');
  return { file: FORGOTTEN_FILE, content: encodeText(content, encoding), expected: bytes };
}

/** Finds the reason given for a URL since a git ref. An older one was for an earlier loss. */
export function readReasonsSince(root: string, ref: string): (key: UrlKey) => string | undefined {
  const toLines = (bytes: Uint8Array | null | undefined) =>
    bytes ? decodeText(bytes).text.split(/\r\n?|\n/) : [];
  const old = new Map<string, number>();
  for (const line of toLines(readFileAtRef(root, ref, FORGOTTEN_FILE)))
    old.set(line, (old.get(line) ?? 0) + 1);
  const reasons = new Map<string, string>();
  for (const line of toLines(readIfPresent(join(root, FORGOTTEN_FILE)))) {
    const [, url, reason] = /^\s*(\/\S*)\s+(\S.*)$/.exec(line) ?? [];
    const copies = old.get(line) ?? 0;
    if (copies > 0) old.set(line, copies - 1);
    else if (url && reason) reasons.set(toKey(decodePath(url)), reason.trim());
  }
  return (key) => {
    const sections = key.split('/').map((_, index, parts) => `${parts.slice(0, index + 1).join('/')}/*`);
    return [key, ...sections].map((url) => reasons.get(url)).find(Boolean);
  };
}

const HEADER =
  '# URLs that were dropped from permalinks.lock on purpose, and why. `permalock check --against` reads this.\n';
