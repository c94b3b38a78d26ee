import { formatPlace } from '../../packages/core/problems/problem.ts';
import { matchPath } from '../../packages/core/redirects/match.ts';
import { formatSource } from '../../packages/core/redirects/print.ts';
import { decodePath, encodePath, toKey } from '../../packages/core/url/path.ts';
import { splitUrl } from './engines/http.ts';
import { followRefresh } from './engines/static.ts';

/**
 * Holds an engine's answers to the reference resolver. An answer may differ only by the fallback that the plan
 * names for its rule. Returns a line for each request that went wrong, and how the others arrived.
 */
export async function judge(engine, { site, shortfalls }, requests, quirks = {}) {
  const fallbacksOf = indexFallbacks(shortfalls.filter(({ host }) => host === (quirks.judges ?? host)));
  const verdict = { wrong: [], byRule: 0, byPage: 0, excused: 0 };
  for (const request of requests) {
    const { path, query } = splitUrl(request);
    const expected = { ...site.plan.resolve(decodePath(path), query), requested: toKey(decodePath(path)) };
    const url = encodePath(site.project.urls.base) + request;
    const actual = await observe(engine, url, isToItself(expected) ? 0 : 3);
    const fallbacks = fallbacksOf(expected.rule);
    const outcome =
      compare(expected, actual, { fallbacks, quirks }) ??
      (isDocumentedDifference(site, path, { expected, actual, fallbacks, quirks }) ? 'excused' : undefined);
    if (outcome) verdict[outcome]++;
    else if (outcome === undefined) {
      const wanted = [expected.kind, expected.status, expected.location].filter(Boolean).join(' ');
      verdict.wrong.push(`${url}: wanted ${wanted}, got ${actual.status} ${actual.location ?? ''}`);
    }
  }
  return verdict;
}

/** Each exact source in both slash forms and with a query, and each live URL. */
export function listRequests({ plan, registry }) {
  const sources = plan.exact
    .filter(({ source }) => source.query.length === 0)
    .map(({ source }) => toKey(source.path));
  const spell = (key) => (key === '/' || /\.html$/.test(key) ? [key] : [key, `${key}/`]).map(encodePath);
  return [
    ...sources.flatMap((key) => [...spell(key), `${encodePath(key)}?x=1`]),
    ...[...registry.owners.values()].flatMap(({ key, kind, output }) =>
      kind === 'file' ? [encodePath(key)] : [...spell(key), encodePath(`/${output}`)],
    ),
  ];
}

/** A rule that only takes a query off looks like a host's tidying. */
const isToItself = ({ key, requested }) => key === requested;

/** A host's own tidying of a file's URL, such as adding the slash, is followed: it is no rule's doing. */
async function observe(engine, url, hopsLeft) {
  const answer = await engine.get(url);
  const toFile = (each) => toKey(decodePath(splitUrl(each).path)).replace(/\.html$/, '');
  const isTidying = answer.location?.startsWith('/') && toFile(answer.location) === toFile(url);
  // From `/x.html` to `/x` may well be a rule.
  const mayBeRule = /\.html$/.test(splitUrl(url).path) && !answer.location?.includes('.html/');
  const next = isTidying && hopsLeft > 0 && (await observe(engine, answer.location, hopsLeft - 1));
  if (next && (!mayBeRule || next.status === 'refresh')) return next;
  const refresh = answer.status === 200 && followRefresh(answer.body, url);
  return refresh ? { status: 'refresh', location: refresh } : { ...answer, isTidying };
}

/** The name of a count, `''` for a request that rightly met no rule, or undefined for a wrong answer. */
function compare(expected, actual, { fallbacks, quirks }) {
  const isUntouched = [200, 403, 404].includes(actual.status) || actual.isTidying;
  if (expected.kind === 'none') return isUntouched ? '' : undefined;
  if (expected.kind === 'live') {
    return isUntouched && (actual.status !== 200 || actual.body === `live ${expected.owner.key}`)
      ? ''
      : undefined;
  }
  // The site's owner has been told that this rule does not work, or only for old URLs that the lock has.
  if (fallbacks.has(undefined)) return 'excused';
  if (fallbacks.has('locked-urls') && !isLocked(expected)) return 'excused';
  if (expected.kind === 'gone') {
    if (actual.status === 410) return 'byRule';
    return isUntouched && (quirks.isPagesOnly || fallbacks.has('404') || fallbacks.has('404-or-pattern'))
      ? 'excused'
      : undefined;
  }

  // A moved file has a copy at its old URL, where the host has no rule for it.
  if (quirks.isPagesOnly && actual.body === `live ${expected.key}`) return 'byPage';
  const isPage = actual.status === 'refresh';
  const isRightStatus = isPage
    ? quirks.isPagesOnly || fallbacks.has('refresh-page') || fallbacks.has('browsers-only')
    : actual.status === expected.status || fallbacks.has(String(actual.status));
  if (!isRightStatus || !actual.location) return undefined;
  const [want, got] = [expected.location, quirks.repair?.(actual.location) ?? actual.location].map(splitUrl);
  // An expanded pattern leads to the page's own spelling, and Netlify cannot tell the slash forms apart.
  const isLoose =
    expected.rule.source.kind !== 'exact' && (quirks.ignoresSlash || fallbacks.has('locked-urls'));
  const normalize = (text) => (isLoose ? decodePath(text).replace(/\/$/, '') : decodePath(text));
  const isRightQuery =
    normalize(want.query) === normalize(got.query) ||
    fallbacks.has('query-kept') ||
    fallbacks.has('target-query') ||
    (quirks.dropsQuery && want.query.startsWith(got.query));
  const isRight =
    normalize(want.path) === normalize(got.path) && decodePath(want.fragment) === decodePath(got.fragment);
  if (!isRight || !isRightQuery) return undefined;
  return isPage ? 'byPage' : 'byRule';
}

/** The few answers that differ with no report. docs/hosts.md lists them. */
function isDocumentedDifference({ plan }, path, { expected, actual, fallbacks, quirks }) {
  if (/\.(?:html|png)\/$/.test(path)) return actual.status === 404;
  const { requested } = expected;
  const twin = requested.endsWith('.html') ? requested.slice(0, -'.html'.length) : `${requested}.html`;
  if (expected.kind === 'none') return actual.status === 'refresh' && plan.resolve(twin).kind === 'redirect';
  const { rule } = expected;
  if (expected.kind === 'gone' && actual.location) {
    return fallbacks.has('404-or-pattern') && (quirks.filesBeatRules || !isLocked(expected));
  }
  const leadsBack = expected.key && rule.source.kind === 'pattern' && matchPath(rule.source, expected.key);
  return quirks.skipsLoopLike && leadsBack && actual.status === 404 && !isLocked(expected);
}

/** Whether the request is one of the old URLs in the lock that a pattern answers. */
function isLocked({ rule, requested }) {
  return rule.expansions?.some(({ source }) => toKey(source.path) === requested);
}

/** Gives the fallbacks of a rule, with `undefined` for none. One row may become several rules, each with its source. */
function indexFallbacks(shortfalls) {
  const identify = (rule) => `${formatPlace(rule.place)} ${formatSource(rule.source)}`;
  const groups = Map.groupBy(shortfalls, ({ rule }) => identify(rule));
  return (rule) => new Set((rule && groups.get(identify(rule)))?.map(({ fallback }) => fallback));
}
