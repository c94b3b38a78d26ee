import { groupBy } from '../../core/basics/group.ts';
import type { ProblemCode } from '../../core/problems/codes.ts';
import { fixByOption } from '../../core/problems/fix.ts';
import { createProblem, formatPlace, type Place, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { decodePath, toKey } from '../../core/url/path.ts';
import type { FactsByOutput } from '../html/page.ts';
import { createDescriber, isFixedByCommand, type WrongLink } from './describe.ts';
import type { Finding } from './findings.ts';
import { createTracer, type Tracer } from './trace.ts';

/** One problem for each place where a wrong URL was written, or for many that have one cause. */
export function reportFindings(site: Site, facts: FactsByOutput, findings: Finding[]): Problem[] {
  const trace = createTracer(site.project);
  const describe = createDescriber(site, facts);
  const folders = new Set([...site.registry.owners.keys()].map(findTopFolder));
  const findUnbuiltFolder = ({ error }: Mistake) => {
    const folder =
      error.kind === 'missing' &&
      error.path.lastIndexOf('/', error.path.length - 2) > 0 &&
      findTopFolder(error.path);
    return folder && !folders.has(folder) ? folder : undefined;
  };

  function report(first: Mistake, others: Mistake[]): Problem {
    const { subject, what, fixes } = describe(first);
    const pages = first.pageCount > 1 ? ` and ${countOf(first.pageCount - 1, 'other page')}` : '';
    const more = others.length > 0 ? ` The same goes for ${countOf(others.length, 'other link')}.` : '';
    const folder = others.length > 0 && findUnbuiltFolder(first);
    if (folder) {
      const globs = [...site.project.options.servedElsewhere, `${folder}/**`].map((glob) =>
        JSON.stringify(glob),
      );
      const label = `If a proxy or another build serves ${folder}, say so`;
      fixes.push(
        fixByOption(label, site.project.config.configFile, `servedElsewhere: [${globs.join(', ')}]`),
      );
    }
    const isFromCode = others.length > 0 && first.places.length === 0;
    return createProblem(first.code, {
      ...(isFromCode ? { file: findRoute(first) } : locate(first)),
      message: `${subject} ${first.role === 'item' ? 'in' : 'on'} ${first.owner.path}${pages} ${what}.${more}`,
      fixes,
      related: [
        ...first.places.slice(1).map(({ file, line }) => ({ file, line, note: 'also written here' })),
        ...others.map((other) => ({ ...locate(other), note: other.href })),
      ],
    });
  }

  const mistakes = findings.flatMap((finding) => splitByPlace(finding, trace));
  const byCause = groupBy(mistakes, (mistake) => {
    const cause = findUnbuiltFolder(mistake) ?? findCause(site, mistake);
    return cause === undefined ? mistake : `${mistake.code} ${mistake.error.kind} ${cause}`;
  });
  return [...byCause.values()].flatMap((same) => {
    const [first, ...others] = same;
    // A few broken links are easier to follow one by one, and may have nothing to do with each other.
    const isFew = first?.role === 'link' && first.error.kind !== 'slash' && same.length < 5;
    return first && !isFew ? report(first, others) : same.map((mistake) => report(mistake, []));
  });
}

function splitByPlace({ uses, pageCount, ...finding }: Finding, trace: Tracer): Mistake[] {
  const all = uses.map((use) => ({
    ...finding,
    ...use,
    places: trace(use.owner, finding.href, finding.role),
  }));
  const traced = all.filter(({ places }) => places.length > 0);
  // Where a link has a source, the pages that do not lead to it show an excerpt or a copy of one that does.
  const groups = [
    ...groupBy(traced.length > 0 ? traced : all, ({ places }) => formatPlace(places[0] ?? {})).values(),
  ];
  return groups.flatMap(([first, ...others]) => {
    const isOnlyPlace = groups.length === 1 && others.length + 1 === all.length;
    return first ? { ...first, pageCount: isOnlyPlace ? pageCount : others.length + 1 } : [];
  });
}

/** Names what several wrong URLs may have in common. Undefined when each needs a fix of its own. */
function findCause(site: Site, mistake: Mistake): string | undefined {
  const { role, error, places } = mistake;
  if (isFixedByCommand(site, mistake)) return 'permalock fix';
  if (lacksLeadingSlash(site, mistake)) return 'leading slash';
  // Code puts these together. It is shared by all routes, or else belongs to one.
  if (!places[0])
    return error.kind === 'slash' || error.kind === 'localhost' ? role : `${role} ${findRoute(mistake)}`;
  return error.kind === 'slash' ? places[0].file : undefined;
}

/** `img/logo.png` is found from the home page, and from no page in a folder. */
function lacksLeadingSlash({ registry }: Site, { error, href }: Mistake): boolean {
  const path = /^[^/.?#:][^?#:]*/.exec(href)?.[0];
  return error.kind === 'missing' && !!path && !!registry.find(toKey(decodePath(`/${path}`)));
}

function locate({ places: [place], owner }: Mistake): Place {
  return place ? { file: place.file, line: place.line } : { file: owner.file };
}

function findRoute({ owner }: Mistake): string {
  // The route of a collection that Permalock renders is not among the site's files.
  return owner.entry?.source.collection.layout ?? owner.built?.route ?? owner.file;
}

function findTopFolder(path: string): string {
  return path.split('/', 2).join('/');
}

/** A wrong URL at one place in the source. */
interface Mistake extends WrongLink {
  code: ProblemCode;
  pageCount: number;
}
