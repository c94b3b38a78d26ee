import type { Project } from '../config/project.ts';
import { parseWrittenDate } from '../content/date.ts';
import type { Entry } from '../content/entry.ts';
import { createEntryProblem, findField, isListed, readField } from '../content/fields.ts';
import { linkParents } from '../content/parents.ts';
import type { ReadPath } from '../content/references.ts';
import { indexEntryLines } from '../lock/lock.ts';
import { fixByCommand, fixByHand, fixByOption } from '../problems/fix.ts';
import type { Problem } from '../problems/problem.ts';
import { toProperty } from '../problems/wording.ts';
import { compareText, findPathError, type SitePath } from '../url/path.ts';
import { type Claims, createClaims, type Past } from './claims.ts';
import { deriveSlug } from './derive.ts';
import { expandPermalink, patternOf, readOwnPermalink } from './permalink.ts';
import { checkReserved, checkStyle, findSlugError } from './rules.ts';
import { runUserCode } from './user-code.ts';

export interface Assignment {
  project: Project;
  past: Past;
  /** The paths of pages and public files. */
  takenPaths: SitePath[];
  readPath: ReadPath;
  problems: Problem[];
}

/**
 * The entries, each listed one with its slug and path, and each with its `parent`. One that cannot have a path is
 * reported and gets none. An entry that names a parent is copied first; any other listed one is filled in where it is.
 */
export function assignUrls(given: Entry[], job: Assignment): Entry[] {
  const entries = given.map((entry) =>
    readField(entry.source, 'parent') === undefined ? entry : { ...entry },
  );
  const { problems } = job;
  const fixed: Entry[] = [];
  const open = new Set<Entry>();
  for (const entry of entries) {
    if (!isListed(entry.source) || entry.source.error) continue;
    const outcome = entry.path ? 'fixed' : runUserCode(entry, problems, () => chooseSlug(entry, job));
    if (outcome === 'fixed') fixed.push(entry);
    else if (outcome === 'open') open.add(entry);
  }
  const orphans = linkParents(entries, problems);
  const claims = open.size > 0 ? claimSettled(fixed, job) : undefined;

  // Whoever has a fixed slug goes first, so that a newcomer is the one to get the suffix.
  for (const entry of putParentsFirst([...fixed.filter(({ path }) => !path), ...sortByAge(open)])) {
    const needsParent =
      (entry.parent || orphans.has(entry)) && patternOf(job.project, entry).includes(':parent');
    if (needsParent && !entry.parent?.path) continue;
    if (needsParent) dropParentFolder(entry);
    runUserCode(entry, problems, () => place(entry, job, claims, open.has(entry)));
  }
  return entries;
}

function claimSettled(fixed: Entry[], { project, past, takenPaths, problems }: Assignment): Claims {
  const claims = createClaims(project, past);
  for (const path of takenPaths) claims.claimPath(path);
  for (const entry of fixed) {
    if (entry.isDraft) continue;
    runUserCode(entry, problems, () => claims.claimSlug(entry));
    if (entry.path) claims.claimPath(entry.path);
  }
  return claims;
}

function putParentsFirst(entries: Entry[]): Entry[] {
  if (!entries.some(({ parent }) => parent)) return entries;
  const waiting = new Set(entries);
  return entries.flatMap((entry) => {
    const lineage: Entry[] = [];
    for (let up: Entry | undefined = entry; up && waiting.delete(up); up = up.parent) lineage.push(up);
    return lineage.reverse();
  });
}

/** `open` when the slug may still get a suffix; undefined when the entry has no usable one. */
function chooseSlug(entry: Entry, job: Assignment): 'fixed' | 'open' | undefined {
  const { source } = entry;
  const policy = source.collection.slug;
  if (findField(source, 'slug') !== undefined) {
    if (entry.slugOrigin !== 'written') entry.slug = '';
    entry.slugOrigin = 'written';
    const error = findSlugError(entry);
    return error ? void job.problems.push(error) : 'fixed';
  }
  const lines = indexEntryLines(job.past.lock).get(source.file) ?? [];
  // Hugo's `_index.md` is its folder's page, unless it was published under its own name.
  const ownName = lines.find(({ slug }) => /(?:^|\/)_index$/.test(slug ?? ''))?.slug;
  if (ownName) {
    entry.slug = ownName;
    return 'fixed';
  }
  if (readField(source, 'permalink') !== undefined || isIndexPage(entry)) {
    entry.slug = '';
    return 'fixed';
  }
  if (policy.required && !entry.isDraft) {
    const fixes = source.loaded
      ? [fixByHand('Add `slug` where the entry is edited')]
      : [fixByCommand('Add `slug` to its front matter, or write every current slug', 'freeze')];
    job.problems.push(
      createEntryProblem('slug-missing', entry, { message: 'This entry has no `slug`.', fixes }),
    );
  }
  if (policy.source !== 'file') entry.slugOrigin = 'fields';
  const derived = deriveSlug(entry, job.readPath);
  const same =
    'slug' in derived ? lines.find((line) => (line.stem ?? line.slug) === derived.slug) : undefined;
  const kept = same ?? (entry.slugOrigin === 'fields' && !policy.onUpdate ? lines[0] : undefined);
  if (kept?.slug) {
    entry.slug = kept.slug;
    entry.stem = kept.stem;
  } else if ('slug' in derived) entry.slug = derived.slug;
  else {
    const message = `No slug can be made: ${derived.error}.`;
    return void job.problems.push(
      createEntryProblem('slug-invalid', entry, { message, hint: 'Add a `slug`.' }),
    );
  }
  const error = findSlugError(entry);
  if (error) return void job.problems.push(error);
  return !kept && policy.onCollision === 'suffix' ? 'open' : 'fixed';
}

function place(entry: Entry, job: Assignment, claims: Claims | undefined, isOpen: boolean): void {
  const own = readOwnPermalink(job.project, entry);
  if (claims && isOpen && own === undefined) {
    const stem = entry.slug;
    entry.slug = claims.findFree(entry, stem);
    if (entry.slug !== stem) entry.stem = stem;
    claims.claimSlug(entry);
  }
  const expansion = own === undefined ? expandPermalink(job.project, entry, entry.slug) : { path: own };
  if ('missing' in expansion)
    return void job.problems.push(explainMissingToken(job.project, entry, expansion.missing));
  const { path } = expansion;
  const error = path === null ? 'is not a plain path on this site' : findPathError(path);
  if (path === null || error) {
    const message = `This entry's URL cannot be used: it ${error}.`;
    const hint = `Change its \`${own === undefined ? 'slug' : 'permalink'}\`.`;
    return void job.problems.push(createEntryProblem('slug-invalid', entry, { message, hint }));
  }
  entry.path = path;
  if (!entry.isDraft) claims?.claimPath(path);
  const problem = entry.slug === '' ? undefined : (checkReserved(entry) ?? checkNewStyle(entry, job));
  if (problem) job.problems.push(problem);
}

/** Once a slug is published, changing it does more harm than its style does. */
function checkNewStyle(entry: Entry, { past }: Assignment): Problem | undefined {
  const problem = entry.slugOrigin === 'written' ? checkStyle(entry) : undefined;
  const lines = problem && indexEntryLines(past.lock).get(entry.source.file);
  return lines?.some(({ slug }) => slug === entry.slug) ? undefined : problem;
}

function explainMissingToken({ config }: Project, entry: Entry, token: string): Problem {
  const isDate = /^(?:year|month|day)$/.test(token);
  const { file, collection } = entry.source;
  const { name, fields } = collection;
  return createEntryProblem('token-missing', entry, {
    field: isDate ? 'date' : 'slug',
    message: `The URL pattern needs \`:${token}\`, and this entry has no ${isDate ? 'date that can be read' : 'value for it'}.`,
    fixes: isDate
      ? [fixByHand(`Write \`${fields.date[0] ?? 'date'}\` as year-month-day, such as 2026-06-24`, { file })]
      : [
          fixByHand(`Give it a \`${token}\` field`, { file }),
          fixByOption(
            'Or give the collection a default, such as',
            config.configFile,
            `collections: { ${toProperty(name)}: { defaults: { ${toProperty(token)}: 'general' } } }`,
          ),
        ],
  });
}

function isIndexPage({ localId, source }: Entry): boolean {
  return localId === '' && /(?:^|\/)_?index(?:\.[^/]+)?$/i.test(source.name);
}

/** `guides/install.md` under the parent `guides` is `/guides/install`, not `/guides/guides/install`. */
function dropParentFolder(entry: Entry): void {
  const folder = `${entry.parent?.localId}/`;
  if (entry.slugOrigin === 'file' && entry.slug.startsWith(folder))
    entry.slug = entry.slug.slice(folder.length);
}

/** Published before drafts, then oldest first, then by file with numbers in order, so `-10` follows `-9`. */
function sortByAge(entries: Iterable<Entry>): Entry[] {
  const orderOf = ({ isDraft, source }: Entry) => {
    const date = parseWrittenDate(readField(source, 'date'))?.text ?? '~';
    return `${Number(isDraft)} ${date} ${source.file.replace(/\d+/g, (digits) => digits.padStart(12, '0'))}`;
  };
  return [...entries]
    .map((entry) => ({ entry, order: orderOf(entry) }))
    .sort((a, b) => compareText(a.order, b.order))
    .map(({ entry }) => entry);
}
