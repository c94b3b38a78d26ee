import type { ContentFile } from '../content/entry.ts';
import { isLive, type Lock, type LockedUrl } from '../lock/lock.ts';

/**
 * The live lines of a lock, but for those of the Markdown entries that were scanned. On a large site that leaves few.
 * The last answer for each lock is kept, so neither argument may be changed afterwards.
 */
export function listUnscannedLines(lock: Lock, content: ContentFile[]): LockedUrl[] {
  const known = answers.get(lock);
  if (known?.content === content) return known.lines;
  const files = new Set<string | undefined>(content.map(({ file }) => file));
  const lines = [...lock.values()].filter((line) =>
    line.state === 'entry' ? !files.has(line.file) : isLive(line),
  );
  answers.set(lock, { content, lines });
  return lines;
}

const answers = new WeakMap<Lock, { content: ContentFile[]; lines: LockedUrl[] }>();
