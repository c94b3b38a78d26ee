import type { TargetPart } from '../../core/redirects/rule.ts';
import { printRegex, type RegexNode, raw } from './regex.ts';
import { printParts } from './target.ts';

/**
 * Hosts put a capture into a target as it is. With `^/old(.*)` to `/$1`, a request for `/old/other.host` would
 * get `//other.host`, which is another site. So a `.*` or `.+` whose capture follows a slash is rewritten to skip
 * leading slashes. Undefined when the target could still start with two.
 */
export function skipLeadingSlashes(nodes: RegexNode[], targetPath: TargetPart[]): RegexNode[] | undefined {
  const target = printParts(targetPath, { capture: (number) => `{${number}}` });
  let isSafe = true;

  const rewrite = (node: RegexNode, mayBeSkipped: boolean, isRepeated = false): RegexNode[] => {
    if (node.kind === 'repeat') {
      const [inner = node.node] = rewrite(node.node, mayBeSkipped || node.min === 0, true);
      return [{ ...node, node: inner }];
    }
    if (node.kind !== 'group') return [node];
    const mark = `/{${node.capture}}`;
    const narrowed = isRepeated ? undefined : WITHOUT_LEADING_SLASH.get(printRegex([node]));
    if (target.startsWith(mark)) {
      const startsWithText = node.alternatives.every(([first]) => hasNoSlashFirst(first));
      const mayBeEmpty = mayBeSkipped || narrowed?.startsWith('(?:');
      const isFollowedBySlash = /^[/{]/.test(target.slice(mark.length));
      isSafe &&= (narrowed !== undefined || startsWithText) && !(mayBeEmpty && isFollowedBySlash);
    }
    if (narrowed && target.includes(mark)) return [raw('/*'), { ...node, alternatives: [[raw(narrowed)]] }];
    const isChoice = mayBeSkipped || node.alternatives.length > 1;
    const alternatives = node.alternatives.map((each) => each.flatMap((inner) => rewrite(inner, isChoice)));
    return [{ ...node, alternatives }];
  };

  const rewritten = nodes.flatMap((node) => rewrite(node, false));
  return isSafe ? rewritten : undefined;
}

/** True when the node surely reads a character, and the first is no slash. */
function hasNoSlashFirst(node: RegexNode | undefined): boolean {
  if (!node) return false;
  if (node.kind === 'text') return /^[^/]/.test(node.text);
  if (node.kind === 'raw') return node.regex !== '$' && !new RegExp(node.regex).test('/');
  if (node.kind === 'repeat') return node.min > 0 && hasNoSlashFirst(node.node);
  return node.alternatives.every(([first]) => hasNoSlashFirst(first));
}

const WITHOUT_LEADING_SLASH = new Map([
  ['(.*)', '(?:[^/].*)?'],
  ['(.*?)', '(?:[^/].*?)??'],
  ['(.+)', '[^/].*'],
  ['(.+?)', '[^/].*?'],
]);
