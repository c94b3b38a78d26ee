import { resolve, sep } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import { fixByOption } from '../../core/problems/fix.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';

/** A file in `hostsDir`, for the host and not for visitors. Throws a `ProblemError` if it would be published. */
export function toPrivateFile({ config, options }: Project, name: string, content: string): FileChange {
  const file = resolve(config.root, options.hostsDir, name);
  // With an adapter, only a part of the output folder is published.
  const published = [config.publicDir, config.adapter ? resolve(config.outDir, 'client') : config.outDir];
  if (!published.some((folder) => file.startsWith(folder + sep))) return { file, content };
  throw new ProblemError([
    createProblem('option-invalid', {
      file: config.configFile,
      message: `\`hostsDir\` lies in a published folder, where anyone could download ${name}.`,
      fixes: [fixByOption('Name another folder', config.configFile, "hostsDir: '.permalock'")],
    }),
  ]);
}
