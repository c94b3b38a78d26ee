import Papa from 'papaparse';
import { expect } from 'vitest';
import { startCloudflare } from './cloudflare.ts';
import { splitUrl } from './http.ts';
import { startVercel } from './vercel.ts';

const CSV = { delimiter: ',', skipEmptyLines: true };

// Neither vendor ships an engine for bulk redirects. These read the files as their documentation describes,
// in front of the engines that run what the lists cannot hold.

export async function startCloudflareBulk(site) {
  const rows = Papa.parse(site.read('.permalock/cloudflare-bulk.csv'), CSV).data;
  for (const [source, target, status, keepsQuery, ...flags] of rows) {
    expect(source).toMatch(/^example\.com\/[^?#]*$/);
    expect(`${target} ${status} ${flags}`).toMatch(/^https?:\/\/\S+ 30[1278] false,false,false$/);
    expect(keepsQuery === 'true' && splitUrl(target).query !== '').toBe(false);
  }
  const toLocal = (url) => url.replace(/^(?:https:\/\/)?example\.com\//, '/');
  const list = rows.map(([source, target, ...rest]) => [toLocal(source), toLocal(target), ...rest]);
  return putInFront(list, await startCloudflare(site));
}

export async function startVercelBulk(site) {
  const { bulkRedirectsPath } = JSON.parse(site.read('vercel.json'));
  const rows = Papa.parse(site.read(bulkRedirectsPath), { ...CSV, header: true }).data;
  expect(rows.filter(({ caseSensitive }) => caseSensitive !== 'true')).toEqual([]);
  const list = rows.map((row) => [row.source, row.destination, row.statusCode, row.preserveQueryParams]);
  return putInFront(list, await startVercel(site));
}

function putInFront(list, engine) {
  const rows = new Map(list.map(([source, ...rest]) => [source, rest]));
  expect(rows.size, 'no source is repeated').toBe(list.length);
  return {
    ...engine,
    async get(url) {
      const { path, query } = splitUrl(url);
      if (!rows.has(path)) return engine.get(url);
      const [location, status, keepsQuery] = rows.get(path);
      const target = splitUrl(location);
      const isKept = keepsQuery === 'true' && query && !target.query;
      return {
        status: Number(status),
        location: isKept ? `${target.path}?${query}${target.fragment}` : location,
      };
    },
  };
}
