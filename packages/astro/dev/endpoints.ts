import type { UrlFormat } from '../../core/config/url-format.ts';
import { suggestName } from '../../core/problems/nearest.ts';
import { hasErrors, settleProblems } from '../../core/problems/problem.ts';
import { toProblemJson } from '../../core/problems/report.ts';
import { formatSource, formatTarget } from '../../core/redirects/print.ts';
import { checkSlug, findFreeSlug, type SlugPlace } from '../../core/site/free-slug.ts';
import type { Site } from '../../core/site/site.ts';
import { decodePath, toPath } from '../../core/url/path.ts';
import type { Handler } from '../internals/dev-middleware.ts';
import { inspectPath } from './inspect.ts';
import type { LiveSite } from './live-site.ts';

const ENDPOINT_URL = /^\/_permalock(?:\/([^?]*?))??\/?(?:\?(.*))?$/s;

/** The endpoints have one address on every site. This respells it so that Astro's middleware lets it through. */
export function admitEndpoints(urls: UrlFormat): Handler {
  return async (request) => {
    const [found, name = '', query = ''] = ENDPOINT_URL.exec(request.url ?? '') ?? [];
    if (found) request.url = `${urls.href(urls.pagePath(toPath(`/_permalock/${name}`)))}?${query}`;
    return false;
  };
}

/** JSON for editors' tools. Every endpoint only reads. */
export function serveEndpoints(live: LiveSite): Handler {
  return async ({ url = '', method }, response) => {
    const [found, name = '', query] = ENDPOINT_URL.exec(url) ?? [];
    if (!found) return false;
    const isRead = method === 'GET' || method === 'HEAD';
    const [status, body] = isRead
      ? answer(await live.read(), name, new URLSearchParams(query))
      : [405, { error: 'Use GET.' }];
    response.writeHead(status, {
      'Content-Type': 'application/json; charset=utf-8',
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
      Allow: 'GET, HEAD',
    });
    response.end(`${JSON.stringify(body, null, 2)}\n`);
    return true;
  };
}

const ENDPOINTS = new Map<string, (site: Site, query: URLSearchParams) => object>([
  ['resolve', resolvePath],
  ['redirects', listRedirects],
  ['slug', generateSlug],
  ['validate', validateSlug],
  ['problems', ({ problems }) => ({ problems: problems.map(toProblemJson) })],
]);

class BadRequest extends Error {}

function answer(site: Site | undefined, name: string, query: URLSearchParams): [number, object] {
  const endpoint = ENDPOINTS.get(name);
  const endpoints = [...ENDPOINTS.keys()].map((known) => `/_permalock/${known}`);
  if (name === '') return [200, { endpoints }];
  if (!endpoint) return [404, { error: 'There is no such endpoint.', endpoints }];
  if (!site) return [503, { error: 'The site could not be read. The terminal says why.' }];
  try {
    return [200, endpoint(site, query)];
  } catch (error) {
    return [
      error instanceof BadRequest ? 400 : 500,
      { error: error instanceof Error ? error.message : error },
    ];
  }
}

function resolvePath(site: Site, query: URLSearchParams): object {
  const text = readRequired(query, 'path');
  const [, pathname = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(text) ?? [];
  const isUrl = /^https?:\/\//i.test(text) && URL.canParse(text);
  const path = isUrl ? site.project.urls.fromAbsolute(new URL(text)) : decodePath(pathname);
  if (!path) throw new BadRequest(`${text} is not on this site.`);
  return inspectPath(site, path, search);
}

function listRedirects({ plan }: Site): object {
  const redirects = [...plan.exact, ...plan.patterns, ...plan.foreign].map((rule) => ({
    from: formatSource(rule.source),
    to: rule.target ? formatTarget(rule) : null,
    status: rule.status,
    match: rule.source.kind,
    ...rule.place,
  }));
  return { redirects };
}

function generateSlug(site: Site, query: URLSearchParams): object {
  const slug = findFreeSlug(site, readRequired(query, 'text'), readPlace(site, query));
  if (slug === '') throw new BadRequest('No slug can be made from this text: it has no letters or digits.');
  return { slug };
}

function validateSlug(site: Site, query: URLSearchParams): object {
  const found = checkSlug(site, readRequired(query, 'slug'), readPlace(site, query));
  const problems = settleProblems(found, site.project.options.checks);
  return { valid: !hasErrors(problems), problems: problems.map(toProblemJson) };
}

function readRequired(query: URLSearchParams, name: string): string {
  const value = query.get(name);
  if (value === null) throw new BadRequest(`The parameter \`${name}\` is missing.`);
  return value;
}

function readPlace({ project, entries }: Site, query: URLSearchParams): SlugPlace {
  const [collection, locale, file] = ['collection', 'locale', 'file'].map(
    (name) => query.get(name) || undefined,
  );
  const refuse = (what: string, name: string, known: Iterable<string>) =>
    new BadRequest(`The site has no ${what} \`${name}\`. ${suggestName(name, known) ?? ''}`.trim());
  const collections = new Set([
    ...project.options.collections.keys(),
    ...entries.map(({ source }) => source.collection.name),
  ]);
  if (collection && !collections.has(collection)) throw refuse('collection', collection, collections);
  const locales = project.locales.all.map(({ name }) => name);
  if (locale && !project.locales.find(locale)) throw refuse('locale', locale, locales);
  return { collection, locale, file };
}
