import type { Owner } from '../../core/pages/owner.ts';
import { hasErrors } from '../../core/problems/problem.ts';
import { countOf, formatCommand } from '../../core/problems/wording.ts';
import { hasFragmentSource } from '../../core/redirects/kinds.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { compareText } from '../../core/url/path.ts';
import type { Terminal } from '../shell/terminal.ts';

/** The pages, and the endpoints and documents that are worth locking. */
export function listUrls({ registry, lock }: Site): Owner[] {
  return [...registry.owners.values()]
    .filter(({ kind, key, output }) => kind !== 'file' || lock.has(key) || output?.endsWith('.html'))
    .sort((a, b) => compareText(a.key, b.key));
}

/** The rules as the hosts get them, with chains flattened; then those for old addresses and for anchors, as written. */
export function listRules({ plan, rules }: Site): Rule[] {
  return [
    plan.exact,
    plan.patterns,
    plan.foreign,
    plan.outside.written,
    rules.filter(hasFragmentSource),
  ].flat();
}

/** A row or an entry with an error is left out of an answer, which would otherwise look complete. */
export function warnOfErrors(terminal: Terminal, { problems }: Site): void {
  if (!hasErrors(problems)) return;
  const count = countOf(problems.filter(({ severity }) => severity === 'error').length, 'error');
  terminal.warn(
    `The site has ${count}, so rows or pages may be left out here. Run \`${formatCommand('check')}\`.`,
  );
}
