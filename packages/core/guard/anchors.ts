import { isPage, type Lock, type LockedUrl } from '../lock/lock.ts';
import { placeOfOwner } from '../pages/collisions.ts';
import type { Owner } from '../pages/owner.ts';
import type { Fix } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { typePath } from '../problems/wording.ts';
import { matchUrlGlobs } from '../url/globs.ts';
import { compose, toPath, type UrlKey } from '../url/path.ts';
import { withLines } from './follow.ts';
import type { ReconcileInput } from './reconcile.ts';

type AnchorInput = Pick<ReconcileInput, 'project' | 'registry' | 'plan' | 'committed'> & {
  /** The CSV that new rows go to. */
  redirectsFile: string;
};

/** Locks the headings of a build's pages. One that is gone keeps its line, and warns until a row says where it went. */
export function guardAnchors(lock: Lock, input: AnchorInput): { lock: Lock; problems: Problem[] } {
  const { project, registry, plan, committed } = input;
  const { anchors = false } = project.options.lock;
  const isGuarded = Array.isArray(anchors) ? matchUrlGlobs(anchors) : () => anchors;
  const committedIds = new Set(
    [...(committed?.values() ?? [])].flatMap(({ file, anchors = [] }) =>
      anchors.map((id) => `${file} ${id}`),
    ),
  );
  const changed = new Map<UrlKey, LockedUrl>();
  const published = new Map<UrlKey, string[]>();
  for (const url of lock.values()) {
    if (!url.anchors) continue;
    changed.set(url.key, { ...url, anchors: undefined });
    // A browser keeps the fragment across a redirect, so a page that moved takes its anchors along.
    const answer = plan.resolve(url.key);
    const target = answer.kind === 'redirect' && answer.key && lock.get(answer.key);
    const key = isPage(url) ? url.key : target && target.file === url.file ? target.key : undefined;
    const isPublished = (id: string) =>
      !committed ||
      url.isPinned ||
      committedIds.has(`${url.file} ${id}`) ||
      committed.get(url.key)?.anchors?.includes(id);
    if (key) published.set(key, [...(published.get(key) ?? []), ...url.anchors.filter(isPublished)]);
  }

  const problems: Problem[] = [];
  for (const url of anchors ? lock.values() : []) {
    const owner = registry.owners.get(url.key);
    if (!owner || !isGuarded(url.key) || !(url.state === 'entry' || url.state === 'page') || url.of) continue;
    const old = [...new Set(published.get(url.key))];
    const { headingIds, ids } = owner.built ?? { headingIds: [], ids: old };
    const [headings, present] = [headingIds.map(compose), new Set(ids.map(compose))];
    const fresh = headings.filter((id) => !old.includes(id));
    const lost = old.filter((id) => !present.has(id) && !plan.fragments.find(url.key, id));
    problems.push(
      ...lost.map((id) =>
        describeLoss(owner, id, lost.length === 1 && fresh.length === 1 ? fresh[0] : undefined, input),
      ),
    );
    changed.set(url.key, { ...url, anchors: [...new Set([...old, ...fresh])] });
  }
  return { lock: changed.size > 0 ? withLines(lock, [...changed.values()]) : lock, problems };
}

/** `successor` is the page's one new heading, when it also lost just one. */
function describeLoss(
  owner: Owner,
  id: string,
  successor: string | undefined,
  { redirectsFile }: AnchorInput,
): Problem {
  const toCell = (fragment?: string) =>
    `${typePath(owner.path)}${fragment ? `#${typePath(toPath(fragment)).slice(1)}` : ''}`.replace(
      /[,"]/g,
      encodeURIComponent,
    );
  const addRow = (label: string, to: string): Fix => ({
    label: `${label}, add this row to ${redirectsFile}`,
    edit: { kind: 'line', file: redirectsFile, text: `${toCell(id)},${to}` },
  });
  return createProblem('anchor-removed', {
    file: placeOfOwner(owner).file,
    message: `${owner.path} no longer has #${id}, so links to that heading land at the top of the page.`,
    subjects: [`${owner.key}#${id}`],
    fixes: successor
      ? [addRow(`If it is now #${successor}`, toCell(successor))]
      : [addRow('If the top will do', toCell())],
  });
}
