import { groupBy } from '../../core/basics/group.ts';
import { GENERATED } from '../files/block.ts';
import { toPrivateFile } from '../files/private.ts';
import { EVERYTHING, type Host } from '../rules/host.ts';
import { refuseVariants } from '../rules/variants.ts';
import { buildTables, type Dialect, LOCATIONS, type Row, refuseLongQuery, toKeyRegex } from './tables.ts';

/** A file to import in a site block. It uses `map`, because Caddy's path matcher ignores case. */
export const caddy: Host = {
  label: 'Caddy',
  isAlwaysPrintable: true,

  describe: () => ({
    ...EVERYTHING,
    matchesHostname: true,
    seesOutsideBase: true,
    formerFolders: 'to-page',
    refuseExact: refuseLongQuery,
    refusePattern: (pattern) => refuseVariants(pattern) ?? refuseLongQuery(pattern),
  }),

  async print(rules, { site: { project } }) {
    const { leading, plain, withQuery, patterns } = buildTables(rules, project.urls, DIALECT);
    const keyed: Row[] = [];
    const listed = [...withQuery];
    for (const [stem, answer] of plain) {
      // Braces would be read as a placeholder, even between quotes.
      if (/^[^{}`]+$/.test(stem)) keyed.push([stem, answer]);
      else listed.push([toKeyRegex(stem, [], DIALECT), toTemplate(answer)]);
    }
    const query = '{http.request.orig_uri.query}';
    const path = '{http.request.orig_uri.path}';
    const lines = [
      `# ${GENERATED}`,
      "# Import it in the site's block.",
      ...printRegexMap('{http.request.orig_uri}', 'wire', [['^([^?]*)', '$1']]),
      ...printRegexMap(path, 'key', [['^(.*?)(?:/|/index\\.html)?$', '$1']]),
      ...printRegexMap(`{http.request.host} ${query} {permalock_wire}`, 'leading', leading),
      ...printRegexMap(`${query} ${path}`, 'listed', listed),
      ...printMap('{permalock_key}', 'keyed', keyed),
      ...printRegexMap(`${query} {permalock_wire}`, 'pattern', patterns),
      ...printRegexMap(
        '{permalock_leading}|{permalock_listed}|{permalock_keyed}|{permalock_pattern}',
        'answer',
        [['^\\|*([^|]+)', '$1']],
      ),
      ...printRegexMap('{permalock_answer}', 'status', [['^(30\\d|410)', '$1']]),
      ...printRegexMap(`{permalock_answer} ${query}`, 'location', LOCATIONS),
      '@permalock vars {permalock_status} 301 302 303 307 308 410',
      // A 410 is sent with `redir` too, because `respond` would run after the user's `handle` blocks.
      'redir @permalock {permalock_location} {permalock_status}',
    ];
    return {
      changes: [toPrivateFile(project, 'redirects.caddy', `${lines.join('\n')}\n`)],
      usage: [
        {
          what: 'rules',
          used: rules.leading.length + rules.exact.length + rules.patterns.length,
          limit: undefined,
        },
      ],
    };
  },
};

function printRegexMap(subject: string, name: string, rows: Row[]): string[] {
  return printMap(
    subject,
    name,
    rows.map(([regex, value]) => [`~${regex}`, value]),
  );
}

/** Backticks quote everything but themselves, and nothing that comes here holds one. */
function printMap(subject: string, name: string, rows: Row[]): string[] {
  // Two rules can come out as one expression. The first wins anyway, and a repeated key stops Caddy from starting.
  const lines = [...groupBy(rows, ([key]) => key)].map(([key, [first]]) => `\t\`${key}\` \`${first?.[1]}\``);
  return [`map \`${subject}\` {permalock_${name}} {`, ...lines, '\tdefault ""', '}'];
}

function toTemplate(text: string): string {
  return text.replaceAll('$', '$$$$');
}

const DIALECT: Dialect = {
  unit: 'characters',
  plain: {},
  regex: { text: toTemplate, capture: (number) => `\${${number}}` },
};
