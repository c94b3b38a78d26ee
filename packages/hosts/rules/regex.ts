import type { AST } from '@eslint-community/regexpp';
import { loadRegex } from '../../core/redirects/regex/compile.ts';
import { encodePart } from '../../core/url/path.ts';
import { toWireRegex } from './spellings.ts';

/** A regular expression for whole, percent-encoded paths, in the syntax that JavaScript, PCRE and RE2 share. */
export type RegexNode =
  /** Literal text, decoded. */
  | { kind: 'text'; text: string }
  /** Syntax that holds no capture, such as a class. */
  | { kind: 'raw'; regex: string }
  | { kind: 'group'; capture: number | undefined; alternatives: RegexNode[][] }
  | { kind: 'repeat'; node: RegexNode; min: number; suffix: string };

/**
 * Users write a regular expression for decoded paths, and it may match anywhere in one. Hosts test the path as
 * it was sent. So `^/café/(.)` becomes `/caf%C3%A9/(one character, which may be an escape).*`, with the same group
 * numbers and no anchors around it. Undefined when no translation would mean the same.
 */
export function translateRegex(regex: string): RegexNode[] | undefined {
  const { tree, ignoresCase } = loadRegex(regex);
  const state: State = { ignoresCase, groups: 0, isExact: true };
  const alternatives = tree.alternatives.map(({ elements }) => {
    const hasStart = elements[0]?.raw === '^';
    const hasEnd = elements.at(-1)?.raw === '$';
    const inner = translateAll(elements.slice(hasStart ? 1 : 0, hasEnd ? -1 : undefined), state);
    return [...(hasStart ? [] : [raw('.*?')]), ...inner, ...(hasEnd ? [] : [raw('.*')])];
  });
  if (!state.isExact) return undefined;
  return alternatives.length > 1 ? [{ kind: 'group', capture: undefined, alternatives }] : alternatives[0];
}

export function printRegex(nodes: RegexNode[], { keepsCaptures = true } = {}): string {
  const print = (node: RegexNode): string => {
    if (node.kind === 'text') return toWireRegex(node.text);
    if (node.kind === 'raw') return node.regex;
    if (node.kind === 'repeat') {
      const isEncoded = node.node.kind === 'text' && encodePart(node.node.text) !== node.node.text;
      return (isEncoded ? `(?:${print(node.node)})` : print(node.node)) + node.suffix;
    }
    const inner = node.alternatives.map((each) => each.map(print).join('')).join('|');
    return `(${node.capture && keepsCaptures ? '' : '?:'}${inner})`;
  };
  return nodes.map(print).join('');
}

/** The numbers of the capturing groups in a node, its own included. */
export function listGroups(node: RegexNode): number[] {
  if (node.kind === 'repeat') return listGroups(node.node);
  if (node.kind !== 'group') return [];
  return [...(node.capture ? [node.capture] : []), ...node.alternatives.flat().flatMap(listGroups)];
}

export function raw(regex: string): RegexNode {
  return { kind: 'raw', regex };
}

function translateAll(elements: AST.Element[], state: State): RegexNode[] {
  const nodes: RegexNode[] = [];
  for (const element of elements) {
    const node = translate(element, state);
    const last = nodes.at(-1);
    const repeated = node.kind === 'repeat' ? node.node : undefined;
    // The parser reads an emoji as two halves, and gives a quantifier only the second.
    if (last?.kind === 'text' && repeated?.kind === 'text' && !repeated.text.isWellFormed()) {
      repeated.text = last.text.slice(-1) + repeated.text;
      last.text = last.text.slice(0, -1);
    }
    if (last?.kind === 'text' && node.kind === 'text') last.text += node.text;
    else nodes.push(node);
  }
  return nodes;
}

function translate(node: AST.Element, state: State): RegexNode {
  if (node.type === 'Quantifier') {
    const suffix = node.raw.slice(node.element.raw.length);
    return { kind: 'repeat', node: translate(node.element, state), min: node.min, suffix };
  }
  if (node.type === 'Group' || node.type === 'CapturingGroup') {
    const capture = node.type === 'CapturingGroup' ? ++state.groups : undefined;
    const alternatives = node.alternatives.map(({ elements }) => translateAll(elements, state));
    return { kind: 'group', capture, alternatives };
  }
  if (node.type === 'Character') {
    const text = String.fromCharCode(node.value);
    const forms = [...new Set(state.ignoresCase ? [text.toLowerCase(), text.toUpperCase()] : [text])];
    return forms.length === 1 ? { kind: 'text', text } : raw(`(?:${forms.map(toWireRegex).join('|')})`);
  }
  if (node.raw === '$') return raw('$');
  const isClass = node.type === 'CharacterClass' || node.type === 'CharacterSet';
  const isUnbounded =
    node.parent.type === 'Quantifier' && node.parent.min < 2 && node.parent.max === Infinity;
  const regex = isClass ? translateClass(node.raw, isUnbounded, state.ignoresCase) : undefined;
  state.isExact &&= regex !== undefined;
  return raw(regex ?? '');
}

/** A class can be translated when it matches none of the characters that travel encoded, or all of them. */
function translateClass(set: string, isUnbounded: boolean, ignoresCase: boolean): string | undefined {
  // These would end a token in some host's config file.
  if (/[^!-~]|["'`{}#]|\\x|\[:/.test(set)) return undefined;
  const test = new RegExp(`^${set}$`, ignoresCase ? 'i' : '');
  const exact = new RegExp(`^${set}$`);
  const otherCases = PRINTABLE.filter((each) => test.test(each) !== exact.test(each)).join('');
  if (otherCases) return translateClass(set.replace(/^\[\^?-?/, `$&${otherCases}`), isUnbounded, false);
  // Vercel counts the parentheses of a source, also those in a class.
  const regex = set.replace(/\\.|[()]/g, (found) => (found.length === 1 ? `\\${found}` : found));
  if (!ENCODED.some((each) => test.test(each))) return regex;
  if (![...ENCODED, ...'0123456789ABCDEFabcdef'].every((each) => test.test(each))) return undefined;
  return isUnbounded ? regex : `(?:${ONE_ENCODED_CHARACTER}|${regex})`;
}

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const ENCODED = [...PRINTABLE, 'é'].filter((each) => encodePart(each) !== each);
const ONE_ENCODED_CHARACTER = '%[0-7C-Fc-f].(?:%[89ABab].)*';

interface State {
  ignoresCase: boolean;
  /** How many capturing groups have been met. */
  groups: number;
  /** False once a node had no translation. */
  isExact: boolean;
}
