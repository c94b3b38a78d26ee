import tokenize from 'js-tokens';

/** Why a config could not be edited, worded to follow "because". */
export interface Obstacle {
  obstacle: string;
}

/**
 * The config with `permalock()` among its integrations, and with those `options` (name to source text) that it
 * does not set yet. The config is a program, so only its common shapes are edited.
 */
export function addIntegration(source: string, options: Record<string, string>): string | Obstacle {
  const tokens = readTokens(source);
  const quote = tokens.find(({ type }) => type === 'StringLiteral')?.value[0] ?? "'";
  const fields = Object.entries(options).map(([name, value]) => `${name}: ${value.replaceAll("'", quote)}`);
  const importName = findImport(tokens);
  const call = findCall(tokens);
  if (call !== undefined) return addOptions(source, tokens, call, fields);
  if (!importName && tokens.some((token) => token.value === 'permalock' || readString(token) === PACKAGE)) {
    return { obstacle: 'it uses the package or its name in a way of its own' };
  }

  const config = findConfigObject(tokens);
  if (config === undefined) return { obstacle: 'it does not export a plain object or `defineConfig({ … })`' };
  const integration = `${importName ?? 'permalock'}(${fields.length > 0 ? `{ ${fields.join(', ')} }` : ''})`;
  const key = findKey(tokens, config, 'integrations');
  const isList =
    key === undefined
      ? !hasSpread(tokens, config)
      : tokens[key + 1]?.value === ':' && tokens[key + 2]?.value === '[';
  if (!isList) return { obstacle: 'its `integrations` are not written as a list' };
  const edited =
    key === undefined
      ? append(source, tokens, config, `integrations: [${integration}]`)
      : append(source, tokens, key + 2, integration);
  return importName ? edited : addImport(edited, tokens, `import permalock from ${quote}${PACKAGE}${quote}`);
}

/** Whether the object that is written in the call to `permalock()` has this property. */
export function hasOption(source: string, name: string): boolean {
  const tokens = readTokens(source);
  const call = findCall(tokens);
  return (
    call !== undefined && tokens[call + 1]?.value === '{' && findKey(tokens, call + 1, name) !== undefined
  );
}

/** Astro's `site` setting, where it is written as a string or is certainly absent. */
export function readSiteSetting(source: string): { isComputed: true } | { isComputed: false; text?: string } {
  const tokens = readTokens(source);
  const config = findConfigObject(tokens);
  if (config === undefined || hasSpread(tokens, config)) return { isComputed: true };
  const key = findKey(tokens, config, 'site');
  if (key === undefined) return { isComputed: false };
  const [, colon, value, end] = tokens.slice(key, key + 4);
  const text =
    colon?.value === ':' && value && /^[,}]$/.test(end?.value ?? '') ? readString(value) : undefined;
  return text === undefined ? { isComputed: true } : { isComputed: false, text };
}

/**
 * Replaces each property value that is one of the `old` strings. Undefined when the config holds a string more
 * or less often than `changes` lists it, because it is then unclear which one is meant.
 */
export function replaceStrings(source: string, changes: [old: string, next: string][]): string | undefined {
  const tokens = readTokens(source);
  const replacements = new Map(changes);
  const found = tokens.filter(
    (token, at) => tokens[at - 1]?.value === ':' && replacements.has(readString(token) ?? ''),
  );
  const sorted = (texts: (string | undefined)[]) => texts.toSorted().join('\n');
  if (sorted(found.map(readString)) !== sorted(changes.map(([old]) => old))) return undefined;
  return found.reduceRight((text, token) => {
    const next = replacements.get(readString(token) ?? '')?.replace(/['"`\\$]/g, '\\$&');
    return text.slice(0, token.start + 1) + next + text.slice(token.end - 1);
  }, source);
}

const PACKAGE = 'astro-permalock';

/** The tokens of JavaScript source, without comments and white space. */
function readTokens(source: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  let depth = 0;
  for (const { type, value } of tokenize(source)) {
    const isBracket = type === 'Punctuator' && value.length === 1;
    if ((isBracket && ')]}'.includes(value)) || type === 'TemplateTail') depth--;
    if (!/Comment|WhiteSpace|LineTerminator/.test(type))
      tokens.push({ type, value, start, end: start + value.length, depth });
    if ((isBracket && '([{'.includes(value)) || type === 'TemplateHead') depth++;
    start += value.length;
  }
  return tokens;
}

function readString({ type, value }: Token): string | undefined {
  return type === 'StringLiteral' || type === 'NoSubstitutionTemplate' ? value.slice(1, -1) : undefined;
}

/** The name under which the package's default export is imported. */
function findImport(tokens: Token[]): string | undefined {
  const end = tokens.findIndex(
    (token, at) => readString(token) === PACKAGE && tokens[at - 1]?.value === 'from',
  );
  const name = tokens[tokens.findLastIndex(({ value }, at) => at < end && value === 'import') + 1];
  return end >= 0 && name?.type === 'IdentifierName' && name.value !== 'type' ? name.value : undefined;
}

/** The `(` of the call to `permalock()`, whatever name it is imported under. */
function findCall(tokens: Token[]): number | undefined {
  const name = findImport(tokens);
  const at = tokens.findIndex(({ value }, index) => value === '(' && tokens[index - 1]?.value === name);
  return name !== undefined && at >= 0 ? at : undefined;
}

/** The `{` of the exported object, also behind `defineConfig(` or a variable. */
function findConfigObject(tokens: Token[]): number | undefined {
  const readValue = (at: number) => tokens[at]?.value;
  let at =
    tokens.findIndex(({ value }, index) => value === 'export' && readValue(index + 1) === 'default') + 2;
  for (let steps = 0; at > 1 && steps < 5; steps++) {
    if (readValue(at) === '{') return at;
    if (readValue(at) === 'defineConfig' && readValue(at + 1) === '(') at += 2;
    else {
      const name = readValue(at);
      const declared = tokens.findIndex(
        ({ value, depth }, index) => depth === 0 && value === 'const' && readValue(index + 1) === name,
      );
      at =
        declared < 0
          ? 0
          : tokens.findIndex(({ value, depth }, index) => index > declared && depth === 0 && value === '=') +
            1;
    }
  }
  return undefined;
}

function findClose(tokens: Token[], open: number): number {
  return tokens.findIndex(({ depth }, at) => at > open && depth === tokens[open]?.depth);
}

/** The first token of each item between a pair of brackets. */
function listChildren(tokens: Token[], open: number): number[] {
  const close = findClose(tokens, open);
  const inner = (tokens[open]?.depth ?? 0) + 1;
  const isStart = (at: number) =>
    at === open + 1 || (tokens[at - 1]?.value === ',' && tokens[at - 1]?.depth === inner);
  return [...tokens.keys()].filter((at) => at > open && at < close && isStart(at));
}

function hasSpread(tokens: Token[], open: number): boolean {
  return listChildren(tokens, open).some((at) => tokens[at]?.value === '...');
}

function findKey(tokens: Token[], open: number, name: string): number | undefined {
  return listChildren(tokens, open).find((at) => tokens[at]?.value.replace(/["']/g, '') === name);
}

function addOptions(source: string, tokens: Token[], open: number, fields: string[]): string | Obstacle {
  const first = tokens[open + 1];
  if (fields.length === 0 || !first) return source;
  if (first.value === ')') return insert(source, first.start, `{ ${fields.join(', ')} }`);
  const isPlain = first.value === '{' && !hasSpread(tokens, open + 1);
  if (!isPlain) return { obstacle: 'the options of `permalock()` are not written as a plain object' };
  const missing = fields.filter(
    (field) => findKey(tokens, open + 1, field.slice(0, field.indexOf(':'))) === undefined,
  );
  return missing.reduce((text, field) => append(text, readTokens(text), open + 1, field), source);
}

/** Adds a last item to a list or an object, laid out as the others are. */
function append(source: string, tokens: Token[], open: number, item: string): string {
  const close = findClose(tokens, open);
  const [opening, last, closing] = [tokens[open], tokens[close - 1], tokens[close]] as [Token, Token, Token];
  const lineEnd = last.end + source.slice(last.end).search(/\r?\n|$/);
  const isEmpty = last === opening;
  const hasComma = last.value === ',';
  if (lineEnd >= closing.start || source.slice(last.end, lineEnd).includes('/*')) {
    if (isEmpty) return insert(source, last.end, opening.value === '{' ? ` ${item} ` : item);
    return insert(source, last.end, `${hasComma ? '' : ','} ${item}`);
  }
  const readIndent = ({ start }: Token) =>
    /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', start) + 1))?.[0] ?? '';
  const indent = isEmpty
    ? `${readIndent(opening)}  `
    : readIndent(tokens[listChildren(tokens, open).at(-1) ?? open] as Token);
  const withItem = insert(
    source,
    lineEnd,
    `${findEol(source)}${indent}${item}${hasComma || isEmpty ? ',' : ''}`,
  );
  return hasComma || isEmpty ? withItem : insert(withItem, last.end, ',');
}

/** Adds an import after the last one at the top of the file, or else before the first statement. */
function addImport(source: string, tokens: Token[], statement: string): string {
  const eol = findEol(source);
  const exported = tokens.findIndex(({ value, depth }) => depth === 0 && /^(?:export|const)$/.test(value));
  const at = tokens.findLastIndex(
    ({ type, depth }, index) =>
      index < exported &&
      depth === 0 &&
      type === 'StringLiteral' &&
      /^(?:from|import)$/.test(tokens[index - 1]?.value ?? '') &&
      tokens[index + 1]?.value !== 'with',
  );
  const last = tokens[at];
  if (last) {
    const semicolon = tokens[at + 1]?.value === ';' ? ';' : '';
    const rest = /^;?[ \t]*(?:\/\/[^\r\n]*)?(?=\r?\n)|^;?/.exec(source.slice(last.end))?.[0] ?? '';
    return insert(source, last.end + rest.length, eol + statement + semicolon);
  }
  // `// @ts-check` must stay first, and a doc comment belongs to the statement after it.
  const top = /^\uFEFF?(?:(?:\/\/|#!)[^\n]*\n)*/.exec(source)?.[0].length ?? 0;
  return insert(source, top, `${statement};${eol}${eol}`);
}

function findEol(source: string): string {
  return source.includes('\r\n') ? '\r\n' : '\n';
}

function insert(source: string, at: number, text: string): string {
  return source.slice(0, at) + text + source.slice(at);
}

interface Token {
  type: string;
  value: string;
  start: number;
  end: number;
  /** How many brackets are open around it. */
  depth: number;
}
