import type { Project } from '../../config/project.ts';
import type { Entry } from '../../content/entry.ts';
import { findFieldLine } from '../../content/front-matter.ts';
import { fixByHand, fixByOption } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { quoteScript, toProperty } from '../../problems/wording.ts';
import type { Route } from '../owner.ts';

/** For a collection that has no built page, and that `route` may serve on demand. */
export function describeUnguarded(name: string, route: Route): string {
  return `\`${name}\` is not guarded: if ${route.pattern} serves it on demand, no build sees its URLs. To guard it, set \`${printPatternOption(name, route)}\`.`;
}

/** For a collection that has no built page, on a site with pages that show no entry. */
export function describeUnmatched(name: string): string {
  return `No page was matched to \`${name}\`. If it is data only, set \`collections: { ${toProperty(name)}: false }\`; if not, give it a \`permalink\`.`;
}

/** For an entry with no page, if it lists old URLs. `route` may serve it on demand. */
export function describeUntied(
  { config }: Project,
  { source, oldUrls }: Entry,
  route: Route | undefined,
): Problem[] {
  // A person's or a note's `aliases` are other names, not paths.
  const field = oldUrls.find(({ text, field }) => field !== 'aliases' || text.includes('/'))?.field;
  if (!field) return [];
  const place = { file: source.file, line: findFieldLine(source, field) };
  return [
    createProblem('entry-untied', {
      ...place,
      message: `\`${field}\` needs this entry's URL, and no built page shows this entry.`,
      fixes: [
        ...(route
          ? [
              fixByOption(
                'If it is served on demand, give the pattern of its URLs',
                config.configFile,
                printPatternOption(source.collection.name, route),
              ),
            ]
          : []),
        fixByHand(
          "If it has a page, pass the entry to that page in the `props` of the route's `getStaticPaths`",
          place,
        ),
        fixByOption(
          'If its collection has no pages, mark it as data',
          config.configFile,
          `collections: { ${toProperty(source.collection.name)}: false }`,
        ),
      ],
    }),
  ];
}

/** The on-demand route that is named after the collection, or else the first. */
export function findOnDemandRoute(routes: Route[], collection: string): Route | undefined {
  const open = routes.filter(({ type, matcher, isOnDemand }) => type === 'page' && matcher && isOnDemand);
  return open.find(({ pattern }) => pattern.includes(`/${collection.replace(/s$/, '')}`)) ?? open[0];
}

function printPatternOption(name: string, route: Route): string {
  const permalink = route.pattern
    .replace(/\[[^\]]+\](?=[^[]*$)/, ':slug')
    .replace(/\[(?:lang|locale)\]/, ':locale')
    .replace(/\[(?:\.\.\.)?([^\]]+)\]/g, ':$1');
  return `collections: { ${toProperty(name)}: { permalink: ${quoteScript(permalink)}, render: false } }`;
}
