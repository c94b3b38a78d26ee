/** Runs a step whose failure does no harm, and gives undefined if it throws. */
export function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
