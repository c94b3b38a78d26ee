import { runInNewContext } from 'node:vm';
import { Parser } from 'htmlparser2';
import { serveFile, splitUrl } from './http.ts';

/** A host that only serves files. */
export async function startStatic({ webRoot }) {
  return { get: async (url) => serveFile(webRoot, splitUrl(url).path), async stop() {} };
}

/** Where the script of a refresh page sends a visitor of `url`. test/system does the same in Chromium. */
export function followRefresh(body, url) {
  if (!body.includes('http-equiv="refresh"')) return undefined;
  const page = { dataset: {}, script: '', tag: '' };
  const parser = new Parser({
    onopentag(tag, attributes) {
      page.tag = tag;
      if (tag === 'html') page.dataset = { to: attributes['data-to'], query: attributes['data-query'] };
    },
    ontext(text) {
      if (page.tag === 'script') page.script += text;
    },
  });
  parser.end(body);
  const { href, search, hash, origin } = new URL(url, 'https://example.com');
  let next: string | undefined;
  const replace = (to) => {
    next = to.replace(`${origin}/`, '/');
  };
  const document = { documentElement: { dataset: page.dataset } };
  runInNewContext(page.script, { URL, document, location: { href, search, hash, replace }, stop() {} });
  return next;
}
