import { createHash } from 'node:crypto';
import { decodePath, toKey, type UrlKey } from '../url/path.ts';

/** A dropped lock line looks the same whether or not it was meant. This file, one `URL reason` a line, tells. */
export const FORGOTTEN_FILE = 'permalinks.forgotten';

/** One use of `permalock forget`. */
export interface Forgetting {
  /** Tells this line from every other, an equal one further down included. It reveals nothing of the line. */
  id: string;
  /** A key, or a section that ends in `/*`. */
  url: UrlKey;
  reason: string | undefined;
}

export function parseForgotten(text: string): Forgetting[] {
  const counts = new Map<string, number>();
  return text.split(/\r\n?|\n/).flatMap((line) => {
    const [, typed, reason] = /^\s*(\/\S*)\s*(\S.*?)?\s*$/.exec(line) ?? [];
    if (!typed) return [];
    const url = toKey(decodePath(typed));
    const count = (counts.get(url) ?? 0) + 1;
    counts.set(url, count);
    return {
      id: createHash('sha256').update(`${count} ${url}`).digest('base64url').slice(0, 12),
      url,
      reason,
    };
  });
}

/** Finds the last of the lines that names a key, or else a section that holds it. */
export function indexForgotten(lines: Forgetting[]): (key: string) => Forgetting | undefined {
  const byUrl = new Map<string, Forgetting>(lines.map((line) => [line.url, line]));
  if (byUrl.size === 0) return () => undefined;
  return (key) => {
    const sections = key.split('/').map((_, index, parts) => `${parts.slice(0, index + 1).join('/')}/*`);
    return [key, ...sections].map((url) => byUrl.get(url)).find(Boolean);
  };
}
