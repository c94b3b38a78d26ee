import { type AST, RegExpParser } from '@eslint-community/regexpp';
import type { UrlFormat } from '../../core/config/url-format.ts';
import { typePath } from '../../core/problems/wording.ts';
import { type Cells, parseRule } from '../../core/redirects/parse.ts';
import { toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import { toPath } from '../../core/url/path.ts';

/**
 * Rewrites a regular expression as the few paths or patterns that it stands for, since every host can serve those.
 * Any other rule comes back as it is.
 *
 * `^/(docs|help)/([^/]+)/?$` to `/guide/$1/$2` has four spellings: `/docs/‹segment›` and `/help/‹segment›`, each with
 * and without a slash. A rule here takes both slash forms, which leaves `/docs/:p1` to `/guide/docs/:p1` and
 * `/help/:p1` to `/guide/help/:p1`.
 */
export function expandRegexRule(rule: Rule, urls: UrlFormat): Rule[] {
  const spellings = rule.source.kind === 'regex' ? listSpellings(rule.source.regex) : undefined;
  const context = { urls, origin: rule.origin, place: rule.place };
  const rules = (spellings ?? []).map((spelling) => {
    const cells = toSimpleCells(spelling, toCells(rule));
    return cells && parseRule(cells, context).rule;
  });
  return rules.length > 0 && rules.every((each) => each !== undefined) ? rules : [rule];
}

/** One way through a regular expression: the text that it matches, and what each group holds. */
interface Spelling {
  text: string;
  captures: Map<AST.CapturingGroup, string>;
}

type NumberedSpelling = { text: string; captures: string[] };

const MAX_RULES = 8;
const MAX_SPELLINGS = 64;

const FILE_NAME = /\.(?:s?html|php|aspx|jsp|cfm|do|pdf|xml)$/;

// Control characters cannot be in a path, so in a spelling they stand for `^`, `$` and `.*`. Each `[^/]+` is
// one of those from 1 to 9.
const START = '\x1d';
const END = '\x1e';
const REST = '\x1f';
const OPEN_PART = /\p{Cc}/gu;

function listSpellings(regex: string): NumberedSpelling[] | undefined {
  if (regex.startsWith('(?i)')) return undefined;
  const groups: AST.CapturingGroup[] = [];
  let segments = 0;

  function spell(node: AST.Pattern | AST.Element): Spelling[] | undefined {
    const plain = (text: string) => [{ text, captures: new Map() }];
    if (node.type === 'Character')
      return node.value < 0x20 ? undefined : plain(String.fromCodePoint(node.value));
    // The dot of `^/about.html$` was meant as a dot.
    if (node.raw === '.') return /\w/.test(regex.charAt(node.end)) ? plain('.') : undefined;
    if (node.type === 'Assertion')
      return node.raw === '^' ? plain(START) : node.raw === '$' ? plain(END) : undefined;
    if (node.raw === '.*') return plain(REST);
    if (/^\[\^\\?\/\]\+\??$/.test(node.raw))
      return segments < 9 ? plain(String.fromCharCode(++segments)) : undefined;
    if (node.type === 'Quantifier') {
      const once =
        node.min === 0 && node.max === 1 && node.element.raw !== '.' ? spell(node.element) : undefined;
      return once && [...once, ...plain('')];
    }
    if (node.type === 'CharacterClass')
      return node.negate ? undefined : spellChoices(node.elements.map(spellMember));
    if (node.type !== 'Pattern' && node.type !== 'Group' && node.type !== 'CapturingGroup') return undefined;
    if (node.type === 'CapturingGroup') groups.push(node);
    const all = spellChoices(node.alternatives.map(({ elements }) => spellSequence(elements.map(spell))));
    if (node.type !== 'CapturingGroup') return all;
    return all?.map(({ text, captures }) => ({ text, captures: new Map(captures).set(node, text) }));
  }
  const spellMember = (member: AST.Node) => (member.type === 'Character' ? spell(member) : undefined);

  const byKey = new Map<string, NumberedSpelling>();
  const all = spell(new RegExpParser({ ecmaVersion: 2018 }).parsePattern(regex)) ?? [];
  const texts = new Set(all.map(({ text }) => text));
  for (const { text, captures } of all) {
    // `.*` has taken any trailing slash, so the `/?` after it never matches one.
    if (text.endsWith(`${REST}/${END}`) && texts.has(text.slice(0, -2) + END)) continue;
    const path = text.slice(START.length).replace(END, '');
    // Without `$` it matches longer paths too, unless `.*` has taken those, or it names a file.
    const isClosed = text.endsWith(END) || text.endsWith(REST) || FILE_NAME.test(text);
    if (!text.startsWith(START) || !isClosed || path.includes(START) || path.includes(END)) return undefined;
    if (path === '' || path.includes('//')) continue;
    const key = path.replace(/\/$/, '');
    // The first spelling is the one that the expression prefers. Of two slash forms, the one without is kept.
    if (!byKey.has(key) || (path === key && byKey.get(key)?.text !== key))
      byKey.set(key, { text: path, captures: groups.map((group) => captures.get(group) ?? '') });
  }
  const spellings = [...byKey.values()];
  return spellings.length <= MAX_RULES && !hasRivals(spellings) ? spellings : undefined;
}

/**
 * True when two spellings could match one path, as `/a/.*` and `/.*` do. Rules here would choose between them in
 * another way than the expression did. `/a` beside `/a/.*` is no rival, since both then capture nothing.
 */
function hasRivals(spellings: NumberedSpelling[]): boolean {
  const paths = spellings.map(({ text }) => text.replace(/\/$/, '').split('/'));
  const isOpen = (segment = '') => /\p{Cc}/u.test(segment);
  const covers = (wide: string[], path: string[]) => {
    const fixed = wide.at(-1) === REST ? wide.slice(0, -1) : wide;
    if (fixed.join() === path.join() && fixed !== wide) return false;
    const fits = fixed === wide ? path.length === wide.length : path.length >= fixed.length;
    return (
      fits &&
      fixed.every((segment, index) => segment === path[index] || isOpen(segment) || isOpen(path[index]))
    );
  };
  return paths.some((wide) => paths.some((path) => path !== wide && covers(wide, path)));
}

function spellChoices(choices: (Spelling[] | undefined)[]): Spelling[] | undefined {
  return choices.every((choice) => choice !== undefined) ? choices.flat() : undefined;
}

function spellSequence(parts: (Spelling[] | undefined)[]): Spelling[] | undefined {
  let all: Spelling[] = [{ text: '', captures: new Map() }];
  for (const part of parts) {
    if (!part || all.length * part.length > MAX_SPELLINGS) return undefined;
    all = all.flatMap((start) =>
      part.map(({ text, captures }) => ({
        text: start.text + text,
        captures: new Map([...start.captures, ...captures]),
      })),
    );
  }
  return all;
}

/** Undefined when an open part is not a whole segment, or a `.*` is not the last one. */
function toSimpleCells({ text, captures }: NumberedSpelling, cells: Cells): Cells | undefined {
  const segments = text.split('/');
  const isWhole = (segment: string, index: number) =>
    !/\p{Cc}/u.test(segment) || (segment.length === 1 && (segment !== REST || index === segments.length - 1));
  if (!text.startsWith('/') || text.includes('?') || !segments.every(isWhole)) return undefined;
  const isPattern = /\p{Cc}/u.test(text);
  const typeText = (part: string) =>
    part.replace(/\P{Cc}+/gu, (plain) =>
      typePath(toPath(`/${plain}`))
        .slice(1)
        .replace(/[:*$]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`),
    );
  const target = (cells.to ?? '').replace(/(\/?)\$(?:(\d)|\{(\d+)\})/g, (_, slash, digit, digits) => {
    const value = typeText(captures[Number(digit ?? digits) - 1] ?? '');
    return value.startsWith('/') ? value : slash + value;
  });
  // A letter straight after a placeholder would be read as part of its name.
  if (/\p{Cc}\w/u.test(target)) return undefined;
  const name = (part: string) => (part === REST ? ':splat' : `:p${part.charCodeAt(0)}`);
  return {
    ...cells,
    from: typeText(text).replace(REST, '*').replace(OPEN_PART, name),
    to: target.replace(OPEN_PART, name).replace(/^[^?#]*\/\/(?=[?#]|$)/, (path) => path.slice(0, -1)),
    match: isPattern ? 'pattern' : 'exact',
  };
}
