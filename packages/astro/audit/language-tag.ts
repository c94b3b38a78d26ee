import { attempt } from '../../core/basics/attempt.ts';

/** Whether an `hreflang` value is `x-default`, or a known language with an optional script and country. */
export function isValidHreflang(tag: string): boolean {
  if (tag.toLowerCase() === 'x-default') return true;
  const [, language = '', script, region] = TAG.exec(tag) ?? [];
  return (
    isKnown('language', language) &&
    (!script || isKnown('script', script)) &&
    (!region || (isKnown('region', region) && !NO_COUNTRY.test(region)))
  );
}

/** The tag that was most likely meant: `en-GB` for `en-UK` or `en_GB`, and `ja-JP` for `jp-JA`. */
export function suggestHreflang(tag: string): string | undefined {
  const [first = '', ...rest] = tag.split(/[-_]/);
  // Where a country's code stands for its language, as `jp` does, that country's main language is meant.
  const spoken = isKnown('region', first)
    ? attempt(() => new Intl.Locale(`und-${first}`).maximize().language)
    : undefined;
  const guesses = [[first, ...rest], rest.length === 1 ? [...rest, first] : [], [spoken, ...rest]];
  return guesses
    .map((parts) => attempt(() => Intl.getCanonicalLocales(parts.join('-'))[0]))
    .find((guess) => guess !== undefined && isValidHreflang(guess));
}

const TAG = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*$/i;
/** These have names in `Intl`, but ISO 3166 gives them to no country. */
const NO_COUNTRY = /^(?:UK|EU|EZ|UN|ZZ|QO|XA|XB)$/i;

const names: Partial<Record<CodeType, Intl.DisplayNames>> = {};

function isKnown(type: CodeType, code: string): boolean {
  names[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' });
  const spelt =
    type === 'script'
      ? code.toLowerCase().replace(/^./, (letter) => letter.toUpperCase())
      : code.toUpperCase();
  return attempt(() => names[type]?.of(spelt)) !== undefined;
}

type CodeType = 'language' | 'script' | 'region';
