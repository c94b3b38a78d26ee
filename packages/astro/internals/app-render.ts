// Internal: `match` and `render` are replaced on the prototype of Astro's `App`, in the server bundle.
// Reason: middleware is not enough. It does not run for an unknown URL when the 404 page is prerendered, and
// Astro sends its own trailing-slash redirect first, which would cost every old URL a second hop.
// Source: astro/dist/core/errors/default-handler.js and core/routing/handler.js. Test: test/build/server.test.ts.
import type { RouteData } from 'astro';
import type { Answer } from '../server-table/answer.ts';
import { getAnswerer } from '../server-table/embedded.ts';

/** Makes every adapter's `App` answer the site's redirects before its routes. */
export function serveRedirectsInApp({ prototype }: { prototype: App }): void {
  if (patched.has(prototype)) return;
  patched.add(prototype);
  const { match, render } = prototype;

  // Adapters call `render` only for a request that has a route.
  prototype.match = function (request, ...rest) {
    if (leftToAstro.has(request) || !findAnswer(request)) return match.call(this, request, ...rest);
    return match.call(this, request) ?? REDIRECT_ROUTE;
  };

  prototype.render = async function (request, options) {
    const answer = findAnswer(request);
    if (!answer) return render.call(this, request, options);
    const renderPage = (each: Request) => {
      leftToAstro.add(each);
      return render.call(this, each, { ...options, routeData: undefined });
    };
    const spelled = respell(request, answer);
    const hasRoute = match.call(this, spelled) !== undefined;
    let notFound: Response | undefined;
    if (answer.unlessLive && hasRoute) {
      const page = await renderPage(spelled);
      if (!isNotFound(page)) return spelled === request ? page : renderPage(request);
      notFound = page;
    }
    if (answer.location)
      return new Response(null, { status: answer.status, headers: { location: answer.location } });
    if (!hasRoute && request.method === 'GET') notFound = await renderPage(spelled);
    // Visitors get the site's own 404 page, and crawlers the status.
    if (notFound?.status === 404)
      return new Response(notFound.body, { status: 410, headers: notFound.headers });
    return new Response('Gone\n', { status: 410, headers: { 'content-type': 'text/plain; charset=utf-8' } });
  };
}

/** Tells whether a module of the server bundle is an adapter's entry, and if so gives the code to add at its end. */
export function printAppHook(code: string, runtimeFile: string): string | undefined {
  if (!/from\s*["']astro\/app(?:\/node|\/entrypoint)?["']/.test(code)) return undefined;
  return `import { App as __PermalockApp } from 'astro/app';
import { serveRedirectsInApp as __permalockServe } from ${JSON.stringify(runtimeFile)};
__permalockServe(__PermalockApp);`;
}

const patched = new WeakSet<App>();

/** Astro 5's `render` calls `match` itself, and must then get a real route or none. */
const leftToAstro = new WeakSet<Request>();

const REDIRECT_ROUTE = {
  type: 'redirect',
  route: '/',
  prerender: false,
  params: [] as string[],
} as RouteData;

function findAnswer(request: Request): Answer | undefined {
  const { pathname, search, host } = new URL(request.url);
  // Astro puts `localhost` in the URL for a host that `security.allowedDomains` does not list.
  return getAnswerer()(pathname + search, request.headers.get('host') ?? host);
}

/** The request with the trailing slash that Astro's routes expect. One with a body can be read only once, and stays. */
function respell(request: Request, { unlessLive }: Answer): Request {
  const url = new URL(request.url);
  if (!unlessLive || url.pathname === unlessLive.pathname || request.body) return request;
  url.pathname = unlessLive.pathname;
  return new Request(url, { method: request.method, headers: request.headers });
}

/** `Astro.redirect('/404')` is a common way for a route to say that it has no such page. */
function isNotFound({ status, headers }: Response): boolean {
  return status === 404 || /\/404(?:\/|\.html)?$/.test(headers.get('location') ?? '');
}

interface App {
  match(request: Request, ...rest: unknown[]): RouteData | undefined;
  render(request: Request, options?: object): Promise<Response>;
}
