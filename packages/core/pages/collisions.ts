import { addToGroup } from '../basics/group.ts';
import type { Entry } from '../content/entry.ts';
import { findField, isListed, placeOfEntry } from '../content/fields.ts';
import { type Fix, fixByHand, fixByOption } from '../problems/fix.ts';
import { createProblem, type Place, type Problem } from '../problems/problem.ts';
import { countOf } from '../problems/wording.ts';
import { scopeOf } from '../slugs/rules.ts';
import { runUserCode } from '../slugs/user-code.ts';
import { foldCase } from '../url/path.ts';
import { isSlugEnding } from './observed/endings.ts';
import type { Owner } from './owner.ts';
import { isDevOnly } from './page-facts.ts';

/** Reports claimants that would share a URL or, on some disk, an output file. `winners` has one for each key. */
export function findUrlCollisions(
  claimants: Owner[],
  winners: ReadonlyMap<string, Owner>,
  sharesOutputs: boolean,
): Problem[] {
  // In any collision, one did not get its key or has a capital in it. On most sites that leaves nothing to group.
  const hasLosers = winners.size < claimants.length;
  const odd = claimants.filter(
    (owner) => (hasLosers && winners.get(owner.key) !== owner) || foldCase(owner.key) !== owner.key,
  );
  const contested = new Set(odd.map(({ key }) => foldCase(key)));
  const suspects = odd.length > 0 ? claimants.filter(({ key }) => contested.has(foldCase(key))) : [];
  const groups = findRepeats(suspects, ({ key }) => foldCase(key));
  if (sharesOutputs) {
    const byOutput = findRepeats(claimants, ({ output }) => output && foldCase(output));
    groups.push(...byOutput.filter((group) => !haveOneKey(group)));
  }
  // Two files are Astro's business: it lets `public` win, and neither is a page.
  return groups.filter((group) => group.some(({ kind }) => kind !== 'file')).map(describeUrlCollision);
}

export function describeUrlCollision(group: Owner[]): Problem {
  const spellings = [...new Set(group.map(({ path }) => path))];
  const pages = countOf(group.length, 'page');
  const message = group.every(({ key }) => key === group[0]?.key)
    ? `${pages} would be at ${spellings[0]}, and only one can be:`
    : `${spellings.slice(0, 3).join(' and ')} would overwrite each other${haveOneKey(group) ? ' on macOS and Windows' : ''}:`;
  return describe('url-collision', group, { message, fixes: [fixByHand(adviseOnNames(group))] });
}

/** Reports entries that share a slug, unless they also share a URL and are reported for that. */
export function checkSlugs(
  claimants: Owner[],
  isTolerated: (namesakes: Owner[]) => boolean,
  problems: Problem[],
  configFile: string,
): void {
  const slugOf = ({ kind, entry }: Owner) => (kind === 'entry' && entry ? foldCase(entry.slug) : undefined);
  const findScope = ({ entry }: Owner) => entry && runUserCode(entry, problems, () => scopeOf(entry));
  for (const namesakes of findRepeats(claimants, slugOf)) {
    for (const group of findRepeats(namesakes, findScope)) {
      if (haveOneKey(group) || isOneObservedCollection(group)) continue;
      const problem = describeSlugCollision(group, configFile);
      problems.push(isTolerated(group) ? { ...problem, severity: 'warn' } : problem);
    }
  }
}

function describeSlugCollision(group: Owner[], configFile: string): Problem {
  const collections = new Set(group.map(({ entry }) => entry?.source.collection.name));
  const slugs = [...new Set(group.map(({ entry }) => `\`${entry?.slug}\``))].slice(0, 3);
  return describe('slug-collision', group, {
    message: `${countOf(group.length, 'entry', 'entries')} have the slug ${slugs.join(' or ')}:`,
    fixes: [
      fixByHand(adviseOnNames(group)),
      ...(collections.size === group.length
        ? [fixByOption('Or, if collections may share slugs', configFile, "slug: { unique: 'collection' }")]
        : []),
    ],
  });
}

/** Names what decides the URLs of these pages. */
function adviseOnNames(group: Owner[]): string {
  const entry = group.findLast(({ kind }) => kind === 'entry')?.entry;
  const field = entry && nameUrlField(entry);
  return field ? `Give all but one another \`${field}\`` : 'Rename all but one';
}

export function placeOfOwner({ entry, file, kind }: Owner): Place {
  return kind === 'entry' && entry ? placeOfEntry(entry) : { file };
}

/** Undefined when the name of its file, or the site's own code, decides an entry's URL. */
function nameUrlField({ source, ending }: Entry): string | undefined {
  if (ending?.by === 'title') return 'title';
  if (ending) return ending.by.split('field:')[1] ?? (isSlugEnding(ending) ? 'slug' : undefined);
  if (!isListed(source)) return 'slug';
  return findField(source, 'permalink') ?? findField(source, 'slug') ?? source.collection.fields.slug[0];
}

function describe(
  code: 'url-collision' | 'slug-collision',
  group: Owner[],
  words: { message: string; fixes: Fix[] },
) {
  const related = group.map((owner) => ({
    ...placeOfOwner(owner),
    note: isDevOnly(owner) ? `${owner.path} (draft)` : owner.path,
  }));
  const published = group.filter((owner) => !isDevOnly(owner));
  // The problem sits at an entry, where an editor can fix it.
  const lastEntry = group.findLastIndex(({ entry }) => entry);
  const { file, line } = related[Math.max(0, lastEntry)] ?? {};
  return createProblem(code, {
    file,
    line,
    ...words,
    related,
    subjects: group.map((owner) => owner.file),
    severity: published.length > 1 ? undefined : 'warn',
    provisional:
      published.filter(({ presumed }) => !presumed).length < 2 && published.length > 1 ? true : undefined,
  });
}

/** The site gave each its own page, so it has its own way of telling them apart. */
function isOneObservedCollection(group: Owner[]): boolean {
  const collection = group[0]?.entry?.source.collection.name;
  const isMember = (entry: Entry | undefined) => entry?.ending && entry.source.collection.name === collection;
  return group.every(({ entry }) => entry && !isListed(entry.source) && isMember(entry));
}

function haveOneKey(group: Owner[]): boolean {
  const first = foldCase(group[0]?.key ?? '');
  return group.every(({ key }) => foldCase(key) === first);
}

/** Allocates a list only where there is a repeat. */
function findRepeats(owners: Owner[], keyOf: (owner: Owner) => string | undefined): Owner[][] {
  const firsts = new Map<string, Owner>();
  const repeats = new Map<Owner, Owner[]>();
  for (const owner of owners) {
    const key = keyOf(owner);
    if (!key) continue;
    const first = firsts.get(key);
    if (first) addToGroup(repeats, first, owner);
    else firsts.set(key, owner);
  }
  return [...repeats].map(([first, rest]) => [first, ...rest]);
}
