import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getTransformedRoutes, normalizeRoutes, redirectsSchema, routesSchema } from '@vercel/routing-utils';
import { expect, vi } from 'vitest';
import { mergeQuery, serveFile, splitUrl } from './http.ts';

const Ajv = createRequire(import.meta.resolve('@vercel/routing-utils'))('ajv');

/** Vercel's schemas and its compiler of `vercel.json`. Running the routes follows Vercel's documentation. */
export async function startVercel({ root, webRoot }, configFile = 'vercel.json') {
  const read = (file) =>
    existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')) : {};
  const config = read(configFile);
  const output = read('.vercel/output/config.json');
  expectValid(redirectsSchema, config.redirects ?? []);
  for (const { routes = [] } of [config, output]) expectValid(routesSchema, routes);
  // The compiler prints a line for each source that its two versions of path-to-regexp read differently.
  const flagged = vi.spyOn(console, 'error');
  const compiled = [getTransformedRoutes(config), normalizeRoutes(output.routes ?? [])];
  expect(compiled.map(({ error }) => error)).toEqual([null, null]);
  expect(flagged.mock.calls).toEqual([]);
  flagged.mockRestore();
  const routes = compiled.flatMap((each) => each.routes ?? []);
  return {
    get: async (url, host = 'example.com') => route(routes, webRoot, { ...splitUrl(url), host }),
    async stop() {},
  };
}

function route(routes, webRoot, { path, query, host }) {
  const served = serveFile(webRoot, path);
  const params = new URLSearchParams(query);
  const holds = ({ type, key, value }) =>
    (type === 'host' ? [host] : params.getAll(key)).some((sent) => new RegExp(`^${value}$`).test(sent));
  for (const { handle, src, has = [], status, headers, dest } of routes) {
    if (handle === 'filesystem' && served.status === 200) break;
    const match = src && has.every(holds) && new RegExp(src).exec(path);
    if (!match || (!status && !dest)) continue;
    const location = headers?.Location?.replace(/\$(\d+)/g, (_, index) => match[index] ?? '');
    return { status: status ?? 200, location: location && mergeQuery(location, query), body: dest ?? '' };
  }
  return served;
}

function expectValid(schema, value) {
  const ajv = new Ajv();
  ajv.validate(schema, value);
  expect(ajv.errors).toBeNull();
}
