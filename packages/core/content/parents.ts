import { suggestName } from '../problems/nearest.ts';
import type { Problem } from '../problems/problem.ts';
import type { Entry } from './entry.ts';
import { createEntryProblem, isListed, placeOfField, readField, toText } from './fields.ts';
import { stripExtension } from './id.ts';
import { isRecord } from './records.ts';

/** Sets `parent`, leaving no cycle. Returns the entries whose `parent` could not be honoured. */
export function linkParents(entries: Entry[], problems: Problem[]): Set<Entry> {
  const orphans = new Set<Entry>();
  const children = entries.filter(({ source }) => readField(source, 'parent') !== undefined);
  if (children.length === 0) return orphans;
  const find = createFinder(entries);
  for (const child of children) {
    const value = readField(child.source, 'parent');
    const name = (isRecord(value) ? `${value.collection}/${value.id}` : toText(value)) ?? '';
    const parent = find(name, child);
    if (parent && (!parent.isDraft || child.isDraft)) child.parent = parent;
    else if (isListed(child.source)) {
      const message = `The parent \`${name}\` ${parent ? 'is a draft' : 'is no entry in this locale'}.`;
      // Each suggestion reads every entry, so only as many are made as a reader will see.
      const nearest =
        !parent &&
        orphans.size < 20 &&
        suggestName(
          name,
          entries.map(({ localId }) => localId),
        );
      const hint = nearest || 'Name a published entry by its file name or slug, or remove `parent`.';
      problems.push(createEntryProblem('parent-missing', child, { field: 'parent', message, hint }));
      orphans.add(child);
    }
  }
  for (const cycle of findCycles(children)) {
    for (const entry of cycle) {
      entry.parent = undefined;
      orphans.add(entry);
    }
    const [first] = cycle;
    if (!first || !isListed(first.source)) continue;
    const message =
      cycle.length === 1 ? 'This entry is its own parent.' : 'These entries are each above the other:';
    problems.push({
      ...createEntryProblem('parent-cycle', first, {
        field: 'parent',
        message,
        hint: 'Remove one `parent`.',
      }),
      related: cycle.map(({ source }) => placeOfField(source, 'parent')),
    });
  }
  return orphans;
}

/** Finds by file name, id or slug: first in the child's collection, then as `collection/name`. */
function createFinder(entries: Entry[]): (name: string, child: Entry) => Entry | undefined {
  const index = new Map<string, Entry>();
  const keyOf = (entry: Entry, name: string) => `${entry.locale?.name}\n${name}`;
  const namings: ((entry: Entry) => string | undefined)[] = [
    (entry) => entry.translationKey,
    (entry) => entry.slug,
    (entry) => entry.id,
    (entry) => stripExtension(entry.source.name),
    (entry) => entry.localId,
  ];
  // Later names win, and a published entry wins over a draft.
  for (const group of [entries.filter(({ isDraft }) => isDraft), entries.filter(({ isDraft }) => !isDraft)]) {
    for (const nameOf of namings) {
      for (const entry of group) {
        const name = nameOf(entry);
        if (name) index.set(keyOf(entry, `${entry.source.collection.name}/${name}`), entry);
      }
    }
  }
  return (text, child) => {
    const name = text.replace(/^\/|\/$|\.(?:mdx?|markdown|mdoc)$/g, '');
    return (
      index.get(keyOf(child, `${child.source.collection.name}/${name}`)) ?? index.get(keyOf(child, name))
    );
  };
}

function findCycles(children: Entry[]): Entry[][] {
  const walkOf = new Map<Entry, Entry>();
  const cycles: Entry[][] = [];
  for (const start of children) {
    const walk: Entry[] = [];
    let entry: Entry | undefined = start;
    for (; entry && !walkOf.has(entry); entry = entry.parent) {
      walkOf.set(entry, start);
      walk.push(entry);
    }
    if (entry && walk.length > 0 && walkOf.get(entry) === start) cycles.push(walk.slice(walk.indexOf(entry)));
  }
  return cycles;
}
