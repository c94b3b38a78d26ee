import type { CompiledRegex } from '../../core/redirects/regex/compile.ts';

/**
 * Takes the place of the planner's regex compiler in a site's bundle, which may run where its engine cannot be
 * loaded. The planner has already refused what JavaScript would read differently, or could be slow on.
 */
export function loadRegex(text: string): Pick<CompiledRegex, 'prefix' | 'match'> {
  const regex =
    cache.get(text) ?? new RegExp(text.replace(/^\(\?i\)/, ''), text.startsWith('(?i)') ? 'i' : '');
  cache.set(text, regex);
  return {
    prefix: '',
    match: (path) =>
      regex
        .exec(path)
        ?.slice(1)
        .map((group) => group ?? ''),
  };
}

export { loadRegex as compileRegex };

const cache = new Map<string, RegExp>();
