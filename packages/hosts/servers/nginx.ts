import { createHash } from 'node:crypto';
import type { Project } from '../../core/config/project.ts';
import { GENERATED } from '../files/block.ts';
import { toPrivateFile } from '../files/private.ts';
import { EVERYTHING, type Host, type HostRule, type HostRules } from '../rules/host.ts';
import { refuseManyCaptures, refuseVariants } from '../rules/variants.ts';
import { buildTables, type Dialect, LOCATIONS, type Row, refuseLongQuery, toKeyRegex } from './tables.ts';

/** Two includes: maps for the `http` block, and the `return` lines for the `server` block. */
export const nginx: Host = {
  label: 'nginx',
  isAlwaysPrintable: true,

  describe({ project }) {
    const dialect = createDialect(toPrefix(project));
    const refuseLength = (rules: HostRules) => {
      const { plain, withQuery, patterns } = buildTables(rules, project.urls, dialect);
      const tokens = [
        ...plain.map(([stem, answer]) => toKeyRegex(stem, [], dialect) + answer),
        ...withQuery.flat(),
        ...patterns.flat(),
      ];
      return tokens.some((token) => quote(token).length > MAX_TOKEN) ? 'takes no rule this long' : undefined;
    };
    return {
      ...EVERYTHING,
      matchesHostname: true,
      seesOutsideBase: true,
      formerFolders: 'to-page',
      refuseExact: (exact) =>
        refuseLongQuery(exact) ?? refuseLength({ leading: [], exact: [exact], patterns: [] }),
      refusePattern: (pattern) =>
        refuseVariants(pattern) ??
        refuseManyCaptures(pattern) ??
        refuseLongQuery(pattern) ??
        refuseLength({ leading: [], exact: [], patterns: [{ ...pattern, protectedUrls: [] }] }),
    };
  },

  async print(rules, { site: { project } }) {
    const name = toPrefix(project);
    const all = [...rules.leading, ...rules.exact, ...rules.patterns];
    const toFile = (block: string, lines: string[]) =>
      toPrivateFile(
        project,
        `nginx-${block}.conf`,
        `# ${GENERATED}\n# Include it in the \`${block}\` block.\n${lines.join('\n')}\n`,
      );
    return {
      changes: [toFile('http', printMaps(rules, project, name)), toFile('server', printReturns(all, name))],
      usage: [{ what: 'rules', used: all.length, limit: undefined }],
    };
  },
};

/**
 * By default nginx puts its own scheme and port into a Location, which are wrong behind a proxy. `absolute_redirect`
 * may be set only once in a block, and the user's `server` may have it, so redirects get a location of their own.
 */
function printReturns(rules: HostRule[], name: string): string[] {
  const statuses = [...new Set(rules.map(({ status }) => status))].sort();
  const redirects = statuses.filter((status) => status !== 410);
  const gone = statuses.includes(410) ? [`if (${name}_status = 410) { return 410; }`] : [];
  if (redirects.length === 0) return gone;
  const location = `/.${name.slice(1)}`;
  return [
    ...gone,
    `if (${name}_location) { rewrite ^ ${location} last; }`,
    `location = ${location} {`,
    '  internal;',
    '  absolute_redirect off;',
    ...redirects.map((status) => `  if (${name}_status = ${status}) { return ${status} ${name}_location; }`),
    '}',
  ];
}

function printMaps(rules: HostRules, { urls }: Project, name: string): string[] {
  const dialect = createDialect(name);
  const { leading, plain, withQuery, patterns } = buildTables(rules, urls, dialect);
  // A hash ignores case, so it holds one spelling of each path. The others are tried one by one.
  const hashed = new Map<string, Row>();
  const listed = [...withQuery];
  for (const [stem, answer] of plain) {
    const folded = stem.toLowerCase();
    if (plain.length > MAX_LISTED && stem && !hashed.has(folded)) hashed.set(folded, [stem, answer]);
    else listed.push([toKeyRegex(stem, [], dialect), answer]);
  }
  const map = (subject: string, suffix: string, rows: Row[], otherwise = '') =>
    printMap(
      subject,
      `${name}_${suffix}`,
      rows.map(([regex, value]) => [`~${regex}`, value]),
      otherwise,
    );
  const hash = [...hashed.values()].map(
    ([stem, answer]): Row => [stem, `${answer}|${dialect.plain.text?.(stem)}`],
  );
  return [
    ...printHashSizes(hash),
    `geo ${name}_dollar { default "$"; }`,
    ...map('$request_uri', 'wire', [['^([^?]*)', '$1']]),
    ...map(`$args ${name}_wire`, 'pattern', patterns),
    ...(hash.length === 0
      ? []
      : [
          ...map('$uri', 'key', [['^(.*?)(?:/|/index\\.html)?$', '$1']]),
          ...printMap(`${name}_key`, `${name}_entry`, hash, ''),
          // The hash ignores case, so each entry ends with its own path, which is compared with the request's here.
          ...map(
            `${name}_entry\t${name}_key`,
            'exact',
            [['^([^|]+)\\|(.*)\\t\\2$', '$1']],
            `${name}_pattern`,
          ),
        ]),
    ...map('$args $uri', 'listed', listed, `${name}_${hash.length === 0 ? 'pattern' : 'exact'}`),
    ...map(`$host $args ${name}_wire`, 'answer', leading, `${name}_listed`),
    ...map(`${name}_answer`, 'status', [['^(\\d+)', '$1']]),
    ...map(`${name}_answer $args`, 'location', LOCATIONS),
  ];
}

function printMap(subject: string, variable: string, rows: Row[], otherwise: string): string[] {
  const lines = rows.map(([key, value]) => `  ${quote(key)} ${quote(value)};`);
  return [`map ${quote(subject)} ${variable} {`, `  default ${quote(otherwise)};`, ...lines, '}'];
}

/** With the default sizes, one path of 47 bytes keeps nginx from starting. */
function printHashSizes(rows: Row[]): string[] {
  if (rows.length === 0) return [];
  const longest = rows.reduce((most, [key]) => Math.max(most, Buffer.byteLength(key)), 0);
  const roundUp = (size: number) => 2 ** Math.ceil(Math.log2(size));
  return [
    '# nginx takes these two lines once, and only ahead of every `map`.',
    `map_hash_bucket_size ${roundUp(Math.max(1024, (longest + 24) * 4))};`,
    `map_hash_max_size ${roundUp(Math.max(2048, rows.length * 4))};`,
  ];
}

/** Variables are global in nginx, and one nginx may serve several sites. */
function toPrefix({ config }: Project): string {
  return `$permalock_${createHash('sha256').update(`${config.site}${config.base}`).digest('hex').slice(0, 6)}`;
}

function createDialect(prefix: string): Dialect {
  // There is no escape for `$`, but a variable can hold one.
  const text = (value: string) => value.replaceAll('$', () => `\${${prefix.slice(1)}_dollar}`);
  const syntax = { text, capture: (number: number) => `$${number}` };
  return { unit: 'bytes', plain: syntax, regex: syntax };
}

function quote(text: string): string {
  return `"${text.replace(/["\\]|\t/g, (found) => (found === '\t' ? '\\t' : `\\${found}`))}"`;
}

/** Up to here, trying each path in turn is quick, and needs no setting that could clash with the user's. */
const MAX_LISTED = 500;
const MAX_TOKEN = 4000;
