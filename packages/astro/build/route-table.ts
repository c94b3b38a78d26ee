import { join } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { toPath } from '../../core/url/path.ts';
import { createRouteTable } from '../runtime/table.ts';

/** The file of the `routeTable` option. `files` are those already in the output folder. */
export function planRouteTable(
  site: Site,
  files: string[],
  outDir: string,
): { changes: FileChange[]; problems: Problem[] } {
  const { options, config } = site.project;
  if (!options.routeTable) return { changes: [], problems: [] };
  const name = toPath(options.routeTable).slice(1);
  if (files.includes(name)) {
    const problem = createProblem('output-conflict', {
      file: config.configFile,
      message: `The route table would replace ${name}, which is already part of the site.`,
      hint: "Give `routeTable` another name, such as 'routes.json'.",
    });
    return { changes: [], problems: [problem] };
  }
  const content = `${JSON.stringify(createRouteTable(site))}\n`;
  return { changes: [{ file: join(outDir, name), content }], problems: [] };
}
