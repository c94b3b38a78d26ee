import { LOCK_FILE } from '../files/names.ts';
import type { ProblemCode } from '../problems/codes.ts';
import { fixByHand } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { countOf } from '../problems/wording.ts';

/** What missing content, or drafts that are switched on, would raise. */
const ABOUT_CONTENT = new Set<ProblemCode>([
  'url-removed',
  'slug-changed',
  'slug-retired',
  'list-removed',
  'anchor-removed',
  'entry-untied',
  'redirect-dead-target',
  'redirect-shadows-page',
]);

/** A partial build is held to nothing: all that differs from the published site is one warning. */
export function excusePartialBuild(problems: Problem[]): Problem[] {
  const excused = problems.filter(({ code }) => ABOUT_CONTENT.has(code));
  if (excused.length === 0) return problems;
  const count = excused.reduce((sum, { subjects }) => sum + (subjects?.length ?? 1), 0);
  const warning = createProblem('url-removed', {
    file: LOCK_FILE,
    severity: 'warn',
    message: `This partial build differs from the published site in ${countOf(count, 'URL')}.`,
    fixes: [fixByHand('Do not deploy it. Build without PERMALOCK_BUILD=partial to see which')],
  });
  return [...problems.filter(({ code }) => !ABOUT_CONTENT.has(code)), warning];
}
