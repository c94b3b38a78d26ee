import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { type DecodedText, decodeText, encodeText } from '../../core/files/text.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';

/** Undefined when there is no such file. Throws a `ProblemError` when there is one that cannot be opened. */
export async function readHostFile({ config }: Project, path: string): Promise<HostFile | undefined> {
  const file = toProjectFile(config.root, path);
  try {
    const bytes = await readFile(resolve(config.root, path));
    return { file, bytes, ...decodeText(bytes) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    const message = `This file cannot be opened (${code}), and redirects must be merged with it.`;
    const hint = 'Check its permissions, and that it is not a folder.';
    throw new ProblemError([createProblem('host-file-invalid', { file, message, hint })]);
  }
}

/**
 * New text for a file. Hosts read neither UTF-16 nor a BOM, so those become plain UTF-8. Other bytes that are not
 * UTF-8 stay as they are: one of them in a comment must not garble every accented path.
 */
export function encodeHostFile(text: string, found: HostFile | undefined): string | Uint8Array {
  return found?.encoding === 'windows-1252' ? encodeText(text, found.encoding) : text;
}

export interface HostFile extends DecodedText {
  /** As problems name it. */
  file: string;
  bytes: Uint8Array;
}
