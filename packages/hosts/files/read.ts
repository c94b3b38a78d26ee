import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { decodeText } from '../../core/files/text.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { toProjectFile } from '../../core/site/config.ts';
import type { Project } from '../../core/site/project.ts';

/** Undefined when there is no such file. Throws a `ProblemError` when there is one that cannot be opened. */
export async function readHostFile({ config }: Project, path: string): Promise<HostFile | undefined> {
  const file = toProjectFile(config.root, path);
  try {
    const bytes = await readFile(resolve(config.root, path));
    return { file, bytes, text: decodeText(bytes).text };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    const message = `This file cannot be opened (${code}), and redirects must be merged with it.`;
    const hint = 'Check its permissions, and that it is not a folder.';
    throw new ProblemError([createProblem('host-file-invalid', { file, message, hint })]);
  }
}

export interface HostFile {
  /** As problems name it. */
  file: string;
  bytes: Uint8Array;
  text: string;
}
