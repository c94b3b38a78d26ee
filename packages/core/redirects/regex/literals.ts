import type { AST } from '@eslint-community/regexpp';

/** The text that every match starts with, and the longest that every match holds. Either may be empty. */
export function findLiterals({ alternatives }: AST.Pattern): { prefix: string; required: string } {
  const elements = alternatives.length === 1 ? (alternatives[0]?.elements ?? []) : [];
  const runs = [''];
  for (const element of elements) {
    if (element.type === 'Character') runs.push(runs.pop() + String.fromCharCode(element.value));
    else runs.push('');
  }
  return {
    prefix: elements[0]?.raw === '^' ? (runs[1] ?? '') : '',
    required: runs.reduce((longest, run) => (run.length > longest.length ? run : longest)),
  };
}

/** Takes the first branch of each choice and one round of each repeat. The caller checks that it matches. */
export function writeExample(tree: AST.Pattern, captures: (string | undefined)[]): string {
  let groups = 0;
  const write = (node: AST.Pattern | AST.Element): string => {
    if (node.type === 'Assertion' || node.type === 'Backreference') return '';
    if (node.type === 'Character') return String.fromCharCode(node.value);
    if (node.type === 'Quantifier') {
      const isOptionalSlash = node.min === 0 && node.element.raw.endsWith('/');
      return write(node.element).repeat(isOptionalSlash ? 0 : Math.max(node.min, Math.min(node.max, 1)));
    }
    if (!('alternatives' in node)) return pickCharacter(node.raw);
    const given = node.type === 'CapturingGroup' ? captures[groups++] : undefined;
    // Every branch is written, so that the groups inside it are counted.
    const [first = ''] = node.alternatives.map(({ elements }) => elements.map(write).join(''));
    return given ?? first;
  };
  const example = write(tree);
  return example.startsWith('/') ? example : `/${example}`;
}

const picked = new Map<string, string>();

function pickCharacter(set: string): string {
  let character = picked.get(set);
  if (character === undefined) {
    const regex = new RegExp(set);
    character = [...`x1X-_/${set}`].find((each) => regex.test(each)) ?? 'x';
    picked.set(set, character);
  }
  return character;
}
