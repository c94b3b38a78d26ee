import { placeOfEntry } from '../../content/fields.ts';
import { LOCK_FILE } from '../../files/names.ts';
import { isLive, type LockedUrl } from '../../lock/lock.ts';
import { isHiddenName } from '../../lock/record.ts';
import { placeOfOwner } from '../../pages/collisions.ts';
import { fixByHand } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { countOf } from '../../problems/wording.ts';
import { findHomes, type HomeInput, type Loss } from '../homes.ts';
import { type Breach, isBreach, type Verdict } from '../reconcile.ts';
import { explainMoves, type Move } from './moves.ts';
import { fixByForgetting, showPath } from './places.ts';
import { explainRemovals } from './removals.ts';

/** Puts verdicts into words, each with the fixes that work for it. */
export function explainVerdicts(
  verdicts: Verdict[],
  input: HomeInput,
): { losses: Loss[]; problems: Problem[] } {
  const breaches = verdicts.filter(isBreach);
  const lost = breaches.filter((verdict) => verdict.kind === 'moved' || verdict.kind === 'removed');
  // A copy or a twin follows its original, as soon as that is fixed.
  const keys = new Set(lost.map(({ url }) => url.key));
  // So do the old URLs of an entry that is lost itself: retiring or moving it takes them along.
  const lostEntries = new Set(
    lost.flatMap(({ kind, url }) => (kind === 'removed' && url.state === 'entry' ? url.file : [])),
  );
  const isFollower = (url: LockedUrl) =>
    url.of ? keys.has(url.of) : !isLive(url) && lostEntries.has(url.file ?? '');
  const losses = findHomes(
    lost.filter(({ url }) => !isFollower(url)),
    input,
  );
  const lists = verdicts
    .filter((verdict) => verdict.kind === 'dropped' && verdict.reason === 'list' && !verdict.url.isKnownLost)
    .map(({ url }) => url);
  const problems = [
    ...explainMoves(
      losses.filter((loss): loss is Move => loss.home !== undefined),
      input.project,
    ),
    ...explainRemovals(losses, input),
    ...breaches.flatMap((verdict) => (verdict.kind === 'taken' ? explainTakeover(verdict, input) : [])),
    ...breaches.flatMap((verdict) => (verdict.kind === 'reused' ? explainReuse(verdict, input) : [])),
    ...(lists.length > 0 ? [explainLists(lists, input)] : []),
  ];
  // A build renders first even so. Only then does it see every lost URL, and can report them all in one round.
  return {
    losses,
    problems: input.isBuilt ? problems : problems.map((problem) => ({ ...problem, provisional: true })),
  };
}

function explainTakeover(
  { url, entry, to, owner }: Extract<Breach, { kind: 'taken' }>,
  { project }: HomeInput,
): Problem {
  return createProblem('slug-changed', {
    ...placeOfEntry(entry),
    message: `This entry was published at ${showPath(url, project)} and would now be at ${to}. Old links would show another entry:`,
    related: [{ ...placeOfOwner(owner), note: owner.path }],
    subjects: [url.key],
    fixes: [
      fixByForgetting('Hand the URL over on purpose', [url], project),
      fixByHand('Or give each of the two its own URL back', placeOfEntry(entry)),
    ],
  });
}

function explainReuse({ url, entry }: Extract<Breach, { kind: 'reused' }>, { project }: HomeInput): Problem {
  const past = url.file && !isHiddenName(url.file) ? `the URL of ${url.file}` : 'another page';
  return createProblem('slug-retired', {
    ...placeOfEntry(entry),
    message: `${showPath(url, project)} was ${past} and was redirected or retired. Browsers remember that.`,
    related: [{ file: LOCK_FILE, line: url.line }],
    subjects: [url.key],
    fixes: [
      fixByForgetting('Reuse the URL on purpose', [url], project),
      fixByHand('Or choose another slug', placeOfEntry(entry)),
    ],
  });
}

function explainLists(urls: LockedUrl[], { project }: HomeInput): Problem {
  const [first, second] = urls.map((url) => ({
    file: LOCK_FILE,
    line: url.line,
    note: showPath(url, project),
  }));
  return createProblem('list-removed', {
    file: LOCK_FILE,
    line: first?.line,
    message: second
      ? `${countOf(urls.length, 'list')} have no content left, and are no longer built:`
      : `${first?.note} has no content left, and is no longer built.`,
    related: second
      ? urls.map((url) => ({ file: LOCK_FILE, line: url.line, note: showPath(url, project) }))
      : [],
    subjects: urls.map(({ key }) => key),
    fixes: [
      fixByHand(
        'Nothing needs doing: lists come and go with their content. If people link there, add a redirect',
      ),
    ],
  });
}
