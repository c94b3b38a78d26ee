import { statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { formatPlace } from '../../core/problems/problem.ts';
import type { Resolution } from '../../core/redirects/rule.ts';
import { decodePath, findPathError, type SitePath, toKey } from '../../core/url/path.ts';
import { printFragmentTag } from '../fragments/tag.ts';
import type { Handler } from '../internals/dev-middleware.ts';
import type { LiveSite } from './live-site.ts';

const TOOLING =
  /^\/(?:@(?:vite|id|fs|react)|node_modules\/|__|_(?:astro|image|actions|server-islands|permalock)\b)/;

/** Answers a redirected or retired URL as a host will, and gives a page the script for its fragment rules. */
export function serveRedirects(live: LiveSite): Handler {
  return async ({ url = '', headers }, response) => {
    const [, pathname = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
    const site = TOOLING.test(pathname) ? undefined : await live.read();
    if (!site) return false;
    const { plan, project } = site;
    const path = project.urls.fromHref(pathname);
    if (path && TOOLING.test(path)) return false;
    const answer = path
      ? plan.resolve(path, query)
      : plan.outside.resolve(undefined, decodePath(pathname), query);
    if (answer.kind === 'live' || answer.kind === 'none' || answer.rule.origin === 'astro') {
      const page = answer.kind === 'live' ? answer.owner.key : path && toKey(path);
      const tag =
        page && headers.accept?.includes('text/html') && printFragmentTag(site, page, { isInline: true });
      if (tag) appendToPage(response, tag);
      return false;
    }

    if (path && answer.rule.source.kind !== 'exact') {
      if (isModule(site.project.config.root, path)) return false;
      // Only Astro knows whether a dynamic route has a page here, which a pattern must not hide.
      if (site.registry.mayExist(toKey(path))) {
        replaceNotFound(response, answer);
        return false;
      }
    }
    response.writeHead(prepare(response, answer), { 'Content-Type': 'text/plain; charset=utf-8' });
    const outcome = answer.kind === 'gone' ? 'Retired' : `Redirected to ${answer.location}`;
    response.end(`${outcome} by ${formatPlace(answer.rule.place)}\n`);
    return true;
  };
}

/** Vite serves a page's scripts and styles by their paths in the project. */
function isModule(root: string, path: SitePath): boolean {
  try {
    return !findPathError(path) && statSync(join(root, path)).isFile();
  } catch {
    return false;
  }
}

/** A response that has stated its length, such as a file from `public/`, is left as it is. */
function appendToPage(response: ServerResponse, html: string): void {
  // Once one header is set this way, `getHeader` also sees those that are passed to `writeHead`.
  response.setHeader('Cache-Control', 'no-store');
  const { end } = response;
  response.end = (...rest: unknown[]) => {
    const isPage =
      response.statusCode === 200 && String(response.getHeader('content-type')).startsWith('text/html');
    const hasLastChunk = rest[0] !== undefined && typeof rest[0] !== 'function';
    if (isPage && !hasLastChunk && !response.hasHeader('content-length')) response.write(html);
    return Reflect.apply(end, response, rest);
  };
}

function replaceNotFound(response: ServerResponse, answer: Answer): void {
  const { writeHead } = response;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (status !== 404) return Reflect.apply(writeHead, response, [status, ...rest]);
    response.statusMessage = '';
    const headers = rest.filter((argument) => typeof argument === 'object');
    return Reflect.apply(writeHead, response, [prepare(response, answer), ...headers]);
  };
}

/** Sets the headers and gives the status. */
function prepare(response: ServerResponse, answer: Answer): number {
  // A browser would otherwise remember a 301 long after the row was edited.
  response.setHeader('Cache-Control', 'no-store');
  if (answer.kind === 'gone') return 410;
  response.setHeader('Location', answer.location);
  return answer.status;
}

type Answer = Extract<Resolution, { kind: 'redirect' | 'gone' }>;
