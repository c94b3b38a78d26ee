import type { Entry } from '../content/entry.ts';
import { isListed, placeOfEntry, placeOfField, readField } from '../content/fields.ts';
import { findFieldLine } from '../content/front-matter.ts';
import { LOCK_FILE } from '../files/names.ts';
import { groupBy } from '../group.ts';
import type { LockedUrl } from '../lock/lock.ts';
import { placeOfOwner } from '../pages/collisions.ts';
import { looksUnpublished } from '../pages/observed/tails.ts';
import { isErrorPage } from '../pages/page-facts.ts';
import { createProblem, type Place, type Problem } from '../problems/problem.ts';
import { countOf, formatCommand, typePath } from '../problems/wording.ts';
import { type SitePath, toKey, toPath } from '../url/path.ts';
import { createPathMatcher } from '../url/similar.ts';
import type { Breach, ReconcileInput } from './reconcile.ts';

/** Puts breaches into words, each with the command that mends it. */
export function explainBreaches(breaches: Breach[], input: ReconcileInput): Problem[] {
  const findHome = createHomeFinder(input);
  const moves = breaches.filter((breach) => breach.kind === 'moved');
  const others = breaches.flatMap((breach) => {
    if (breach.kind === 'removed') return explainRemoval(breach, findHome(breach), input);
    if (breach.kind === 'taken') return explainTakeover(breach, input);
    return breach.kind === 'reused' ? explainReuse(breach, input) : [];
  });
  return [...groupMoves(moves).flatMap((group) => explainMoves(group, input)), ...others];
}

/** One cause, one problem: entries that kept their slug go with the moved parent or their collection. */
function groupMoves(moves: Move[]): Move[][] {
  const moved = new Set(moves.map(({ entry }) => entry));
  const causes = groupBy(moves, ({ entry }) => {
    let top = entry;
    while (top.parent && moved.has(top.parent)) top = top.parent;
    return top;
  });
  const keptSlug = ([top, group]: [Entry, Move[]]) => {
    const own = group.find(({ entry }) => entry === top);
    return own?.url.slug === (top.tie?.tail ?? top.slug) && readField(top.source, 'permalink') === undefined;
  };
  const byCause = groupBy(causes, (cause) => (keptSlug(cause) ? cause[0].source.collection : cause[0]));
  return [...byCause.values()].map((group) => group.flatMap(([, members]) => members));
}

function explainMoves(moves: Move[], input: ReconcileInput): Problem[] {
  const [first] = moves.toSorted((a, b) => a.url.key.length - b.url.key.length);
  if (!first) return [];
  const { url, entry, to } = first;
  const from = showPath(url, input);
  const provisional = (!input.isBuilt && !isListed(entry.source)) || undefined;
  const command = formatCommand('move', typePath(from), typePath(to));
  if (moves.length === 1) {
    const message = `This entry was published at ${from} and would now be at ${to}.`;
    const hint = `${suggestUndo(first)}, or keep the old URL working:\n  ${command}`;
    return [createProblem('slug-changed', { ...placeOfEntry(entry), message, hint, provisional })];
  }
  const section = findSection(moves);
  const isFamily = section?.from === url.key;
  const splats =
    section && [section.from, section.to].map((path) => `${typePath(toPath(path)).replace(/\/$/, '')}/*`);
  const remedy = isFamily
    ? command
    : splats && section.from !== ''
      ? formatCommand('move', ...splats)
      : undefined;
  return [
    createProblem('slug-changed', {
      ...placeOfEntry(entry),
      message: `${countOf(moves.length, 'published URL')} would move, such as ${from} to ${to}:`,
      related: moves.map((move) => ({
        ...placeOfEntry(move.entry),
        note: `${showPath(move.url, input)} → ${move.to}`,
      })),
      hint: `Undo the change, or keep every old URL working:\n  ${remedy ?? formatCommand('sync', '--redirect')}`,
      provisional,
    }),
  ];
}

function suggestUndo({ url, entry }: Move): string {
  const { source, slug, tie } = entry;
  const isSlugsDoing = tie
    ? tie.by === 'id' && tie.tail !== url.slug
    : slug !== url.slug && !readField(source, 'permalink');
  if (!isSlugsDoing || !url.slug) return 'Undo the change';
  const isPlain = /^\p{L}[\p{L}\p{N}_./-]*$/u.test(url.slug) && source.format !== 'toml';
  const value = isPlain ? url.slug : JSON.stringify(url.slug);
  return `Restore \`${source.collection.fields.slug[0]}${source.format === 'toml' ? ' =' : ':'} ${value}\``;
}

/** The one change of prefix that explains every move, if there is one. */
function findSection(moves: Move[]): { from: string; to: string } | undefined {
  const sections = moves.map(({ url, to }) => {
    const [before, after] = [url.key, toKey(to)].map((key) => key.split('/')) as [string[], string[]];
    while (before.length > 1 && before.at(-1) === after.at(-1)) {
      before.pop();
      after.pop();
    }
    return { from: before.join('/'), to: after.join('/') };
  });
  const [first] = sections;
  const isShared = sections.every(({ from, to }) => from === first?.from && to === first.to);
  // A pattern whose target lies under its own source would loop.
  return isShared && first && !`${first.to}/`.startsWith(`${first.from}/`) ? first : undefined;
}

function explainTakeover(breach: Extract<Breach, { kind: 'taken' }>, input: ReconcileInput): Problem {
  const { url, entry, to, owner } = breach;
  const from = showPath(url, input);
  return createProblem('slug-changed', {
    ...placeOfEntry(entry),
    message: `This entry was published at ${from} and would now be at ${to}. Old links would show another entry:`,
    related: [{ ...placeOfOwner(owner), note: owner.path }],
    hint: `${suggestUndo({ ...breach, kind: 'moved' })}, or hand the URL over on purpose:\n  ${formatCommand('forget', typePath(from))}`,
    provisional: (!input.isBuilt && !(isListed(entry.source) && !owner.presumed)) || undefined,
  });
}

function explainReuse({ url, entry }: Extract<Breach, { kind: 'reused' }>, input: ReconcileInput): Problem {
  const path = showPath(url, input);
  return createProblem('slug-retired', {
    ...placeOfEntry(entry),
    message: `${path} was ${url.file ? `the URL of ${url.file}` : 'another page'} and was redirected or retired. Browsers remember that.`,
    related: [{ file: LOCK_FILE, line: url.line }],
    hint: `Choose another slug, or reuse the URL on purpose:\n  ${formatCommand('forget', typePath(path))}`,
  });
}

function explainRemoval(
  { url, entry, isMild }: Removal,
  home: SitePath | undefined,
  input: ReconcileInput,
): Problem {
  const path = showPath(url, input);
  const typed = typePath(path);
  const isDrafted = url.state === 'entry' && entry && looksUnpublished(entry);
  const redirect = home
    ? `If it is now ${home}, redirect it:\n  ${formatCommand('move', typed, typePath(home))}`
    : `Bring the page back, or redirect it:\n  ${formatCommand('retire', typed)} --to NEW_URL`;
  const drop = isMild
    ? `If nobody needs it:\n  ${formatCommand('forget', typed)}`
    : `If it is gone for good:\n  ${formatCommand('retire', typed)}`;
  return createProblem('url-removed', {
    ...(isDrafted ? placeOfDraftMark(entry) : { file: LOCK_FILE, line: url.line }),
    message: `${path} ${isDrafted ? 'was published, and its entry is now a draft' : describeLoss(url)}.`,
    hint: `${redirect}\n${drop}`,
    severity: isMild ? 'warn' : undefined,
    provisional: (!input.isBuilt && input.registry.mayExist(url.key)) || undefined,
  });
}

function placeOfDraftMark({ source, isDraft }: Entry): Place {
  return isDraft
    ? placeOfField(source, 'draft')
    : { file: source.file, line: findFieldLine(source, 'published') };
}

function describeLoss({ state, file }: LockedUrl): string {
  if (state === 'imported') return 'was on the old site, and has no page or redirect here';
  if (state === 'former' || state === 'forwarded')
    return 'was redirected or retired, and no rule does that any more';
  return `was published from ${file}, and has no page or redirect now`;
}

/** Nobody mends more lost URLs than this one by one, and a search costs far more than the check. */
const MOST_SEARCHES = 1000;

/** A lost URL's likeliest home: where its entry is now, else a new page like it, else any page like it. */
function createHomeFinder({
  project,
  registry,
  lock,
}: ReconcileInput): (removal: Removal) => SitePath | undefined {
  let find: ((url: LockedUrl) => SitePath | undefined) | undefined;
  let searches = 0;
  function index() {
    const pages = [...registry.owners.values()].filter(
      ({ kind, key }) => kind !== 'file' && !isErrorPage(project, key),
    );
    const fresh = pages.filter(({ key }) => !lock.has(key));
    const folderOf = (file = '') => file.replace(/[^/]*(?:\/index\.\w+)?$/, '');
    const neighbours = groupBy(fresh, ({ file }) => folderOf(file));
    const [amongFresh, amongAll] = [fresh, pages].map((owners) =>
      createPathMatcher(owners.map(({ path }) => path)),
    );
    return ({ key, file, state }: LockedUrl) => {
      // One file gone and one new beside it is how a rename looks, however unlike the names are.
      const beside = state === 'imported' || lock.size === 0 ? undefined : neighbours.get(folderOf(file));
      return (
        amongFresh?.(key)[0] ?? (beside?.length === 1 ? beside[0]?.path : undefined) ?? amongAll?.(key)[0]
      );
    };
  }
  return ({ url, entry }) => {
    if (entry?.path && registry.owners.has(toKey(entry.path)) && toKey(entry.path) !== url.key)
      return entry.path;
    if (url.state === 'paginated' || (entry && url.state === 'entry') || searches++ >= MOST_SEARCHES)
      return undefined;
    find ??= index();
    return find(url);
  };
}

function showPath({ key, state }: LockedUrl, { project }: ReconcileInput): SitePath {
  return state === 'entry' || state === 'page' ? project.urls.pagePath(key) : project.urls.guessPath(key);
}

type Move = Extract<Breach, { kind: 'moved' }>;
type Removal = Extract<Breach, { kind: 'removed' }>;
