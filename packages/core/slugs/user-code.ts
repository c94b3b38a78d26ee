import type { Entry } from '../content/entry.ts';
import { createEntryProblem } from '../content/fields.ts';
import type { Problem } from '../problems/problem.ts';

/** The policy's functions are the user's code, and a throw in one should name the entry that caused it. */
export function runUserCode<Result>(
  entry: Entry,
  problems: Problem[],
  step: () => Result,
): Result | undefined {
  try {
    return step();
  } catch (error) {
    const message = `A function in the \`slug\` option threw for this entry: ${String(error)}`;
    const hint = 'Correct the function, or add the field that it expects.';
    problems.push(createEntryProblem('slug-invalid', entry, { message, hint }));
    return undefined;
  }
}
