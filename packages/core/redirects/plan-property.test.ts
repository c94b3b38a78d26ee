import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plan } from './redirects.fixture.ts';

const NAMES = ['a', 'b', 'c'];
const below = (paths) => paths.flatMap((path) => NAMES.map((name) => `${path}/${name}`));
const FOLDERS = below(['']);
const PATHS = [...FOLDERS, ...below(FOLDERS), ...below(below(FOLDERS))];

const path = fc.constantFrom(...FOLDERS, ...FOLDERS, ...below(FOLDERS), ...below(['/a/a', '/b/c']));
const extras = fc.constantFrom('', '', '', '?k=1', '#f', '#g');
const row = fc
  .tuple(
    fc.oneof(
      fc.tuple(path, path),
      fc.tuple(path, path).map(([from, to]) => [`${from}/*`, `${to}/:splat`]),
      fc.tuple(path, path).map(([from, to]) => [`${from}/:x`, `${to}/:x`]),
      fc.tuple(path, path).map(([from, to]) => [`/:x${from}`, `${to}/:x`]),
      fc.tuple(path, path).map(([from, to]) => [`${from}/*`, to]),
    ),
    extras,
    fc.constantFrom('301', '301', '301', '301', '302', '410'),
    fc.constantFrom('', '', '', ' query=drop'),
  )
  .map(([[from, to], extra, type, query]) =>
    type === '410' ? `${from} 410` : `${from} ${to}${extra} ${type}${query}`,
  );
const site = fc.record({
  rows: fc.uniqueArray(row, { maxLength: 6, selector: (each) => each.split(' ')[0] }),
  pages: fc.uniqueArray(fc.constantFrom(...PATHS), { maxLength: 12 }),
  old: fc.subarray(PATHS),
  trailingSlash: fc.constantFrom('always', 'never', 'ignore'),
});

const bare = (text) => text.replace(/(.)\/$/, '$1');

/** The rows as they were written, with no planning: what a host that takes one rule at a time would do. */
function answerAsWritten({ rows, pages }, url) {
  const key = bare(url.pathname);
  if (pages.includes(key)) return 'live';
  const isPattern = (each) => /^\S*[*:]/.test(each);
  for (const each of [...rows.filter((one) => !isPattern(one)), ...rows.filter(isPattern)]) {
    const [from, to, status, drop] = each.split(' ');
    const found = new RegExp(`^${from.replace('/*', '(?:/(.*))?').replace(':x', '([^/]+)')}$`).exec(key);
    if (!found) continue;
    if (to === '410') return 'gone';
    const next = new URL(to.replace(/:splat|:x/, found[1] ?? ''), url.origin);
    next.search = [next.search, drop ? '' : url.search].flatMap((search) => search.slice(1) || []).join('&');
    return { status: Number(status), location: next.href };
  }
  return 'none';
}

function browse(answer, start) {
  let url = new URL(`https://example.com${start}?q=0`);
  const hops = [];
  while (hops.length < 40) {
    const result = answer(url);
    if (typeof result === 'string') {
      const at = result === 'gone' ? '' : ` ${bare(url.pathname)}${url.search}${url.hash}`;
      return { end: result + at, hops };
    }
    const next = new URL(result.location, url);
    if (!next.hash) next.hash = url.hash;
    hops.push({ status: result.status, to: bare(next.pathname) });
    url = next;
  }
  return { end: 'loop', hops };
}

test('a plan ends every request where the written rules do, in no more hops, or reports a loop', () => {
  let shortened = 0;
  const property = fc.property(site, (input) => {
    const { resolve, problems } = plan(input.rows, input);
    if (problems.some(({ code }) => code === 'redirect-loop')) return;
    const answerAsPlanned = (url) => {
      const answer = resolve(url.pathname, url.search.slice(1));
      return answer.kind === 'redirect' ? answer : answer.kind;
    };
    for (const start of PATHS) {
      const [written, planned] = [
        browse((url) => answerAsWritten(input, url), start),
        browse(answerAsPlanned, start),
      ];
      const isKnown = input.old.includes(start) || input.rows.some((each) => each.startsWith(`${start} `));
      // `/:x/a` to `/a/:x` is a useful rule, though it loops for `/a/a`. That only counts if it was published.
      if (written.end === 'loop' && !isKnown) continue;
      // No rule is added only to keep a chain of patterns on its way to a 404.
      const isLost = written.end.startsWith('none') && written.hops.length > 1;
      if (isLost && planned.end !== written.end && planned.end !== 'loop') continue;
      const label = `${start}: ${JSON.stringify({ written, planned })}`;
      if (planned.end !== written.end || written.end === 'loop') throw new Error(`Ends differ for ${label}`);
      if (planned.hops.length > written.hops.length) throw new Error(`More hops for ${label}`);
      if (planned.hops.length < written.hops.length) shortened++;

      const temporary = written.hops.findIndex(({ status }) => status === 302);
      const stop = temporary > 0 ? written.hops.slice(0, temporary).map(({ to }) => to) : undefined;
      if (stop && !stop.includes(planned.hops[0]?.to))
        throw new Error(`A temporary hop is baked in for ${label}`);
      if (isKnown && !stop && written.end.startsWith('live') && planned.hops.length > 1) {
        throw new Error(`More than one hop for ${label}`);
      }
    }
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.PERMALOCK_RUNS ?? 500) });
  expect(shortened).toBeGreaterThan(100);
});
