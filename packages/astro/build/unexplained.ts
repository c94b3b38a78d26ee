import { fixByHand, fixByOption } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf, quoteScript } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';

/** Warns of HTML files that nothing accounts for. It does so once: from the next build on, the lock knows them. */
export function reportUnexplained({ project, registry, lock, sources }: Site): Problem[] {
  const files = [...registry.owners.values()].filter(
    ({ origin, key }) => origin === 'unexplained' && lock.has(key) && !sources.lock.urls.has(key),
  );
  if (files.length === 0) return [];
  const globs = [
    ...project.options.ignore,
    ...new Set(files.map(({ key }) => key.replace(/^(\/[^/]+)\/.*/, '$1/**'))),
  ];
  return [
    createProblem('page-unexplained', {
      file: files[0]?.file,
      message: `The output has ${countOf(files.length, 'HTML file')} that no route or public file made, most likely from an integration:`,
      related: files.map(({ file, path }) => ({ file, note: path })),
      fixes: [
        fixByOption(
          'If nobody links there, leave such files out of the lock',
          project.config.configFile,
          `ignore: [${globs.map(quoteScript).join(', ')}]`,
        ),
        fixByHand(
          'Otherwise nothing needs doing: they are guarded from now on, but not listed in the sitemap',
        ),
      ],
    }),
  ];
}
