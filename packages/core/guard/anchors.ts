import { addToGroup, groupBy } from '../basics/group.ts';
import { once } from '../basics/once.ts';
import { type Lock, type LockedUrl, withLines } from '../lock/lock.ts';
import { placeOfOwner } from '../pages/collisions.ts';
import type { Owner } from '../pages/owner.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { typePath } from '../problems/wording.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import { compose, toPath, type UrlKey } from '../url/path.ts';
import type { ReconcileInput } from './reconcile.ts';

type AnchorInput = Pick<ReconcileInput, 'project' | 'registry' | 'plan' | 'committed'> & {
  /** The CSV that new rows go to. */
  redirectsFile: string;
};

/** Locks the headings of a build's pages. One that is gone keeps its line, and warns until a row says where it went. */
export function guardAnchors(lock: Lock, input: AnchorInput): { lock: Lock; problems: Problem[] } {
  const { project, registry, plan } = input;
  const { anchors = false } = project.options.lock;
  const isGuarded = Array.isArray(anchors) ? matchUrlGlobs(anchors) : () => anchors;
  const published = listPublishedAnchors(lock, input);
  const changed: LockedUrl[] = [];
  const problems: Problem[] = [];
  for (const url of lock.values()) {
    const isOwnPage = (url.state === 'entry' || url.state === 'page') && !url.of;
    const owner = isOwnPage && isGuarded(url.key) && registry.owners.get(url.key);
    if (!owner) {
      if (url.anchors) changed.push({ ...url, anchors: undefined });
      continue;
    }
    const old = [...new Set(published.get(url.key))];
    // A page that renders on demand cannot be looked at.
    const { headingIds, ids } = owner.built ?? { headingIds: [], ids: old };
    const present = new Set(ids.map(compose));
    const fresh = [...new Set(headingIds.map(compose))].filter((id) => id !== '' && !old.includes(id));
    const lost = old.filter((id) => !present.has(id) && !plan.fragments.find(url.key, id));
    const successor = lost.length === 1 && fresh.length === 1 ? fresh[0] : undefined;
    if (lost.length > 0) problems.push(describeLoss(owner, lost, successor, input));
    changed.push({ ...url, anchors: [...old, ...fresh] });
  }
  return { lock: changed.length > 0 ? withLines(lock, changed) : lock, problems };
}

/** By the page that must have them now. A browser keeps the fragment across a redirect, so a page takes its anchors along. */
function listPublishedAnchors(lock: Lock, { plan, committed }: AnchorInput): Map<UrlKey, string[]> {
  const getCommitted = once(() => groupBy([...(committed?.values() ?? [])], ({ file }) => file));
  const published = new Map<UrlKey, string[]>();
  for (const url of lock.values()) {
    if (!url.anchors) continue;
    const answer = plan.resolve(url.key);
    const page = answer.kind === 'redirect' && answer.key ? lock.get(answer.key) : url;
    // A page that is retired in favour of an older one does not hand that one its headings.
    if (!page || (page.file !== url.file && (page.anchors || committed?.has(page.key)))) continue;
    // The page may have moved since the last commit, and an entry's file is the way to its old line.
    const lines = [
      committed?.get(url.key),
      ...((page.state === 'entry' && getCommitted().get(url.file)) || []),
    ];
    const isPublished = (id: string) =>
      !committed || url.isPinned || lines.some((line) => line?.anchors?.includes(id));
    for (const id of url.anchors.filter(isPublished)) addToGroup(published, page.key, id);
  }
  return published;
}

/** `successor` is the page's one new heading, when it also lost just one. */
function describeLoss(
  owner: Owner,
  ids: string[],
  successor: string | undefined,
  { redirectsFile }: AnchorInput,
): Problem {
  const toCell = (id?: string) =>
    `${typePath(owner.path)}${id ? `#${typePath(toPath(id)).slice(1)}` : ''}`.replace(
      /[,"]/g,
      encodeURIComponent,
    );
  const text = ids.map((id) => `${toCell(id)},${toCell(successor)}`).join('\n');
  const [rows, headings] = ids.length > 1 ? ['these rows', 'those headings'] : ['this row', 'that heading'];
  const label = successor
    ? `If it is now #${successor}, add this row to ${redirectsFile}`
    : `Add ${rows} to ${redirectsFile}, and end a target in a \`#heading\` unless the top will do`;
  return createProblem('anchor-removed', {
    file: placeOfOwner(owner).file,
    message: `${owner.path} no longer has #${ids.join(', #')}, so links to ${headings} land at the top of the page.`,
    subjects: ids.map((id) => `${owner.key}#${id}`),
    fixes: [{ label, edit: { kind: 'line', file: redirectsFile, text } }],
  });
}
