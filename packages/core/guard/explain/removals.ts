import { groupBy } from '../../basics/group.ts';
import { once } from '../../basics/once.ts';
import { findDraftMark } from '../../content/marks.ts';
import { isLive, type LockedUrl } from '../../lock/lock.ts';
import type { Owner } from '../../pages/owner.ts';
import { nameComponent } from '../../pages/owners.ts';
import { type Fix, fixByCommand, fixByHand } from '../../problems/fix.ts';
import { createProblem, type Problem } from '../../problems/problem.ts';
import { countOf, formatCount, typePath } from '../../problems/wording.ts';
import { toPath } from '../../url/path.ts';
import { type Loss, listFreshOwners } from '../homes.ts';
import type { ReconcileInput } from '../reconcile.ts';
import { describeLoss } from './moves.ts';
import { fixByForgetting, fixUrl, placeOfLoss, showPath } from './places.ts';

/** Up to this many lost URLs in one folder are each a problem of their own. */
const MOST_SEPARATE = 3;

const FILL_IN = 'If something else takes its place, fill in the new URL';

const PARTIAL: Fix = {
  label: 'If this build lacks content on purpose, such as for want of a CMS token',
  command: 'PERMALOCK_BUILD=partial npx astro build',
};

/** For those of the lost URLs that have no known home. */
export function explainRemovals(all: Loss[], input: ReconcileInput): Problem[] {
  const losses = all.filter(({ home }) => !home);
  const homes = new Set(all.map(({ home }) => home));
  const getFresh = once(() => listFreshOwners(input).filter(({ path }) => !homes.has(path)));
  const findEmptyRoute = createEmptyRouteFinder(input);
  const byRoute = groupBy(losses, findEmptyRoute);
  const emptied = [...byRoute].filter(([route, group]) => route !== undefined && group.length > 1);
  const rest = losses.filter((loss) => !emptied.some(([route]) => route === findEmptyRoute(loss)));
  return [
    ...emptied.map(([route = '', group]) => explainEmptyRoute(route, group, input)),
    ...groupByFolder(rest).flatMap((group) =>
      group.length > MOST_SEPARATE
        ? explainMany(group, input)
        : group.map((loss) => explainRemoval(loss, getFresh(), input)),
    ),
  ];
}

/** A folder with many losses takes in those of its subfolders, since its command covers them too. */
function groupByFolder(losses: Loss[]): Loss[][] {
  // A command that takes a whole folder cannot see what only a deploy's record holds.
  const folderOf = ({ url }: Loss) => (url.isFromRecord ? undefined : url.key.replace(/[^/]*$/, ''));
  const crowded = [...groupBy(losses, folderOf)]
    .flatMap(([folder, group]) => (folder && group.length > MOST_SEPARATE ? folder : []))
    .sort((a, b) => a.length - b.length);
  const findGroup = (loss: Loss) =>
    (folderOf(loss) && crowded.find((folder) => `${loss.url.key}/`.startsWith(folder))) || loss;
  return [...groupBy(losses, findGroup).values()];
}

function explainRemoval(loss: Loss, fresh: Owner[], { project }: ReconcileInput): Problem {
  const { url, entry } = loss;
  const isDrafted = url.state === 'entry' && entry && findDraftMark(entry);
  const isHeld = isDrafted && entry.source.collection.filter;
  const what = isDrafted
    ? `was published, and its entry is now ${isHeld ? 'a draft or held back by `filter`' : 'a draft'}`
    : describeLoss(url);
  // These may be unrelated, so they are shown and not offered.
  const beside =
    isLive(url) && !entry
      ? fresh.filter(({ kind, isList, of }) => (kind === 'file') === (url.state === 'file') && !isList && !of)
      : [];
  const shown = beside.length <= MOST_SEPARATE ? beside : [];
  return createProblem('url-removed', {
    ...placeOfLoss(loss),
    message: `${showPath(url, project)} ${what}.${shown.length > 0 ? ' New since then:' : ''}`,
    related: shown.map(({ file, path }) => ({ file, note: path })),
    subjects: [url.key],
    fixes: [
      fixUrl('If it is gone for good', 'retire', url, project),
      entry
        ? fixUrl(FILL_IN, 'retire', url, project, '--to', 'NEW_URL')
        : fixUrl(FILL_IN, 'move', url, project, 'NEW_URL'),
      isLive(url)
        ? fixByHand('Or bring it back')
        : fixByForgetting('If nobody needs it any more', [url], project),
    ],
  });
}

function explainMany(losses: Loss[], input: ReconcileInput): Problem {
  const section = findSection(losses.map(({ url }) => url));
  const what = losses.some(({ url }) => isLive(url))
    ? 'were published, and have no page or redirect now'
    : 'need a redirect, and no rule gives them one';
  return createProblem('url-removed', {
    ...describeGroup(losses, input),
    message: `${countOf(losses.length, 'URL')} under ${section.slice(0, -1)} ${what}:`,
    fixes: [
      fixByCommand('If they are gone for good', 'retire', '--lost', section),
      fixByCommand('To choose a new home for each', 'fix'),
    ],
  });
}

function explainEmptyRoute(route: string, losses: Loss[], input: ReconcileInput): Problem {
  const retire = fixByCommand(
    'If they are all gone for good',
    'retire',
    '--lost',
    findSection(losses.map(({ url }) => url)),
  );
  return createProblem('url-removed', {
    ...describeGroup(losses, input),
    file: route,
    line: undefined,
    message: `This route built 0 of its ${formatCount(losses.length)} pages. Its loader or its data may have come back empty:`,
    fixes: [PARTIAL, ...(losses.some(({ url }) => url.isFromRecord) ? [] : [retire])],
  });
}

function describeGroup(losses: Loss[], { project }: ReconcileInput) {
  const related = losses.map((loss) => ({ ...placeOfLoss(loss), note: showPath(loss.url, project) }));
  return {
    file: related[0]?.file,
    line: related[0]?.line,
    related,
    subjects: losses.map(({ url }) => url.key),
  };
}

/** Finds the dynamic route of a lost page, if that route built no page at all. */
function createEmptyRouteFinder({
  routes,
  registry,
  isBuilt,
}: ReconcileInput): (loss: Loss) => string | undefined {
  const busy = new Set([...registry.owners.values()].map(({ built }) => built?.route));
  const dynamic = routes.filter(({ type, matcher, isOnDemand }) => type === 'page' && matcher && !isOnDemand);
  return ({ url, entry }) => {
    if (!isBuilt || entry || !isLive(url)) return undefined;
    const route = dynamic.find(({ file, matcher }) =>
      url.state === 'entry' ? matcher?.test(url.key) : nameComponent(file) === url.file,
    );
    return route && !busy.has(route.file) ? nameComponent(route.file) : undefined;
  };
}

/** The narrowest section, such as `/blog/*`, that holds all the URLs. */
function findSection(urls: LockedUrl[]): string {
  // A section's own page, such as `/blog` beside `/blog/a`, is in that section.
  const parents = new Set<string>(urls.map(({ key }) => key.replace(/\/[^/]*$/, '')));
  const folders = urls.map(({ key }) => (parents.has(key) ? key.split('/') : key.split('/').slice(0, -1)));
  const [first = []] = folders;
  const end = first.findIndex((segment, index) => folders.some((folder) => folder[index] !== segment));
  return `${typePath(toPath(first.slice(0, end < 0 ? undefined : end).join('/'))).replace(/\/$/, '')}/*`;
}
