import { createRequire } from 'node:module';
import type { AST } from '@eslint-community/regexpp';
import { CellError, findLengthError, quoteCell } from '../cells/error.ts';
import { canBacktrackFar } from './backtracking.ts';
import { findLiterals, writeExample } from './literals.ts';

/** Accepts only what every host's engine reads alike, and can run quickly on any request. */
export function compileRegex(text: string): CompiledRegex | CellError {
  let compiled = cache.get(text);
  if (!compiled) {
    compiled = findLengthError('regular expression', text) ?? compile(text);
    cache.set(text, compiled);
  }
  return compiled;
}

/** For the regex of a rule, which has been accepted already. */
export function loadRegex(text: string): CompiledRegex {
  const compiled = compileRegex(text);
  if (compiled instanceof CellError) throw new Error(compiled.message);
  return compiled;
}

const cache = new Map<string, CompiledRegex | CellError>();
// Most sites have no regex and should not pay for loading these. Planning is synchronous, so `import()` is out.
const require = createRequire(import.meta.url);

function compile(text: string): CompiledRegex | CellError {
  const { RE2JS } = require('re2js') as typeof import('re2js');
  const { RegExpParser } = require('@eslint-community/regexpp') as typeof import('@eslint-community/regexpp');
  const refuse = (cause: string, hint: string, code?: 'limit-exceeded') =>
    new CellError(`The regular expression ${quoteCell(text)} ${cause}.`, hint, code);

  const ignoresCase = text.startsWith('(?i)');
  const body = text.slice(ignoresCase ? '(?i)'.length : 0);
  const unshared = findUnsharedSyntax(body);
  if (unshared) {
    return refuse(
      `uses ${quoteCell(unshared)}, which not every host can run`,
      'Do without lookarounds, back-references and named classes. A pattern never hides a live page, so it needs no exceptions.',
    );
  }
  let tree: AST.Pattern;
  let engine: import('re2js').RE2JS;
  try {
    tree = new RegExpParser({ ecmaVersion: 2018 }).parsePattern(body);
    engine = RE2JS.compile(text);
  } catch (error) {
    const cause =
      error instanceof Error ? error.message.replace(/^Invalid.*: |^error parsing regexp: /s, '') : '';
    return refuse(`is invalid: ${quoteCell(cause)}`, 'Correct it. A `\\` before a sign makes it plain text.');
  }
  const literals = findLiterals(tree);
  if (literals.prefix !== '' && !literals.prefix.startsWith('/')) {
    return refuse('can never match, since every path starts with a slash', 'Start it with `^/`.');
  }
  if (canBacktrackFar(tree, ignoresCase)) {
    return refuse(
      "can match the same text in so many ways that one request could stall the host's server",
      'Do not repeat what is itself repeated, as in `(a+)+`, and use `[^/]+` in place of `.*` for one segment.',
      'limit-exceeded',
    );
  }
  const { prefix, required } = ignoresCase ? { prefix: '', required: '' } : literals;
  return {
    tree,
    ignoresCase,
    groups: engine.groupCount(),
    prefix,
    match(path) {
      if (!path.startsWith(prefix) || !path.includes(required)) return undefined;
      return engine
        .exec(path)
        ?.slice(1)
        .map((group) => group ?? '');
    },
    example: (captures) => writeExample(tree, captures),
  };
}

function findUnsharedSyntax(body: string): string | undefined {
  const tokens =
    body.match(/\\x\{|\\.|\(\?(?:<?[=!]|[^:<])|\[:\^?[a-z]+:\]|\[\^?\]|[\p{Cc}\u2028\u2029]/gsu) ?? [];
  return tokens.find((token) => !/^\\[dDwWsSbBx -/:-@[-`{-~]$/.test(token));
}

export interface CompiledRegex {
  /** Without a leading `(?i)`, which sets `ignoresCase`. */
  tree: AST.Pattern;
  ignoresCase: boolean;
  groups: number;
  /** Text that every matching path starts with. */
  prefix: string;
  /** The groups, found without backtracking. */
  match(path: string): string[] | undefined;
  /** A path that probably matches, with these as its groups where they are given. */
  example(captures: (string | undefined)[]): string;
}
