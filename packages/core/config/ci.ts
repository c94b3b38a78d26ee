/** Under CI, files that a build updates are thrown away, so a stale one in the repository is worth reporting. */
export function isCi({ CI = '' }: Record<string, string | undefined>): boolean {
  return !/^(?:false|0|)$/i.test(CI);
}
