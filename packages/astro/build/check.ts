import { createProblem, type Problem, settleProblems } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { planHosts, readHostSources } from '../../hosts/index.ts';
import { getSite } from '../analyze.ts';
import { createFailure } from '../report.ts';
import type { Session } from '../session.ts';

/** Fails before any page is rendered, if that is already certain. Everything else waits for the one report. */
export async function checkBeforeBuild(session: Session): Promise<void> {
  const { project, config } = session;
  const hostSources = await readHostSources(project, process.env);
  const site = await getSite(session, { foreignRules: hostSources.rules });
  const settle = (problems: Problem[]) => settleProblems(problems, project.options.checks);
  const problems = settle([...site.problems, ...hostSources.problems, ...checkFormats(site)]);
  if (!problems.some(({ severity, provisional }) => severity === 'error' && !provisional)) return;
  const hosts = await planHosts(site, hostSources, { isCi: isCi() });
  throw createFailure(settle([...problems, ...hosts.problems]), config.root);
}

export function isCi(): boolean {
  return !/^(?:|0|false)$/i.test(process.env.CI ?? '');
}

/** Without its integration, such a file would fail the build with a JavaScript syntax error. */
function checkFormats({ project, entries }: Site): Problem[] {
  return Object.entries({ '.mdx': 'mdx', '.mdoc': 'markdoc' }).flatMap(([extension, name]) => {
    if (project.config.integrations.includes(`@astrojs/${name}`)) return [];
    const entry = entries.find(
      ({ source, isDraft }) =>
        !isDraft && source.collection.mode === 'rendered' && source.file.endsWith(extension),
    );
    if (!entry) return [];
    return createProblem('file-unreadable', {
      file: entry.source.file,
      message: `Astro needs @astrojs/${name} to render ${extension} files.`,
      hint: `Leave them out with the collection's \`pattern\`, or add it:\n  npx astro add ${name}`,
    });
  });
}
