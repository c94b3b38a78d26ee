import type { Project } from '../../config/project.ts';
import type { Entry } from '../../content/entry.ts';
import { isListed } from '../../content/fields.ts';
import { findFieldLine } from '../../content/front-matter.ts';
import { groupBy } from '../../group.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import type { Past } from '../../slugs/claims.ts';
import { toKey } from '../../url/path.ts';
import type { BuildOutput, KnownOwners, Owner } from '../owner.ts';
import { predictEntries } from './predict.ts';
import { looksUnpublished } from './tails.ts';
import { tieEntries } from './tie.ts';

export interface ObserveInput {
  project: Project;
  entries: Entry[];
  fixed: Owner[];
  past: Past;
  known: KnownOwners | undefined;
  built: BuildOutput | undefined;
}

/** Finds the pages of entries whose URLs the site decides: in the build if there is one, else from the lock. */
export function observeEntries(input: ObserveInput): {
  owners: Owner[];
  problems: Problem[];
  notes: string[];
} {
  const { project, past, built } = input;
  const entries = input.entries.filter(({ source }) => !isListed(source) && !source.isPage);
  if (entries.length === 0) return { owners: [], problems: [], notes: [] };
  if (!built) return { ...predictEntries(project, entries, past, input.known), notes: [] };

  const decided = new Set(
    [...input.fixed, ...input.entries].flatMap(({ path }) => (path ? toKey(path) : [])),
  );
  const pages = built.pages.filter(({ path, isFallback }) => !isFallback && !decided.has(toKey(path)));
  const { owners, doubtful, problems } = tieEntries(project, entries, pages, past.lock);
  const tiedPages = new Set(owners.map((owner) => owner.built));
  const routesWithSpare = new Set(pages.filter((page) => !tiedPages.has(page)).map(({ route }) => route));
  const mayHaveSpare = new Set(
    owners
      .filter((owner) => routesWithSpare.has(owner.built?.route ?? ''))
      .map(({ entry }) => entry?.source.collection.name),
  );
  const pageless: string[] = [];
  for (const [{ name }, members] of groupBy(entries, ({ source }) => source.collection)) {
    const hasPages = members.some(({ path }) => path);
    const untied = members.filter((entry) => !entry.path && !looksUnpublished(entry));
    const isCollection = untied.some(({ source }) => /(?:^|\/)(?:content|data)\/[^/]+\//.test(source.file));
    if (!hasPages && isCollection) pageless.push(name);
    // Where every page of a collection's routes is accounted for, the site filtered the other entries out.
    const isFiltered = (entry: Entry) => hasPages && !mayHaveSpare.has(name) && !doubtful.has(entry);
    for (const entry of untied) if (!isFiltered(entry)) problems.push(...describeUntied(entry));
  }
  const notes = pageless.map(
    (name) =>
      `No page was matched to \`${name}\`. If it is data only, set \`collections: { ${name}: false }\`; if not, give it a \`permalink\`.`,
  );
  return { owners, problems, notes };
}

function describeUntied({ source, oldUrls }: Entry): Problem[] {
  // A person's or a note's `aliases` are other names, not paths.
  const field = oldUrls.find(({ text, field }) => field !== 'aliases' || text.includes('/'))?.field;
  if (!field) return [];
  const { name } = source.collection;
  return [
    createProblem('entry-untied', {
      file: source.file,
      line: findFieldLine(source, field),
      message: `\`${field}\` needs this entry's URL, and no built page is certain to be its own.`,
      hint: `Tell Permalock the pattern of its URLs:\n  collections: { ${name}: { permalink: '/${name}/:slug', render: false } }`,
    }),
  ];
}
