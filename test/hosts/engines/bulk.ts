import Papa from 'papaparse';
import { expect } from 'vitest';
import { startCloudflare } from './cloudflare.ts';
import { forwardQuery, mergeQuery, splitUrl } from './http.ts';
import { startVercel } from './vercel.ts';

const CSV = { delimiter: ',', skipEmptyLines: true };

// Neither vendor ships an engine for bulk redirects. These read the files as their documentation describes,
// in front of the engines that run what the lists cannot hold.

export async function startCloudflareBulk(site) {
  const rows = Papa.parse(site.read('.permalock/cloudflare-bulk.csv'), CSV).data;
  for (const [source, target, status, keepsQuery, ...flags] of rows) {
    expect(source).toMatch(/^[a-z.]+\/[^?#]*$/);
    expect(`${target} ${status} ${flags}`).toMatch(/^https?:\/\/\S+ 30[1278] false(?:,true|,false){2}$/);
    expect(keepsQuery === 'true' && splitUrl(target).query !== '').toBe(false);
  }
  const list = rows.map(([source, target, status, keepsQuery, , subpaths, suffix]) => ({
    source,
    target: source.startsWith('example.com/') ? target.replace('https://example.com/', '/') : target,
    status,
    keepsQuery,
    subpaths,
    suffix,
  }));
  return putInFront(list, await startCloudflare(site), forwardQuery);
}

export async function startVercelBulk(site) {
  const { bulkRedirectsPath } = JSON.parse(site.read('vercel.json'));
  const rows = Papa.parse(site.read(bulkRedirectsPath), { ...CSV, header: true }).data;
  expect(rows.filter(({ caseSensitive }) => caseSensitive !== 'true')).toEqual([]);
  const list = rows.map((row) => ({
    source: `example.com${row.source}`,
    target: row.destination,
    status: row.statusCode,
    keepsQuery: row.preserveQueryParams,
  }));
  return putInFront(list, await startVercel(site), mergeQuery);
}

function putInFront(list, engine, addQuery) {
  const rows = new Map(list.map((row) => [row.source, row]));
  expect(rows.size, 'no source is repeated').toBe(list.length);
  const sections = list
    .filter((row) => row.subpaths === 'true')
    .sort((a, b) => b.source.length - a.source.length);
  return {
    ...engine,
    async get(url, host = 'example.com') {
      const { path, query } = splitUrl(url);
      const row = rows.get(host + path) ?? sections.find(({ source }) => (host + path).startsWith(source));
      if (!row) return engine.get(url, host);
      const target = row.target + (row.suffix === 'true' ? (host + path).slice(row.source.length) : '');
      return {
        status: Number(row.status),
        location: addQuery(target, row.keepsQuery === 'true' ? query : ''),
      };
    },
  };
}
