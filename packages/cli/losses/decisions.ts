import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toKey, type UrlKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { followRules, rewriteLinks } from '../edit/links.ts';
import { indexOrphanedUrls, showKey } from '../edit/old-urls.ts';
import { retireUrls, toAnswer } from '../edit/retire-urls.ts';
import { type Edit, preview } from '../edit/run.ts';
import { createWorkspace } from '../edit/workspace.ts';
import { planForgotten } from '../history/forgotten.ts';
import { writeRedirects } from '../move/redirect.ts';
import type { Moves } from '../move/request.ts';
import { listSome } from '../shell/output.ts';

/** What becomes of a lost URL. */
export type Action = { kind: 'move'; to: SitePath } | { kind: 'retire' | 'forget' };
export type Decision = Action & { key: UrlKey };

export function listEvidentMoves({ losses }: Site): Decision[] {
  return losses.flatMap(({ url, home }) => (home ? { kind: 'move' as const, key: url.key, to: home } : []));
}

/** One edit for all the decisions, so that all are written or none. */
export function planDecisions(loaded: LoadedSite, decisions: Decision[]): Edit {
  const { site } = loaded;
  const work = createWorkspace(site);
  const keysOf = (kind: Action['kind']) =>
    decisions.filter((each) => each.kind === kind).map(({ key }) => key);
  const moves: Moves = new Map(
    decisions.flatMap((each) => (each.kind === 'move' ? [[each.key, each.to]] : [])),
  );
  const rules = writeRedirects({ site, next: site, moves, work });
  const retired = retireUrls(site, work, keysOf('retire'), toAnswer(site, undefined, undefined));
  const findOrphans = indexOrphanedUrls(site);
  const forgotten = keysOf('forget').flatMap((key) => [key, ...findOrphans(key)]);
  for (const key of forgotten) work.lock.delete(key);

  const after = preview(loaded, work.listChanges(), work.lock).site;
  const links = rewriteLinks(after, work.texts, followRules(after, new Set([...moves.keys(), ...retired])));
  const show = (keys: Iterable<UrlKey>) => [...keys].map((key) => showKey(site, key));
  const report = (verb: string, lines: string[]) =>
    lines.length > 0 ? [`${verb} ${countOf(lines.length, 'URL')}:`, ...listSome(lines)] : [];
  const guessed = [...moves.values()].find((path) => site.registry.find(toKey(path))?.presumed === 'guessed');
  return {
    changes: [
      ...work.listChanges(),
      ...(forgotten.length > 0 ? [planForgotten(site.project.config.root, forgotten)] : []),
    ],
    lock: work.lock,
    keys: [...[...moves].flatMap(([key, path]) => [key, toKey(path)]), ...retired],
    summary: [
      ...report('Redirected', rules),
      ...report('Retired', show(retired)),
      ...report('Forgot', show(forgotten)),
      ...links.summary,
    ],
    caveats: guessed ? [`No build has shown a page at ${guessed} yet. The next one checks that.`] : [],
    data: { moves: [...moves].map(([key, to]) => ({ from: showKey(site, key), to })), ...links.data },
  };
}
