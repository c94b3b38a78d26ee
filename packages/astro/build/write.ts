import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { findDeployedCopy } from '../../hosts/index.ts';

/** Writes build output. It is made anew each time, so it needs none of the care that the lock gets. */
export function writeOutput(project: Project, outDir: string, changes: FileChange[]): void {
  const { root } = project.config;
  const copy = findDeployedCopy(project);
  for (const { file, content } of changes) {
    const path = resolve(root, file);
    write(root, path, content);
    if (copy && path.startsWith(outDir + sep)) write(root, copy + path.slice(outDir.length), content);
  }
}

/** Synchronous calls are several times faster than promises for thousands of small files. */
function write(root: string, path: string, content: FileChange['content']): void {
  try {
    if (content === undefined) rmSync(path, { force: true });
    else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  } catch (error) {
    const problem = createProblem('file-unwritable', {
      file: toProjectFile(root, path),
      message: `The file cannot be written (${(error as NodeJS.ErrnoException).code}).`,
      hint: 'Free the disk or check permissions, then build again.',
    });
    throw new ProblemError([problem]);
  }
}
