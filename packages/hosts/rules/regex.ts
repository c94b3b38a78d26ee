import { encodePart } from '../../core/url/path.ts';
import { toWireRegex } from './spellings.ts';

/**
 * Rewrites a user's regular expression, which is for decoded paths, into one for whole paths in wire form, in
 * the syntax that JavaScript, PCRE and RE2 share. Groups keep their numbers. The result has no anchors around
 * it. Undefined when it would not mean the same.
 */
export function translateRegex(regex: string): string | undefined {
  const ignoresCase = regex.startsWith('(?i)');
  const alternatives: string[] = [];
  for (const tokens of splitAlternatives(tokenize(ignoresCase ? regex.slice(4) : regex))) {
    const start = /^(?:\^|\\A)$/.test(tokens[0] ?? '') ? 1 : 0;
    const end = /^(?:\$|\\z)$/.test(tokens.at(-1) ?? '') ? tokens.length - 1 : tokens.length;
    const parts = tokens
      .slice(start, end)
      .map((token, index) => translateToken(token, tokens[start + index + 1] ?? '', ignoresCase));
    if (parts.includes(undefined)) return undefined;
    alternatives.push((start ? '' : '.*?') + parts.join('') + (end < tokens.length ? '' : '.*'));
  }
  return alternatives.length > 1 ? `(?:${alternatives.join('|')})` : alternatives[0];
}

/** Escapes, classes, the openings of groups and counts are one token each. */
export function tokenize(regex: string): string[] {
  return regex.match(TOKEN) ?? [];
}

export function isQuantifier(token: string): boolean {
  return /^(?:[*+?]|\{\d.*\})$/.test(token);
}

/** By how much a token changes the depth of groups. */
export function nestingOf(token: string): number {
  return token.startsWith('(') ? 1 : token === ')' ? -1 : 0;
}

function splitAlternatives(tokens: string[]): string[][] {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nestingOf(token);
    if (token === '|' && depth === 0) alternatives.push([]);
    else alternatives.at(-1)?.push(token);
  }
  return alternatives;
}

function translateToken(token: string, next: string, ignoresCase: boolean): string | undefined {
  if (/^\(\?P?<\w+>$/.test(token)) return '(';
  if (['(', '(?:', ')', '|', '$'].includes(token) || isQuantifier(token)) return token;
  if (token === '.' || /^(?:\[.|\\[dwDWsS]$)/s.test(token)) return translateClass(token, next, ignoresCase);
  if (token === '^' || token.startsWith('(') || /^\\[a-wyzA-Z\d]/.test(token)) return undefined;

  const character = token.startsWith('\\x')
    ? String.fromCodePoint(Number.parseInt(token.replace(/[\\x{}]/g, ''), 16))
    : token.replace(/^\\/, '');
  const forms = new Set(ignoresCase ? [character.toLowerCase(), character.toUpperCase()] : [character]);
  const wire = [...forms].map(toWireRegex).join('|');
  return forms.size > 1 || (wire.startsWith('%') && isQuantifier(next)) ? `(?:${wire})` : wire;
}

/** A class is safe when it matches none of the characters that travel encoded, or all of them. */
function translateClass(token: string, next: string, ignoresCase: boolean): string | undefined {
  if (/[^!-~]|["'`{}#]|\\[^dwDWsS\W]|\[:|^\[\^?\]/.test(token)) return undefined;
  const test = new RegExp(`^${token}$`, ignoresCase ? 'i' : '');
  const exact = new RegExp(`^${token}$`);
  if (PRINTABLE.some((each) => test.test(each) !== exact.test(each))) {
    const letters = PRINTABLE.filter((each) => test.test(each) !== exact.test(each)).join('');
    return translateClass(token.replace(/^\[\^?-?/, `$&${letters}`), next, false);
  }
  if (!ENCODED.some((each) => test.test(each))) return token;
  if (![...ENCODED, ...'0123456789ABCDEFabcdef'].every((each) => test.test(each))) return undefined;
  return next === '*' || next === '+' ? token : `(?:${ONE_ENCODED}|${token})`;
}

const TOKEN =
  /\\(?:x\{[\dA-Fa-f]+\}|x[\dA-Fa-f]{2}|.)|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|\(\?(?:P?<\w+>|<?[=!]|[\w-]*[:)])|\{\d+(?:,\d*)?\}|./gsu;
const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const ENCODED = [...PRINTABLE, 'é'].filter((each) => encodePart(each) !== each);
const ONE_ENCODED = '%[0-7C-Fc-f].(?:%[89ABab].)*';
