import { distance } from 'fastest-levenshtein';
import { groupBy } from '../basics/group.ts';
import { isLive, isLocalOnly, type LockedUrl } from '../lock/lock.ts';
import type { Owner } from '../pages/owner.ts';
import { isErrorPage } from '../pages/page-facts.ts';
import { isDynamic } from '../pages/routes.ts';
import { lastSegment, type SitePath, textToKey, toKey } from '../url/path.ts';
import { type Breach, findPublished, type ReconcileInput } from './reconcile.ts';

/** A published URL that nothing answers now. */
export type Loss = Extract<Breach, { kind: 'moved' | 'removed' }> & {
  /** Where it is now, on evidence. A wrong 301 is worse than none, so a mere likeness to an old page never counts. */
  home: SitePath | undefined;
};

export interface HomeInput extends ReconcileInput {
  /** For a deleted file: the new one that has its title or its body. */
  lookalikes: ReadonlyMap<string, string>;
}

/** Nobody goes through more lost URLs than this one by one, and comparing names takes quadratic time. */
const MOST_COMPARISONS = 250_000;

export function findHomes(
  breaches: Extract<Breach, { kind: 'moved' | 'removed' }>[],
  input: HomeInput,
): Loss[] {
  if (breaches.length === 0) return [];
  const { registry, lookalikes } = input;
  const unpublished = listFreshOwners(input);
  const byFile = groupBy(unpublished, ({ file }) => file);
  const losses = breaches.map((breach): Loss => {
    const { url, entry } = breach;
    const [lookalike, rival] = byFile.get(lookalikes.get(url.file ?? '') ?? '') ?? [];
    const path =
      breach.kind === 'moved'
        ? breach.to
        : entry
          ? entry.path
          : rival || !isLive(url)
            ? undefined
            : lookalike?.path;
    const isThere =
      path && toKey(path) !== url.key && (breach.kind === 'moved' || findPublished(toKey(path), registry));
    return { ...breach, home: isThere ? path : undefined };
  });

  const claimed = new Set(losses.map(({ home }) => home));
  let fresh = unpublished.filter(({ path }) => !claimed.has(path));
  for (const pair of [pairByRoute, pairByName, pairByLikeName]) {
    // An entry that is still there, as a draft, has not moved anywhere.
    const open = losses.filter(
      ({ home, entry, url }) => !home && !entry && (isLive(url) || url.state === 'imported'),
    );
    const pairs = pair(open, fresh);
    const [byLoss, byOwner] = [groupBy(pairs, ([loss]) => loss), groupBy(pairs, ([, owner]) => owner)];
    for (const [loss, owner] of pairs) {
      if (byLoss.get(loss)?.length === 1 && byOwner.get(owner)?.length === 1) loss.home = owner.path;
    }
    fresh = fresh.filter((owner) => !byOwner.has(owner));
  }
  return losses;
}

/** The pages and documents that were not published before. */
export function listFreshOwners({
  project,
  registry,
  lock,
  committed,
}: Pick<ReconcileInput, 'project' | 'registry' | 'lock' | 'committed'>): Owner[] {
  return [...registry.owners.values()].filter(({ kind, key, origin, line }) => {
    const known = lock.get(key);
    const isNew = !known || !isLive(known) || isLocalOnly(known, committed);
    return isNew && (kind !== 'file' || origin || line) && !isErrorPage(project, key);
  });
}

/** A dynamic route that was moved to another folder, as `news/[...page].astro` to `journal/`. */
function pairByRoute(losses: Loss[], fresh: Owner[]): [Loss, Owner][] {
  const split = (file = '') => /\/pages((?:\/[^[/]+)*)\/([^/]*\[.*)$/.exec(file)?.slice(1);
  const describe = (key: string, file: string | undefined) => {
    const [folder = '', rest] = (isDynamic(file ?? '') && split(file)) || [];
    return rest && `${key}/`.startsWith(`${folder}/`)
      ? `${rest}\n${textToKey(key.slice(folder.length))}`
      : undefined;
  };
  return join(
    losses,
    ({ url }) => describe(url.key, url.file),
    fresh,
    ({ key, file }) => describe(key, file),
  );
}

/** The same name in another folder. The home page has no name, but keeps its file's when it moves into a locale. */
function pairByName(losses: Loss[], fresh: Owner[]): [Loss, Owner][] {
  const byPath = join(
    losses,
    ({ url }) => url.key,
    fresh,
    ({ key }) => textToKey(key.replace(/^\/[^/]+/, '')),
  );
  const isKept = ([{ url }, { key, file }]: [Loss, Owner]) =>
    url.key !== '/' || (/\/index\.\w+$/.test(file) && key.length <= 6);
  const moved = byPath.filter(isKept);
  const [paired, taken] = [new Set(moved.map(([loss]) => loss)), new Set(moved.map(([, owner]) => owner))];
  const nameOf = (key: LockedUrl['key']) => (/\p{L}/u.test(lastSegment(key)) ? lastSegment(key) : undefined);
  const rest = join(
    losses.filter((loss) => !paired.has(loss)),
    ({ url }) => nameOf(url.key),
    fresh.filter((owner) => !taken.has(owner) && !owner.isList),
    ({ key }) => nameOf(key),
  );
  return [...moved, ...rest];
}

/** A corrected spelling, or words added or dropped: `launch` and `launch-day`. Another number is another page. */
function pairByLikeName(losses: Loss[], fresh: Owner[]): [Loss, Owner][] {
  if (losses.length * fresh.length > MOST_COMPARISONS) return [];
  const shapeOf = (key: LockedUrl['key']) => {
    const [, name = '', extension] = /^(.*?)(\.[a-z]\w*)?$/s.exec(lastSegment(key).toLowerCase()) ?? [];
    return {
      words: [...(name.match(/[\p{L}\p{M}]+/gu) ?? [])],
      rest: `${name.match(/\d+/g) ?? ''} ${extension === '.html' ? undefined : extension}`,
    };
  };
  const candidates = fresh
    .filter(({ isList, of }) => !isList && !of)
    .map((owner) => ({ owner, ...shapeOf(owner.key) }));
  return losses.flatMap((loss) => {
    const lost = shapeOf(loss.url.key);
    return candidates.flatMap(({ owner, words, rest }): [Loss, Owner][] => {
      const [few = [], many = []] = [lost.words, words].sort((a, b) => a.length - b.length);
      const [a, b] = [few.join(''), many.join('')];
      const isExtended =
        a.length > 3 && few.length * 2 >= many.length && few.every((word) => many.includes(word));
      const isRespelt =
        a.length > 4 && distance(a, b) <= Math.min(2, Math.floor(Math.max(a.length, b.length) / 6));
      return rest === lost.rest && (isExtended || isRespelt) ? [[loss, owner]] : [];
    });
  });
}

function join(
  losses: Loss[],
  ofLoss: (loss: Loss) => string | undefined,
  owners: Owner[],
  ofOwner: (owner: Owner) => string | undefined,
): [Loss, Owner][] {
  const index = groupBy(owners, ofOwner);
  index.delete(undefined);
  // Two are enough to show that a loss has no single match.
  return losses.flatMap((loss) =>
    (index.get(ofLoss(loss)) ?? []).slice(0, 2).map((owner): [Loss, Owner] => [loss, owner]),
  );
}
