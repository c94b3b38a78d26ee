import picomatch from 'picomatch';
import type { SiteConfig } from '../../core/config/config.ts';
import { listTables, listTexts, readJson, readText, type Table } from './files.ts';
import { convertPathPattern, convertSplatPattern, type ServedPaths } from './patterns.ts';

/** The lines of `public/_redirects` with status 200, which Netlify and Cloudflare both read. */
export function readRedirectsFileRewrites(config: SiteConfig): ServedPaths[] {
  return readText(config.publicDir, '_redirects')
    .split(/\r\n?|\n/)
    .flatMap((line) => {
      const [from = '', ...rest] = line.replace(/(?:^|\s)#.*/, '').match(/\S+/g) ?? [];
      const to = rest[rest.findIndex((word) => /^200!?$/.test(word)) - 1];
      return to === undefined ? [] : toSplatRewrite(config, from, to);
    });
}

export function listNetlifyRewrites(config: SiteConfig, toml: Table): ServedPaths[] {
  return listTables(toml.redirects).flatMap(({ from, to, status }) =>
    Number(status) === 200 && typeof from === 'string' && typeof to === 'string'
      ? toSplatRewrite(config, from, to)
      : [],
  );
}

export async function readVercelRewrites({ root }: SiteConfig): Promise<ServedPaths[]> {
  const { rewrites, routes } = await readJson(root, 'vercel.json');
  const fromRewrites = listTables(rewrites).flatMap(({ source, destination }) =>
    typeof source === 'string' && typeof destination === 'string'
      ? { regex: convertPathPattern(source), to: destination }
      : [],
  );
  const fromRoutes = listTables(routes).flatMap(({ src, dest, status = 200 }) =>
    typeof src === 'string' && typeof dest === 'string' && status === 200 ? { regex: src, to: dest } : [],
  );
  return [...fromRewrites, ...fromRoutes];
}

/** A rewrite with no `destination` leads to a function or to Cloud Run. */
export async function readFirebaseRewrites({ root }: SiteConfig): Promise<ServedPaths[]> {
  const { hosting } = await readJson(root, 'firebase.json');
  const convertGlob = (glob: string) =>
    picomatch.makeRe(glob.replace(/^(!?)\/?/, '$1/'), { dot: true }).source;
  return listTables(hosting)
    .flatMap(({ rewrites }) => listTables(rewrites))
    .flatMap(({ source, glob, regex, destination }) =>
      [...listTexts(source ?? glob).map(convertGlob), ...listTexts(regex)].map((each) => ({
        regex: each,
        to: listTexts(destination)[0],
      })),
    );
}

export async function readAzureRewrites({ root, publicDir }: SiteConfig): Promise<ServedPaths[]> {
  const files = await Promise.all(
    [publicDir, root].map((folder) => readJson(folder, 'staticwebapp.config.json')),
  );
  return files
    .flatMap(({ routes }) => listTables(routes))
    .flatMap(({ route, rewrite, statusCode = 200 }) => {
      if (typeof route !== 'string' || typeof rewrite !== 'string' || statusCode !== 200) return [];
      // Azure keeps these two folders for functions and for signing in.
      return {
        regex: convertSplatPattern(route),
        to: /^\/(?:api|\.auth)\//.test(rewrite) ? undefined : rewrite,
      };
    });
}

/** A source may start with a domain. One that is not the site's own serves another site. */
function toSplatRewrite({ site }: SiteConfig, from: string, to: string): ServedPaths[] {
  const [, host, path = ''] = /^(?:https?:\/\/([^/]+))?(.*)$/s.exec(from) ?? [];
  if (host !== undefined && (!site || new URL(site).host !== host)) return [];
  return [{ regex: convertSplatPattern(path.replace(/^\/?/, '/')), to }];
}
