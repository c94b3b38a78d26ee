import { groupBy } from '../../core/basics/group.ts';
import { showPath } from '../../core/guard/explain/places.ts';
import { type Loss, listFreshOwners } from '../../core/guard/homes.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { compareText, type SitePath } from '../../core/url/path.ts';
import { createPathMatcher } from '../../core/url/similar.ts';
import { refuse } from '../edit/refuse.ts';
import type { Choice, Prompts } from '../shell/prompts.ts';
import type { Action, Decision } from './decisions.ts';

const MOST_CANDIDATES = 5;

/** Asks what becomes of each lost URL: first of those with a known new home, then of the rest, folder by folder. */
export async function askAboutLosses(site: Site, prompts: Prompts): Promise<Decision[]> {
  const askAboutOne = createQuestion(site, prompts);
  const losses = site.losses.toSorted((a, b) => Number(!a.home) - Number(!b.home));
  const decisions: Decision[] = [];
  for (const [folder, group] of groupBy(losses, ({ url, home }) =>
    home ? undefined : url.key.replace(/[^/]*$/, ''),
  )) {
    const forAll = group.length > 1 ? await askAboutAll(site, prompts, folder, group) : 'each';
    for (const loss of forAll === 'skip' ? [] : group) {
      const action: Action | 'skip' =
        forAll === 'retire' || forAll === 'forget'
          ? { kind: forAll }
          : forAll === 'accept' && loss.home
            ? { kind: 'move', to: loss.home }
            : await askAboutOne(loss);
      if (action !== 'skip') decisions.push({ ...action, key: loss.url.key });
    }
  }
  return decisions;
}

async function askAboutAll({ project }: Site, prompts: Prompts, folder: string | undefined, group: Loss[]) {
  const count = countOf(group.length, 'URL');
  const shown = group.slice(0, 3).map(({ url, home }) => showPath(url, project) + (home ? ` → ${home}` : ''));
  const examples = shown.join(', ') + (group.length > shown.length ? ', …' : '');
  const each = { value: 'each', label: 'Go through them one by one' } as const;
  const skip = { value: 'skip', label: 'Skip them' } as const;
  const answer = folder
    ? await prompts.choose(`${count} under ${folder} are lost: ${examples}`, [
        each,
        { value: 'retire', label: 'Retire them all', hint: RETIRING } as const,
        { value: 'forget', label: 'Forget them all', hint: FORGETTING } as const,
        skip,
      ])
    : await prompts.choose(`${count} have a new home: ${examples}`, [
        { value: 'accept', label: 'Redirect them all' } as const,
        each,
        skip,
      ]);
  return answer ?? cancel();
}

const RETIRING = 'answers 410 Gone';
const FORGETTING = 'leaves the lock, and answers 404';

/** A candidate without evidence comes after "Skip", so that Enter alone never makes a wrong 301. */
function createQuestion(site: Site, prompts: Prompts): (loss: Loss) => Promise<Action | 'skip'> {
  const { project, registry, sources } = site;
  const fresh = listFreshOwners({ project, registry, lock: sources.lock.urls, committed: sources.committed });
  const homes = new Set(site.losses.map(({ home }) => home));
  const live = [...registry.owners.values()]
    .filter(
      ({ kind, key, origin, line }) => (kind !== 'file' || origin || line) && !isErrorPage(project, key),
    )
    .sort((a, b) => compareText(a.key, b.key));
  const findSimilar = createPathMatcher(live.map(({ path }) => path));
  const moveTo = (to: SitePath, hint: string): Choice<Action> => ({
    value: { kind: 'move', to },
    label: `Redirect it to ${to}`,
    hint,
  });

  return async ({ url, home }) => {
    const isOfKind = ({ kind }: Owner) => (kind === 'file') === (url.state === 'file');
    const [similar, unpublished] = [findSimilar(url.key), fresh.filter(isOfKind).map(({ path }) => path)];
    const ranked = new Set([
      ...similar.filter((path) => unpublished.includes(path)),
      ...unpublished.slice(0, 3),
      ...similar,
    ]);
    const candidates = [...ranked]
      .filter((path) => !homes.has(path))
      .slice(0, MOST_CANDIDATES)
      .map((path) =>
        moveTo(
          path,
          unpublished.includes(path) ? 'new since it was lost' : 'an older page with a similar URL',
        ),
      );
    const skip = { value: 'skip', label: 'Skip it' } as const;
    const path = showPath(url, project);
    const answer = await prompts.choose<Action | 'skip' | 'search'>(
      `${path} is lost${url.file ? ` (${url.file})` : ''}`,
      [
        home ? moveTo(home, 'the evidence points there') : skip,
        ...candidates,
        { value: 'search', label: 'Redirect it to another page…' },
        { value: { kind: 'retire' }, label: 'Retire it', hint: RETIRING },
        { value: { kind: 'forget' }, label: 'Forget it', hint: FORGETTING },
        ...(home ? [skip] : []),
      ],
    );
    if (answer !== 'search') return answer ?? cancel();
    const pages = live.map((owner) => ({ value: owner.path, label: owner.path, hint: owner.entry?.title }));
    return { kind: 'move', to: (await prompts.search(`Where should ${path} lead?`, pages)) ?? cancel() };
  };
}

function cancel(): never {
  refuse('Cancelled. Nothing was written.', []);
}
