import type { Fix } from '../../core/problems/fix.ts';
import { createProblem, type Place, ProblemError } from '../../core/problems/problem.ts';

/** Stops a command that cannot do what was asked. `advice` is a sentence, or fixes where there is something to copy. */
export function refuse(message: string, advice: string | Fix[], place: Partial<Place> = {}): never {
  const remedy = typeof advice === 'string' ? { hint: advice } : { fixes: advice };
  throw new ProblemError([createProblem('edit-refused', { ...place, message, ...remedy })]);
}
