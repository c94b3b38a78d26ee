import slugify from 'slugify';
import { LIMITS } from '../basics/limits.ts';

/** How text becomes a slug. */
export interface SlugStyle {
  separator?: string;
  maxLength?: number;
  /** Cut at a word's end when shortening to `maxLength`. */
  keepWords?: boolean;
  /** `'fallback'` transliterates and keeps letters that have no transliteration. */
  unicode?: 'fallback' | 'keep' | 'ascii';
  /** Replaces the built-in engine. */
  method?: (text: string, context: { separator: string; locale: string | undefined }) => string;
  /** Text to swap before anything else: `{ '+': 'plus' }`. */
  replacements?: Record<string, string>;
}

export const DEFAULT_SLUG_STYLE = {
  separator: '-',
  maxLength: 100,
  keepWords: true,
  unicode: 'fallback',
  replacements: {},
} satisfies SlugStyle;

/** Makes a slug from text. The result is empty when the text has no letter or digit to make it from. */
export function createSlug(
  source: string | number | boolean,
  style: SlugStyle & { locale?: string } = {},
): string {
  const { separator = DEFAULT_SLUG_STYLE.separator, method, locale } = style;
  const text = replaceAll(String(source).normalize('NFC'), style.replacements ?? {});
  if (method) return shorten(String(method(text, { separator, locale }) ?? ''), style);
  if (!/[\p{L}\p{N}]/u.test(text)) return '';
  const words = spellOut(text, style.unicode ?? DEFAULT_SLUG_STYLE.unicode, locale).match(WORD) ?? [];
  return shorten(words.join(separator), style);
}

/** Cuts a slug to `maxLength` characters and to the bytes a file name may have, leaving room for `suffix`. */
export function shorten(slug: string, style: SlugStyle, suffix = ''): string {
  const { separator, maxLength, keepWords } = DEFAULT_SLUG_STYLE;
  const gap = style.separator ?? separator;
  const room = Math.max(1, (style.maxLength ?? maxLength) - suffix.length);
  const byteRoom = LIMITS.segmentBytes - '.html'.length - Buffer.byteLength(suffix);
  if (slug.length <= room && Buffer.byteLength(slug) <= byteRoom) return slug + suffix;
  const characters = [...slug].slice(0, room);
  while (characters.length > 1 && Buffer.byteLength(characters.join('')) > byteRoom) characters.pop();
  let cut = characters.join('');
  const splitsWord = cut !== slug && !slug.startsWith(gap, cut.length);
  if (splitsWord && (style.keepWords ?? keepWords) && cut.includes(gap))
    cut = cut.slice(0, cut.lastIndexOf(gap));
  return cut.replace(/[-_.~+/]+$/, '') + suffix;
}

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

/** Lower-cases and transliterates. Whatever is left that is no letter or digit separates words. */
function spellOut(
  text: string,
  unicode: NonNullable<SlugStyle['unicode']>,
  locale: string | undefined,
): string {
  // An apostrophe or a joiner sits inside a word: "don't" is "dont", not "don-t".
  const joined = text.replace(/(?<=\p{L})['’](?=\p{L})|[\u00ad\u200d]|\p{Variation_Selector}/gu, '');
  if (unicode === 'keep') return joined.toLowerCase().normalize('NFC');
  const language = locale?.toLowerCase().split(/[-_]/)[0];
  const spelt = joined
    .normalize('NFKC')
    .replace(/[^\w\s.,-]/gu, (character) => transliterate(character, language))
    .toLowerCase()
    .replace(/(?<=[a-z\d])\p{M}+/gu, '');
  return unicode === 'ascii' ? spelt.replace(/[^a-z\d]/g, ' ') : spelt.normalize('NFC');
}

/** One character at a time, because slugify deletes what it has no spelling for and so joins words. */
function transliterate(character: string, language: string | undefined): string {
  const spell = (text: string) => slugify(text, { locale: language, remove: /(?!)/g, trim: false });
  if (!/[\p{L}\p{M}\p{N}]/u.test(character))
    return /[&%\p{Sc}]/u.test(character) ? ` ${spell(character)} ` : ' ';
  const lower = character.toLowerCase();
  // The table has some letters in one case only, and lacks some accented forms of those it has.
  const forms = [lower, character, lower.toUpperCase(), lower.normalize('NFD').replace(/\p{M}/gu, '')];
  for (const form of forms) {
    const spelling = spell(form);
    if (form !== '' && /^[ -~]*$/.test(spelling)) return spelling.replace(/[^a-z\d]/gi, '');
  }
  return character;
}

function replaceAll(text: string, replacements: Record<string, string>): string {
  const needles = Object.keys(replacements).filter(Boolean);
  if (needles.length === 0) return text;
  const escaped = needles.sort((a, b) => b.length - a.length).map((needle) => needle.replace(/\W/g, '\\$&'));
  // A symbol stands for a word of its own ("C++" is "c-plus-plus"); a letter stays inside its word.
  return text.replace(new RegExp(escaped.join('|'), 'g'), (found) => {
    const replacement = replacements[found] ?? '';
    return /^\p{L}+$/u.test(found) || replacement === '' ? replacement : ` ${replacement} `;
  });
}
