import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAllRedirects } from '@netlify/redirect-parser';
import redirector from 'netlify-redirector';
import { expect } from 'vitest';
import { forwardQuery, serveFile, splitUrl } from './http.ts';

/** Netlify's parser and matcher. The matcher knows no files, so shadowing follows Netlify's documentation. */
export async function startNetlify({ webRoot, outDir = webRoot }) {
  const file = join(outDir, '_redirects');
  const { errors } = await parseAllRedirects({ redirectsFiles: [file], configRedirects: [], minimal: true });
  expect(errors).toEqual([]);
  const matcher = await redirector.parsePlain(existsSync(file) ? readFileSync(file, 'utf8') : '', {});
  const blank = { scheme: 'https', host: 'example.com', headers: {}, cookieValues: {} };
  return {
    async get(url) {
      const { path, query } = splitUrl(url);
      const rule = matcher.match({ ...blank, path, query, getHeader: () => '', getCookie: () => '' });
      const served = serveFile(webRoot, path.replace(/(.)\/$/, '$1'));
      if (!rule || (!rule.force && served.status === 200)) return served;
      const isRedirect = rule.status >= 300 && rule.status < 400;
      return {
        status: rule.status,
        location: isRedirect ? forwardQuery(rule.to, query) : undefined,
        body: '',
      };
    },
    async stop() {},
  };
}
