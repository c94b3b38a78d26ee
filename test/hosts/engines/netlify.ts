import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { parseAllRedirects } from '@netlify/redirect-parser';
import redirector from 'netlify-redirector';
import { expect } from 'vitest';
import { forwardQuery, serveFile, splitUrl } from './http.ts';

/** Netlify's parser and matcher. The matcher knows no files, so shadowing follows Netlify's documentation. */
export async function startNetlify({ webRoot, outDir = webRoot }) {
  const file = join(outDir, '_redirects');
  const { errors } = await parseAllRedirects({ redirectsFiles: [file], configRedirects: [], minimal: true });
  expect(errors).toEqual([]);
  const matcherFor = await loadMatchers(existsSync(file) ? readFileSync(file, 'utf8').split('\n') : []);
  const blank = { scheme: 'https', headers: {}, cookieValues: {} };
  return {
    async get(url, host = 'example.com') {
      const { path, query } = splitUrl(url);
      const rule = matcherFor(path).match({
        ...blank,
        host,
        path,
        query,
        getHeader: () => '',
        getCookie: () => '',
      });
      const served = serveFile(webRoot, path.replace(/(.)\/$/, '$1'));
      if (!rule || (!rule.force && served.status === 200)) return served;
      if (rule.status === 200) return serveFile(webRoot, rule.to);
      const isRedirect = rule.status >= 300 && rule.status < 400;
      if (isRedirect) return { status: rule.status, location: forwardQuery(rule.to, query), body: '' };
      const page = serveFile(webRoot, rule.to);
      return page.status === 200 ? { ...page, status: rule.status } : page;
    },
    async stop() {},
  };
}

/**
 * The matcher tries its rules one by one, which takes too long for tens of thousands of each. So a long file
 * is dealt out by source, and a request meets every wildcard rule and the plain ones that could be its own.
 */
async function loadMatchers(lines) {
  const hands = Math.ceil((lines.length + 1) / 1000) ** 2;
  const handOf = (path) => crc32(path.toLowerCase().replace(/\/$/, '')) % hands;
  const dealt = Array.from({ length: hands }, () => []);
  for (const line of lines) {
    const [source = ''] = line.trim().split(/\s/);
    for (const hand of /\*|\/:|^http/.test(source) ? dealt : [dealt[handOf(source)]]) hand.push(line);
  }
  const matchers = [];
  for (const hand of dealt) matchers.push(await redirector.parsePlain(hand.join('\n'), {}));
  return (path) => matchers[handOf(path)];
}
