import { readFileAtRef } from '../../core/files/git.ts';
import { LOCK_FILE } from '../../core/files/names.ts';
import { decodeText } from '../../core/files/text.ts';
import { reconcileLock } from '../../core/guard/reconcile.ts';
import { parseLock, printLock } from '../../core/lock/format.ts';
import { isLive, type LockedUrl } from '../../core/lock/lock.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf, formatCommand, typePath } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { listSome } from '../shell/output.ts';
import { readReasonsSince } from './forgotten.ts';

/** Holds the site to the lines that the lock had at a git ref and has lost since. */
export function checkAgainst(site: Site, ref: string): { problems: Problem[]; notes: string[] } {
  const { project, sources, registry, plan } = site;
  const { root } = project.config;
  const bytes = readFileAtRef(root, ref, LOCK_FILE);
  if (!bytes)
    return { problems: [], notes: [`${ref} has no ${LOCK_FILE}, so there is nothing to compare with.`] };
  const old = parseLock(decodeText(bytes).text);
  const damage = old.problems
    .filter(({ code }) => code === 'lock-invalid')
    .map(({ code, message, line }) =>
      createProblem(code, {
        file: LOCK_FILE,
        message: `At ${ref}, line ${line}: ${message}`,
        hint: 'Compare with another ref.',
      }),
    );

  // A line that was itself the redirect serves nobody once it is deleted.
  const asDemand = (url: LockedUrl): LockedUrl =>
    isLive(url) || url.state === 'imported' ? url : { ...url, state: 'former' };
  const dropped = [...old.urls.values()].filter(
    ({ key }) => !sources.lock.urls.has(key) && !registry.find(key),
  );
  const { breaches } = reconcileLock({
    project,
    registry,
    plan,
    routes: sources.routes,
    isBuilt: false,
    lock: new Map(dropped.map((url) => [url.key, asDemand(url)])),
    findEntry: site.findEntry,
  });

  const findReason = readReasonsSince(root, ref);
  const explained: string[] = [];
  const problems = breaches.flatMap((breach) => {
    const { key } = breach.url;
    const reason = findReason(key);
    if (reason) explained.push(`${key}  ${reason}`);
    return reason
      ? []
      : explainDrop(old.urls.get(key) ?? breach.url, ref, breach.kind === 'removed' && breach.isMild);
  });
  const heading = `${countOf(explained.length, 'URL')} forgotten on purpose since ${ref}:`;
  return {
    problems: [...damage, ...problems],
    notes: explained.length > 0 ? [heading, ...listSome(explained)] : [],
  };
}

function explainDrop(url: LockedUrl, ref: string, isMild: boolean): Problem {
  const line = printLock(new Map([[url.key, url]]))
    .trimEnd()
    .split('\n')
    .at(-1);
  return createProblem('url-removed', {
    file: LOCK_FILE,
    message: `${url.key} was in the lock at ${ref}. Its line is gone, and it has no page or redirect.`,
    hint: `Put the line back, then redirect or retire it:\n  ${line}\nIf it was dropped on purpose, say why:\n  ${formatCommand('forget', typePath(url.key))} --note REASON`,
    severity: isMild ? 'warn' : undefined,
  });
}
