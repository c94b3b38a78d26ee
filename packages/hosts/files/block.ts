import { join } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import { encodeHostFile, readHostFile } from './read.ts';

/**
 * Opens a file of lines that the user, an adapter and Permalock all add to: the one in the output folder,
 * or without a build the one in the public folder.
 */
export async function openSharedFile(
  project: Project,
  folder: string | undefined,
  name: string,
): Promise<SharedFile> {
  const file = join(folder ?? project.config.publicDir, name);
  const found =
    (await readHostFile(project, file)) ??
    (await readHostFile(project, join(project.config.publicDir, name)));
  const text = found?.text ?? '';
  const lines = text.replace(BLOCK, '').split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  return {
    lines,
    save(next) {
      if (!found && next.length === 0) return [];
      const end = text.includes('\r\n') ? '\r\n' : '\n';
      return [{ file, content: encodeHostFile(next.length > 0 ? next.join(end) + end : '', found) }];
    },
  };
}

/** Marks lines as Permalock's, so that the next run replaces them. */
export function toBlock(lines: string[]): string[] {
  return lines.length > 0 ? [BEGIN, ...lines, END] : [];
}

/** The text without Permalock's lines, and every other line at the number it had. */
export function blankBlocks(text: string): string {
  return text.replace(BLOCK, (block) => block.replace(/[^\r\n]+/g, ''));
}

export const GENERATED = 'Written by astro-permalock. Edits are lost at the next build.';

const BEGIN = '# BEGIN permalock';
const END = '# END permalock';
const BLOCK = new RegExp(`^${BEGIN}$[^]*?^${END}$(?:\\r\\n?|\\n)?`, 'gm');

export interface SharedFile {
  /** The lines that are not Permalock's. */
  lines: string[];
  save(lines: string[]): FileChange[];
}
