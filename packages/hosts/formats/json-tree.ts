import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';

/** Parses JSON as hosts' config files have it, with comments and trailing commas. Never throws. */
export function parseJsonTree(text: string): { tree?: Node; error?: { offset: number; message: string } } {
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (!first) return { tree };
    const message = `This is not valid JSON (${printParseErrorCode(first.error)}).`;
    return { tree, error: { offset: first.offset, message } };
  } catch {
    // The parser recurses, and has run out of stack.
    return { error: { offset: 0, message: 'This JSON is nested too deeply.' } };
  }
}

/** The parser makes objects with no prototype, which `String()` throws on, so they are copied. */
export function readNodeValue(node: Node): unknown {
  return structuredClone(getNodeValue(node));
}
