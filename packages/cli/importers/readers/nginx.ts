import { formatSource } from '../../../core/redirects/print.ts';
import { toPath } from '../../../core/url/path.ts';
import {
  CONDITIONAL,
  type FormatContext,
  type FormatResult,
  type FormatRow,
  REWRITE,
  type RowCells,
  refuseFile,
  toRow,
} from '../../../hosts/formats/rows.ts';
import { isMostly } from './lines.ts';
import { EVERY_PATH, type Match, readRewrite, toRules } from './nginx-rules.ts';
import { type Directive, flattenDirectives, parseNginx } from './nginx-syntax.ts';

/** `map`, `return` and `rewrite`, in a whole config or an included file. Other directives have no row. */
export function readNginx(text: string, at: FormatContext): FormatResult {
  const parsed = parseNginx(text);
  if ('error' in parsed) return refuseFile(at, parsed.error.line, parsed.error.message);
  const all = flattenDirectives(parsed.directives);
  const maps = all.filter(({ name }) => name === 'map');
  const file: NginxFile = { at, all, mapVariables: new Set(maps.map(({ args }) => args[1])) };
  // A file that a `map` includes holds only its entries.
  if (isMostly(parsed.directives, ({ name }) => /^[/~]/.test(name)))
    return {
      rows: readMap({ line: 1, name: 'map', args: ['$request_uri'], children: parsed.directives }, file),
      problems: [],
    };
  const servers = all.filter(({ name, children }) => name === 'server' && children);
  const rows = [
    ...maps.flatMap((map) => readMap(map, file)),
    ...readBlock(parsed.directives, EVERY_PATH, file),
    ...readServers(servers, file),
  ];
  return { rows, problems: [] };
}

interface NginxFile {
  at: FormatContext;
  all: Directive[];
  /** The variables that the file's maps set, with their `$`. */
  mapVariables: Set<string | undefined>;
}

const PATH_VARIABLE = /^\$(?:uri|request_uri|document_uri)$/;
const ADDRESS = /^(?:\/|https?:|\$)/;
const MALFORMED = 'it has too many or too few parts: a `;` may be missing';

/** One config may serve many hosts. Only the blocks for this site count, or else the only host that has rules. */
function readServers(servers: Directive[], file: NginxFile): FormatRow[] {
  const { urls } = file.at;
  const isOwn = (name: string) =>
    [name, `www.${name}`].some((host) => {
      const address = `https://${host}${urls.href(toPath('/'))}`;
      return URL.canParse(address) && urls.fromAbsolute(new URL(address)) !== undefined;
    });
  const blocks = servers.map(({ children = [] }) => ({
    names: children
      .flatMap(({ name, args }) => (name === 'server_name' ? args : []))
      .map((name) => name.replace(/^(?:www)?\./, '')),
    rows: readBlock(children, EVERY_PATH, file),
  }));
  const hosts = new Set(
    blocks.filter(({ rows }) => rows.some((row) => 'rule' in row)).map(({ names }) => names[0]),
  );
  const takesAll = hosts.size <= 1 && !blocks.some(({ names }) => names.some(isOwn));
  return blocks.flatMap(({ names, rows }) => {
    if (takesAll || names.some(isOwn)) return rows;
    const skipped = `it is for the host ${names[0] ?? '_'}: if that was this site, name it with \`--old-site\``;
    return rows.map(({ line }) => ({ line, skipped }));
  });
}

/** A block's own rules come first, and then its locations in the order in which nginx chooses among them. */
function readBlock(directives: Directive[], scope: Match, file: NginxFile): FormatRow[] {
  const end = directives.findIndex(({ name }) => name === 'return');
  const own = directives.flatMap((directive, index) => {
    const rows = readDirective(directive, scope, file);
    return end >= 0 && index > end ? skipAll(rows, 'a `return` before it ends the request') : rows;
  });
  const locations = directives
    .filter(({ name }) => name === 'location')
    .map(readLocation)
    .sort(
      (a, b) =>
        a.rank - b.rank || (a.match.kind === 'prefix' ? b.match.text.length - a.match.text.length : 0),
    )
    .flatMap(({ match, children }) => {
      const rows = readBlock(children, match, file);
      // Only another directive can send a request to a named or an internal location.
      const isInternal = match.text.startsWith('@') || children.some(({ name }) => name === 'internal');
      return isInternal ? skipAll(rows, CONDITIONAL) : rows;
    });
  // Inside a location, a nested one is chosen before the outer one's directives run.
  return scope === EVERY_PATH ? [...own, ...locations] : [...locations, ...own];
}

function readLocation({ args, children = [] }: Directive) {
  const [, modifier = '', text = ''] = /^(=|\^~|~\*?)?\s*(.*)$/s.exec(args.join(' ')) ?? [];
  const kind = modifier === '=' ? 'exact' : modifier.startsWith('~') ? 'regex' : 'prefix';
  const match: Match = { kind, text };
  return { match, children, rank: ['=', '^~', '~', ''].indexOf(modifier.replace('*', '')) };
}

function readDirective(directive: Directive, scope: Match, file: NginxFile): FormatRow[] {
  const { line, name, args } = directive;
  const toRows = (rules: RowCells[]) => toLineRows(line, rules, file);
  // A map's entries stand for the directive that looks a request up in it.
  if (name !== 'if' && args.some((arg) => usesVariable(arg, file.mapVariables))) return [];
  if (name === 'if') return readIf(directive, scope, file);
  if (name === 'rewrite')
    return args.length < 2 || args.length > 3
      ? [{ line, skipped: MALFORMED }]
      : toRows(readRewrite(args, scope));
  if (name === 'return') {
    if (args.length > 2) return [{ line, skipped: MALFORMED }];
    if (scope === EVERY_PATH) return [{ line, skipped: 'it answers for a whole host, whatever the path' }];
    const [type = '', to = ''] = /^\d+$/.test(args[0] ?? '') ? args : ['302', ...args];
    return toRows(toRules(scope, to, type));
  }
  if (name === 'proxy_pass') return toRows(toRules(scope, '/', '200'));
  if (name === 'include') return readInclude(directive, /redirect|rewrite|\.map$/i);
  if (/^[/~]/.test(name)) return [{ line, skipped: 'it is an entry of a map, outside any `map`' }];
  const hidesRule = args.some((arg) => /^(?:rewrite|return|location)$/.test(arg)) && name !== 'location';
  return hidesRule ? [{ line, skipped: MALFORMED }] : [];
}

/** A test of the path alone is one more way to write a location. Any other test is a condition. */
function readIf({ args, children = [] }: Directive, scope: Match, file: NginxFile): FormatRow[] {
  const [, variable = '', operator = '', text = ''] =
    /^\(\s*(\$\w+)\s*(=|!=|!?~\*?)?\s*(.*?)\s*\)$/s.exec(args.join(' ')) ?? [];
  if (file.mapVariables.has(variable)) return [];
  const isPathTest = PATH_VARIABLE.test(variable) && /^[=~]/.test(operator) && scope.text === '/';
  const match: Match = {
    kind: operator === '=' ? 'exact' : 'regex',
    text,
    seesQuery: variable === '$request_uri',
  };
  if (isPathTest) return readBlock(children, match, file);
  return skipAll(readBlock(children, { ...scope }, file), CONDITIONAL);
}

function readMap(
  { args: [subject = '', variable = ''], children = [] }: Directive,
  file: NginxFile,
): FormatRow[] {
  const status = findMapStatus(variable, file.all);
  const entries = children.filter(({ name }) => !/^(?:default|hostnames|volatile)$/.test(name));
  // Most maps have nothing to do with redirects, and give a header's value or a flag.
  const isOfRedirects = ({ name, args: [value = ''] }: Directive) =>
    name === 'include' || ADDRESS.test(value);
  if (status !== '410' && !entries.some(isOfRedirects)) return [];
  return entries.flatMap((entry) => {
    if (entry.name === 'include') return readInclude(entry, /./);
    if (/^0?$/.test(entry.args.join())) return [{ line: entry.line, skipped: 'it has no target' }];
    if (!PATH_VARIABLE.test(subject)) return [{ line: entry.line, skipped: CONDITIONAL }];
    if (status === '200') return [{ line: entry.line, skipped: REWRITE }];
    return readMapEntry(entry, status, file, subject === '$request_uri');
  });
}

/** What the file does with a map's value. When it does nothing, that is in another file, and most likely a 301. */
function findMapStatus(variable: string, all: Directive[]): string {
  const isUser = ({ name, args }: Directive) =>
    name !== 'map' && args.some((arg) => usesVariable(arg, new Set([variable])));
  const users = all.filter(isUser).flatMap((user) => (user.name === 'if' ? (user.children ?? []) : user));
  for (const { name, args } of users) {
    if (name === 'return') return /^\d+$/.test(args[0] ?? '') ? (args[0] ?? '') : '302';
    if (name === 'rewrite' && /^(?:permanent|redirect)$/.test(args[2] ?? ''))
      return args[2] === 'permanent' ? '301' : '302';
  }
  return users.length > 0 ? '200' : '301';
}

function readMapEntry(entry: Directive, status: string, file: NginxFile, seesQuery: boolean): FormatRow[] {
  const { line, name, args } = entry;
  if (args.length !== 1) return [{ line, skipped: MALFORMED }];
  const [to = ''] = args;
  if (!/^[/~]/.test(name)) return [{ line, skipped: 'its key does not start with `/`, so it never matched' }];
  if (status !== '410' && !ADDRESS.test(to))
    return [{ line, skipped: 'its value is neither a path nor a URL' }];
  const match: Match = {
    kind: name.startsWith('~') ? 'regex' : 'exact',
    text: name.replace(/^~\*?/, ''),
    seesQuery,
  };
  return toLineRows(line, toRules(match, to, status), file);
}

function readInclude({ line, args: [path = ''] }: Directive, holdsRules: RegExp): FormatRow[] {
  return holdsRules.test(path) ? [{ line, skipped: `it includes ${path}: import that file too` }] : [];
}

/** A directive that is left out is reported once, by the widest of its rules. */
function toLineRows(line: number, rules: RowCells[], { at }: NginxFile): FormatRow[] {
  const rows = rules.map((cells) => toRow(line, cells, at));
  return rows.every((row) => 'skipped' in row) ? rows.slice(-1) : rows;
}

function skipAll(rows: FormatRow[], skipped: string): FormatRow[] {
  const byLine = new Map(rows.map((row) => [row.line, row]));
  return [...byLine.values()].map((row) => ({
    line: row.line,
    skipped,
    source: 'rule' in row ? { from: formatSource(row.rule.source), match: row.rule.source.kind } : row.source,
  }));
}

function usesVariable(text: string, variables: Set<string | undefined>): boolean {
  return (text.match(/\$\w+/g) ?? []).some((variable) => variables.has(variable));
}
