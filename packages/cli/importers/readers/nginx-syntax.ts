import { createLineCounter } from '../../../core/basics/lines.ts';

/** `name args;`, or `name args { children }`. In a `map`, the name is a key. */
export interface Directive {
  line: number;
  name: string;
  args: string[];
  children?: Directive[];
}

export type ParsedNginx = { directives: Directive[] } | { error: { line: number; message: string } };

// A comment, a quoted word, a sign, or a bare word. As in nginx, `#` and `}` are plain text inside a word.
const TOKEN = /#[^\r\n]*|"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([;{}])|((?:\\.|\$\{|[^\s;{\\])+)/gs;

const MAX_DEPTH = 50;

/** Splits an nginx config into its directives. */
export function parseNginx(text: string): ParsedNginx {
  const lineAt = createLineCounter(text);
  const directives: Directive[] = [];
  const blocks: Directive[] = [];
  let pending: Directive | undefined;
  for (const { 1: double, 2: single, 3: sign, 4: bare, index } of text.matchAll(TOKEN)) {
    const word = (double ?? single ?? bare)?.replace(/\\(["'\\])/g, '$1');
    const line = lineAt(index);
    if (word !== undefined) {
      if (pending) pending.args.push(word);
      else pending = { line, name: word, args: [] };
    } else if (sign === '}') {
      if (pending) return lacksSemicolon(pending);
      if (!blocks.pop()) return { error: { line, message: 'This `}` closes no block.' } };
    } else if (sign && pending) {
      (blocks.at(-1)?.children ?? directives).push(pending);
      if (sign === '{') blocks.push(Object.assign(pending, { children: [] }));
      if (blocks.length > MAX_DEPTH)
        return { error: { line, message: 'Blocks are nested too deeply here.' } };
      pending = undefined;
    }
  }
  if (pending) return lacksSemicolon(pending);
  const unclosed = blocks.at(-1);
  return unclosed
    ? { error: { line: unclosed.line, message: 'This block is never closed.' } }
    : { directives };
}

/** The directives and everything inside them. */
export function flattenDirectives(directives: Directive[]): Directive[] {
  return directives.flatMap((directive) => [directive, ...flattenDirectives(directive.children ?? [])]);
}

function lacksSemicolon({ line }: Directive): ParsedNginx {
  return { error: { line, message: 'This directive does not end in `;`.' } };
}
