/** In UTC, so that a rule expires at the same moment on every machine. */
export function readToday(): string {
  return new Date().toISOString().slice(0, 10);
}
