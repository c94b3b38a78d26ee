import { LOCK_FILE } from '../../core/files/names.ts';
import { printLock } from '../../core/lock/format.ts';
import type { LockedUrl } from '../../core/lock/lock.ts';
import { fixByCommand } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf, typePath } from '../../core/problems/wording.ts';
import type { Site, SiteContext } from '../../core/site/site.ts';
import { listSome } from '../shell/output.ts';
import { readBaseline } from './baseline.ts';
import { readReasonsSince } from './forgotten.ts';
import { findLostUrls } from './lost.ts';

/** Finds URLs that were in the lock at the merge base with `ref`, and now have no line, page or redirect. */
export function checkAgainst(
  site: Site,
  ref: string,
  isServedByHost?: SiteContext['isServedByHost'],
): { problems: Problem[]; notes: string[] } {
  const { project, sources } = site;
  const { root } = project.config;
  const { lock: old, commit, folder, notes } = readBaseline(root, ref, sources.lock.urls);
  if (!old) return { problems: [], notes };
  const damage = old.problems
    .filter(({ code }) => code === 'lock-invalid')
    .map(({ code, message, line }) =>
      createProblem(code, {
        file: LOCK_FILE,
        message: `At ${ref}, line ${line}: ${message}`,
        hint: 'Compare with another ref.',
      }),
    );

  const dropped = [...old.urls.values()].filter(({ key }) => !sources.lock.urls.has(key));
  const findReason = readReasonsSince(root, commit, folder);
  const explained: string[] = [];
  const problems = findLostUrls(site, dropped, isServedByHost).flatMap((url) => {
    const reason = findReason(url.key);
    if (reason) explained.push(`${url.key}  ${reason}`);
    return reason ? [] : explainDrop(url, ref);
  });
  const heading = `${countOf(explained.length, 'URL')} forgotten on purpose since ${ref}:`;
  return {
    problems: [...damage, ...problems],
    notes: explained.length > 0 ? [...notes, heading, ...listSome(explained)] : notes,
  };
}

function explainDrop(url: LockedUrl, ref: string): Problem {
  const text = /^\/.*/m.exec(printLock(new Map([[url.key, url]])))?.[0] ?? '';
  return createProblem('url-removed', {
    file: LOCK_FILE,
    message: `${url.key} was in the lock at ${ref}. Its line is gone, and it has no page or redirect.`,
    fixes: [
      {
        label: `Put its line back in ${LOCK_FILE}, then redirect or retire it`,
        edit: { kind: 'line', file: LOCK_FILE, text },
      },
      fixByCommand('If it was dropped on purpose, say why', 'forget', typePath(url.key), '--note', 'REASON'),
    ],
  });
}
