import type { Project } from '../config/project.ts';
import type { Entry } from '../content/entry.ts';
import { isListed } from '../content/fields.ts';
import { readEntry } from '../content/read-entry.ts';
import { createPathReader } from '../content/references.ts';
import { once } from '../once.ts';
import { observeEntries } from '../pages/observed/observe.ts';
import type { Owner, Route } from '../pages/owner.ts';
import { ownEntry } from '../pages/owners.ts';
import { listFixedOwners } from '../pages/registry.ts';
import type { Problem } from '../problems/problem.ts';
import type { Rule } from '../redirects/rule.ts';
import { assignUrls } from '../slugs/assign.ts';
import type { Past } from '../slugs/claims.ts';
import { recall, remember } from './memory.ts';
import { indexRedirected } from './rules.ts';
import type { SiteContext, Sources } from './site.ts';

/** Understands each content file and finds its URL. `rules` are those that were written outside front matter. */
export function placeEntries(
  project: Project,
  sources: Sources,
  { routes, rules, built, memory }: SiteContext & { routes: Route[]; rules: Rule[] },
): Placement {
  const problems: Problem[] = [];
  const known = memory && !built ? recall(memory, sources) : undefined;
  const entries = sources.content
    .filter(({ collection }) => collection.mode !== 'data')
    .map((source) => known?.get(source)?.entry ?? readEntry(source, project.locales, problems));
  const byFile = once(() => {
    const index = new Map<string | undefined, Entry>();
    for (const entry of entries) index.set(entry.source.file, entry);
    return index;
  });
  const past: Past = {
    lock: sources.lock.urls,
    isRedirected: indexRedirected(rules),
    hasFile: (file) => byFile().has(file),
  };

  const fixed = listFixedOwners(project, routes, sources.publicFiles, entries);
  const takenPaths = fixed.map(({ path }) => path);
  assignUrls(entries, {
    project,
    past,
    takenPaths,
    readPath: createPathReader(sources.content, sources.records),
    problems,
  });
  const listed: Owner[] = [];
  for (const entry of entries) {
    const { path, source } = entry;
    if (path && isListed(source)) listed.push(known?.get(source) ?? ownEntry(project, entry, path));
  }
  const observed = observeEntries({ project, entries, fixed, past, known, built });
  if (known) remember(known, listed.concat(observed.owners), problems);
  return {
    entries,
    findEntry: (file) => byFile().get(file),
    past,
    owners: { fixed, listed, observed: observed.owners },
    problems: problems.concat(observed.problems),
    notes: observed.notes,
  };
}

export interface Placement {
  entries: Entry[];
  findEntry(file: string | undefined): Entry | undefined;
  past: Past;
  owners: Record<'fixed' | 'listed' | 'observed', Owner[]>;
  problems: Problem[];
  notes: string[];
}
