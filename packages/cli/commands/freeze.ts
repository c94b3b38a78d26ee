import type { Command } from 'commander';
import { groupBy } from '../../core/basics/group.ts';
import type { Entry } from '../../core/content/entry.ts';
import { findField, isListed } from '../../core/content/fields.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import { createTextEdits } from '../edit/files.ts';
import { nameField } from '../edit/relocate.ts';
import { type Edit, type EditFlags, runEdit } from '../edit/run.ts';
import { addEditFlags } from '../shell/arguments.ts';
import { listSome } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command.description("Write each published entry's current slug into its front matter. No URL moves.");
  addEditFlags(command).action((flags: EditFlags) =>
    runEdit(terminal, flags, ({ site }) => planFreeze(site)),
  );
}

function planFreeze(site: Site): Edit {
  const texts = createTextEdits();
  const open = site.entries.filter(
    ({ source, slug, isDraft }) =>
      !source.isPage &&
      !source.loaded &&
      !source.error &&
      !isDraft &&
      slug !== '' &&
      !findField(source, 'slug'),
  );
  const findObstacle = createObstacleFinder(site, open);
  const skipped: { file: string; reason: string }[] = [];
  for (const entry of open) {
    const { source } = entry;
    const reason = findObstacle(entry);
    const name = isListed(source) ? nameField(entry, 'slug') : 'slug';
    if (reason) skipped.push({ file: source.file, reason });
    else if (name) texts.setField(source, name, isListed(source) ? entry.slug : entry.id);
  }
  const changes = texts.list();
  const left = [...groupBy(skipped, ({ reason }) => reason)].flatMap(([reason, group]) => [
    `Left ${countOf(group.length, 'entry', 'entries')} alone: ${reason}.`,
    ...listSome(
      group.map(({ file }) => file),
      5,
    ),
  ]);
  return {
    changes,
    summary: [
      changes.length > 0 ? `Froze ${countOf(changes.length, 'slug')}.` : 'No slug to freeze.',
      ...left,
    ],
    data: { frozen: changes.length, skipped },
    verify: (after) => findMoved(site, after),
  };
}

/** Astro takes `slug` as an entry's id, so writing one can change what the site's own code sees. */
function createObstacleFinder(
  { entries, sources, registry }: Site,
  open: Entry[],
): (entry: Entry) => string | undefined {
  const isOpen = new Set(open);
  const idAfter = (entry: Entry) =>
    `${entry.source.collection.name}\n${isOpen.has(entry) ? entry.slug : entry.id}`;
  const byId = groupBy(entries, idAfter);
  const { contentConfig } = sources;
  const hasOwnIds = /\bgenerateId\b/.test(contentConfig);
  return (entry) => {
    const { source, path, ending } = entry;
    if (!isListed(source)) {
      if (!path || registry.find(toKey(path))?.presumed === 'guessed')
        return 'no build has shown a page for it';
      return ending?.by === 'id'
        ? undefined
        : "the site's route does not make the URL from the id, so `slug` would not hold it";
    }
    if (!path) return 'it has no URL yet';
    const { name, mode } = source.collection;
    if (
      hasOwnIds ||
      entry.id === entry.slug ||
      nameField(entry, 'slug') !== 'slug' ||
      !contentConfig.includes(name)
    )
      return undefined;
    if ((byId.get(idAfter(entry))?.length ?? 0) > 1)
      return `Astro would give two entries one id. ${USE_OWN_IDS}`;
    return mode === 'own-route' && entry.slugOrigin === 'file'
      ? `the id that its route sees would change. ${USE_OWN_IDS}`
      : undefined;
  };
}

const USE_OWN_IDS = 'Pass `generateId` from astro-permalock/runtime to `glob()` first';

function findMoved(before: Site, after: Site): Problem[] {
  return before.entries
    .filter(({ source, path, isDraft }) => path && !isDraft && after.findEntry(source.file)?.path !== path)
    .map(({ source, path }) =>
      createProblem('edit-refused', {
        file: source.file,
        message: `Freezing would move this entry from ${path}. Nothing was written.`,
        hint: 'Give it a `slug` or a `permalink` by hand, and run this again.',
      }),
    );
}
