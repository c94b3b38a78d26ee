import { statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { formatPlace } from '../../core/problems/problem.ts';
import type { Resolution } from '../../core/redirects/rule.ts';
import { findPathFault, type SitePath, toKey } from '../../core/url/path.ts';
import type { LiveSite } from './live-site.ts';
import type { Handler } from './mount.ts';

const TOOLING =
  /^\/(?:@(?:vite|id|fs|react)|node_modules\/|__|_(?:astro|image|actions|server-islands|permalock)\b)/;

/** Answers a redirected or retired URL as a host will. */
export function serveRedirects(live: LiveSite): Handler {
  return async ({ url = '' }, response) => {
    const [, pathname = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
    const site = TOOLING.test(pathname) ? undefined : await live.read();
    const path = site?.project.urls.fromHref(pathname);
    if (!site || !path || TOOLING.test(path)) return false;
    const answer = site.plan.resolve(path, query);
    if (answer.kind === 'live' || answer.kind === 'none' || answer.rule.origin === 'astro') return false;

    if (answer.rule.source.kind !== 'exact') {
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
    return !findPathFault(path) && statSync(join(root, path)).isFile();
  } catch {
    return false;
  }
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
