import { createProject } from '../config/project.ts';
import { ownFile } from '../pages/owners.ts';
import { formatPlace } from '../problems/problem.ts';
import { decodePath, toKey, toPath } from '../url/path.ts';
import { readRedirects } from './csv/read.ts';
import { parseRule } from './parse.ts';
import { planRedirects } from './plan.ts';
import { formatSource, formatTarget, toCells } from './print.ts';

export const urlsOf = (settings = {}) =>
  createProject({ root: '/site', site: 'https://example.com', ...settings }, {}).urls;

export const URLS = urlsOf();

export const parse = (cells, urls = URLS, origin = 'csv') =>
  parseRule(cells, { urls, origin, place: { file: origin, line: 1 } });

/** A file's rules as rows, and its problems as `code:line`. */
export function read(content, urls = URLS) {
  const { rules, problems } = readRedirects(Buffer.from(content), 'redirects.csv', urls);
  return {
    rows: rules.map(toCells),
    lines: rules.map(({ place }) => place.line),
    errors: problems.map(({ code, line }) => `${code}:${line}`),
    problems,
  };
}

/**
 * Plans rules written as `from to type column=value`, each on the line of its position, with `origin=` for one
 * that is not from the CSV. `get` answers a request in a few words.
 */
export function plan(
  rows,
  { pages = [], files = [], presumed = [], old = [], mayExist = /^$/, ...settings } = {},
) {
  const urls = urlsOf(settings);
  const rules = rows.map((row, index) => {
    const words = row.split(' ');
    const isNamed = (word) => /^(?:origin|match|query|expires)=/.test(word);
    const { origin = 'csv', ...named } = Object.fromEntries(
      words.filter(isNamed).map((word) => word.split('=')),
    );
    const [from, to, type] = words.filter((word) => !isNamed(word));
    const cells = to === '410' ? { from, type: to } : { from, to, type };
    const place = { file: origin, line: index + 1 };
    const { rule, problems } = parseRule(
      { ...cells, ...named },
      { urls, origin, place, acceptsAnySource: true },
    );
    if (!rule) throw new Error(`${row}: ${problems[0].message}`);
    return rule;
  });
  const registry = createRegistry({ pages, files, presumed, mayExist, urls });
  const result = planRedirects({ rules, registry, urls, oldUrls: old, today: '2030-06-15' });
  return {
    ...result,
    rules,
    registry,
    urls,
    found: result.problems.map((problem) => `${problem.severity} ${problem.code} ${formatPlace(problem)}`),
    written: [...result.exact, ...result.patterns].map(show),
    get(url) {
      if (url.startsWith('https:')) {
        const { host, pathname, search } = new URL(url);
        return tell(result.outside.resolve(host, decodePath(pathname), search.slice(1)));
      }
      const [path, query] = url.split('?');
      return tell(result.resolve(toPath(path), query));
    },
  };
}

const tell = (answer) => (answer.kind === 'redirect' ? `${answer.status} ${answer.location}` : answer.kind);

export const show = (rule) => `${formatSource(rule.source)} ${formatTarget(rule) || rule.status}`;

export function createRegistry({ pages, files = [], presumed = [], mayExist = /^$/, urls = URLS }) {
  const toOwner = (page) => {
    const key = toKey(toPath(page));
    const [path, output] = [urls.pagePath(key), urls.outputFile(key)];
    return { kind: 'page', key, path, file: `${key.slice(1) || 'index'}.md`, output };
  };
  const all = [
    ...pages.map(toOwner),
    ...presumed.map((page) => ({ ...toOwner(page), presumed: 'locked' })),
    ...files.map((file) => ownFile(file, 'public')),
  ];
  const owners = new Map(all.map((owner) => [owner.key, owner]));
  const twins = new Map(
    all.filter(({ output }) => !output.endsWith('index.html')).map((owner) => [`/${owner.output}`, owner]),
  );
  return { owners, find: (key) => owners.get(key) ?? twins.get(key), mayExist: (key) => mayExist.test(key) };
}
