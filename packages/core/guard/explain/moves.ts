import { groupBy } from '../../basics/group.ts';
import type { Project } from '../../config/project.ts';
import type { Entry } from '../../content/entry.ts';
import { placeOfEntry, readField } from '../../content/fields.ts';
import type { LockedUrl } from '../../lock/lock.ts';
import { isHiddenName } from '../../lock/record.ts';
import { isSlugEnding, rewriteEnding } from '../../pages/observed/endings.ts';
import { type Fix, fixByCommand, fixByField, fixByHand, fixByOption } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { countOf, typePath } from '../../problems/wording.ts';
import { lastSegment, type SitePath, toKey, toPath } from '../../url/path.ts';
import type { Loss } from '../homes.ts';
import { fixUrl, placeOfLoss, showPath } from './places.ts';

export type Move = Loss & { home: SitePath };

/** URLs that kept their names were all moved by something above them, such as a pattern, and are one problem. */
export function explainMoves(moves: Move[], project: Project): Problem[] {
  const keptName = new Set(
    moves.filter(({ url, home }) => lastSegment(url.key) === lastSegment(toKey(home))),
  );
  const sections = new Set([...keptName].map((move) => Object.values(findSection(move)).join('\n')));
  // A parent's new slug, or a list's new folder, moves the pages below it.
  const isAbove = ({ url, home }: Move) => sections.has(`${url.key === '/' ? '' : url.key}\n${toKey(home)}`);
  const groups = groupBy(moves, (move) => (keptName.has(move) || isAbove(move) ? 'together' : move));
  return [...groups.values()].flatMap((group) => {
    // A command that takes a whole group cannot see what only a deploy's record holds.
    const isSeparate =
      group.length === 1 || group.some(({ kind, url }) => url.isFromRecord && kind !== 'moved');
    return isSeparate ? group.map((move) => explainMove(move, project)) : explainGroup(group, project);
  });
}

function explainMove(move: Move, project: Project): Problem {
  const { kind, url, entry, home } = move;
  const from = showPath(url, project);
  const details = { ...placeOfLoss(move), subjects: [url.key] };
  const redirect = (label: string) => fixUrl(label, 'move', url, project, typePath(home));
  if (kind === 'moved') {
    return createProblem('slug-changed', {
      ...details,
      message: `This entry was published at ${from} and would now be at ${home}.`,
      fixes: [redirect('Keep the old URL working'), suggestUndo(url, entry)],
    });
  }
  return createProblem('url-removed', {
    ...details,
    message: `${from} ${describeLoss(url)}.`,
    fixes: [
      redirect(`If it is now ${home}, redirect it`),
      fixUrl('If it is gone for good', 'retire', url, project),
    ],
  });
}

function explainGroup(moves: Move[], project: Project): Problem[] {
  const [first] = moves.toSorted((a, b) => a.url.key.length - b.url.key.length);
  if (!first) return [];
  const from = showPath(first.url, project);
  const areEntries = moves.every(({ kind }) => kind === 'moved');
  const entryMove = moves.find(({ kind }) => kind === 'moved');
  const place = placeOfLoss(first.kind === 'moved' ? first : (entryMove ?? first));
  const label = 'Keep every old URL working';

  function chooseFix({ url, home }: Move): Fix {
    if (moves.some((move) => move.url.isFromRecord))
      return fixByOption(label, project.config.configFile, "onChange: 'redirect'");
    const section = findSharedSection(moves);
    if (section?.from === url.key && areEntries)
      return fixByCommand(label, 'move', typePath(from), typePath(home));
    const toSplat = (prefix: string) => `${typePath(toPath(prefix)).replace(/\/$/, '')}/*`;
    if (section && section.from !== '')
      return fixByCommand(label, 'move', toSplat(section.from), toSplat(section.to));
    return areEntries ? fixByCommand(label, 'sync', '--redirect') : fixByCommand(label, 'fix', '--accept');
  }

  return [
    createProblem(entryMove ? 'slug-changed' : 'url-removed', {
      ...place,
      message: `${countOf(moves.length, 'published URL')} would move, such as ${from} to ${first.home}:`,
      related: moves.map((move) => ({
        ...placeOfLoss(move),
        note: `${showPath(move.url, project)} → ${move.home}`,
      })),
      subjects: moves.map(({ url }) => url.key),
      fixes: [chooseFix(first), fixByHand('Or undo the change', place)],
    }),
  ];
}

/** Names the field that decides this entry's URL, where there is one. */
function suggestUndo({ slug: old, file }: LockedUrl, entry: Entry): Fix {
  const { source, slug, ending } = entry;
  const field = ending
    ? (ending.by.split('field:')[1] ?? (isSlugEnding(ending) ? 'slug' : undefined))
    : source.collection.fields.slug[0];
  const hasChanged = ending ? ending.text !== old : slug !== old && !readField(source, 'permalink');
  if (!field || !hasChanged || !old || file !== source.file)
    return fixByHand('Or undo the change', placeOfEntry(entry));
  const value = ending ? rewriteEnding(entry, ending, old)[1] : old;
  const label = source.loaded ? 'Or give it back its old URL' : 'Or put this back in its front matter';
  return fixByField(label, source, field, value);
}

export function describeLoss({ state, file, isFromRecord }: LockedUrl): string {
  if (state === 'imported')
    return `${isFromRecord ? "is in the live site's sitemap" : 'was on the old site'}, and has no page or redirect here`;
  if (state === 'former' || state === 'forwarded' || state === 'redirect')
    return 'was redirected or retired, and no rule does that any more';
  const source = file && !isHiddenName(file) ? ` from ${file}` : '';
  return `was published${source}, and has no ${state === 'file' ? 'file' : 'page'} or redirect now`;
}

/** What is left of the old and the new URL once the segments that both end in are taken off. */
function findSection({ url, home }: Move): { from: string; to: string } {
  const [before = [], after = []] = [url.key, toKey(home)].map((key) => key.replace(/^\/$/, '').split('/'));
  while (before.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  return { from: before.join('/'), to: after.join('/') };
}

/** The one change of prefix that explains every move, if there is one. */
function findSharedSection(moves: Move[]): { from: string; to: string } | undefined {
  const sections = moves.map(findSection);
  const [first] = sections;
  const isShared = sections.every(({ from, to }) => from === first?.from && to === first.to);
  // A pattern whose target lies under its own source would loop.
  return isShared && first && !`${first.to}/`.startsWith(`${first.from}/`) ? first : undefined;
}
