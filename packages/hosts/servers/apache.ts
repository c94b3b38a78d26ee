import { join } from 'node:path';
import { countOf } from '../../core/problems/wording.ts';
import type { UrlKey } from '../../core/url/path.ts';
import { blankBlocks, openSharedFile, toBlock } from '../files/block.ts';
import { readUserRules } from '../files/user-rules.ts';
import {
  EVERYTHING,
  type ExactHostRule,
  type Host,
  type HostRule,
  type HostRules,
  type PatternHostRule,
} from '../rules/host.ts';
import { escapeRegex, KEY_END, toDecodedRegex, toPairRegex } from '../rules/spellings.ts';
import { printParts, type Syntax, type WireTarget } from '../rules/target.ts';
import { refuseManyCaptures, refuseVariants } from '../rules/variants.ts';

/** mod_rewrite rules at the head of `.htaccess`, whose patterns start at its own folder and so lack the base. */
export const apache: Host = {
  label: 'Apache',
  isAlwaysPrintable: true,

  describe: () => ({
    ...EVERYTHING,
    matchesHostname: true,
    formerFolders: 'to-file',
    refuseExact: (exact) => refuseLength(printExact(exact)),
    refusePattern: (pattern) =>
      refuseVariants(pattern) ?? refuseManyCaptures(pattern) ?? refuseLength(printPattern(pattern)),
  }),

  read: (project) =>
    readUserRules(project, join(project.config.publicDir, '.htaccess'), async (text, at) =>
      (await import('../formats/htaccess.ts')).readHtaccess(blankBlocks(text), at),
    ),

  async print(rules, { site: { project }, outDir }) {
    const file = await openSharedFile(project, outDir, '.htaccess');
    const lines = printRules(rules);
    const used = countRules(lines);
    const note = `Apache reads all ${countOf(used, 'rule')} of .htaccess at every request. docs/hosts/servers.md shows how to load them once.`;
    return {
      changes: file.save([...toBlock(lines), ...file.lines]),
      usage: [{ what: 'rules', used, limit: undefined }],
      notes: used > 2000 ? [note] : [],
    };
  },
};

function printRules({ leading, exact, patterns }: HostRules): string[] {
  if (leading.length + exact.length + patterns.length === 0) return [];
  const wildcards = patterns.flatMap(printPattern);
  const protectedPaths = [
    ...[...new Set(patterns.flatMap(({ protectedUrls }) => protectedUrls))].map(toKeyRegex),
    ...[...new Set(patterns.flatMap(({ protectedFolders }) => protectedFolders))].map(
      (folder) => `^${toDecodedRegex(folder.slice(1), 'bytes')}`,
    ),
  ];
  const rules = [
    // Patterns see the path as it was sent, so that what they capture stays encoded.
    ...(leading.length + patterns.length > 0
      ? ['RewriteCond %{THE_REQUEST} ^\\S+\\s([^?\\s]*)', 'RewriteRule ^ - [E=PERMALOCK_PATH:%1]']
      : []),
    ...leading.flatMap(printPattern),
    ...exact.flatMap(printExact),
    ...protectedPaths.map(
      (regex, index) =>
        `RewriteRule ${regex} - [S=${protectedPaths.length - index - 1 + countRules(wildcards)}]`,
    ),
    ...wildcards,
  ];
  return [
    'RewriteEngine On',
    // An error page or an index file is fetched by a second, internal request, which no rule is meant for.
    'RewriteCond %{ENV:REDIRECT_STATUS} . [OR]',
    'RewriteCond %{IS_SUBREQ} true',
    `RewriteRule ^ - [S=${countRules(rules)}]`,
    ...rules,
  ];
}

function printExact(exact: ExactHostRule): string[] {
  return printRule(exact, exact.to, toKeyRegex(exact.key), []);
}

function printPattern(pattern: PatternHostRule): string[] {
  const { hostname } = pattern;
  const onHost = hostname ? [`RewriteCond %{HTTP_HOST} ^${escapeRegex(hostname)}(?::\\d+)?$ [NC]`] : [];
  return pattern.variants.flatMap(({ regex, to }) =>
    printRule(pattern, to, '^', [...onHost, `RewriteCond %{ENV:PERMALOCK_PATH} ^${regex}$`]),
  );
}

/** `%1` is a capture of the last condition, so `conditions` come after those on the query. */
function printRule(
  { rule, status }: HostRule,
  to: WireTarget | undefined,
  regex: string,
  conditions: string[],
): string[] {
  const onQuery = (test: string) => `RewriteCond %{QUERY_STRING} ${test}`;
  const all = [
    ...rule.source.query.map((pair) => onQuery(`(?:^|&)${toPairRegex(pair)}(?:&|$)`)),
    ...conditions,
  ];
  if (!to) return [...all, `RewriteRule ${regex} - [G]`];

  const path = printParts([to.origin, ...to.path], SYNTAX);
  const own = printParts(to.query, SYNTAX);
  const fragment = printParts(to.fragment, SYNTAX);
  const print = (query: string, flag: string) =>
    `RewriteRule ${regex} ${path}${query && `?${query}`}${fragment && `#${fragment}`} [R=${status},NE,L${flag}]`;
  if (!rule.keepsQuery) return [...all, print(own, ',QSD')];
  if (!fragment) return [...all, print(own, own && ',QSA')];
  // Left to itself, Apache would put the request's query after the fragment.
  return [onQuery('.'), ...all, print(`${own && `${own}&`}%{QUERY_STRING}`, ''), ...all, print(own, '')];
}

function toKeyRegex(key: UrlKey): string {
  return key === '/' ? '^(?:index\\.html)?$' : `^${toDecodedRegex(key.slice(1), 'bytes')}${KEY_END}$`;
}

/** One line that is too long makes the whole site answer 500. */
function refuseLength(lines: string[]): string | undefined {
  return lines.some((line) => line.length > 8000) ? 'takes no line longer than 8,000 bytes' : undefined;
}

function countRules(lines: string[]): number {
  return lines.filter((line) => line.startsWith('RewriteRule ')).length;
}

const SYNTAX: Syntax = { text: (text) => text.replace(/[%$]/g, '\\$&'), capture: (number) => `%${number}` };
