import { relative } from 'node:path';
import type { SiteConfig } from '../../core/config/config.ts';
import { readToml } from './files.ts';
import { readNetlifyFunctions, readPagesFunctions, readVercelFunctions } from './functions.ts';
import type { ServedPaths } from './patterns.ts';
import {
  listNetlifyRewrites,
  readAzureRewrites,
  readFirebaseRewrites,
  readRedirectsFileRewrites,
  readVercelRewrites,
} from './rewrites.ts';

/**
 * The rewrites and functions that the site has for its hosts. A file that is left over from another host serves
 * nothing, but while the host is only a guess, every host's files count.
 */
export async function readServedPaths(
  config: SiteConfig,
  { hosts, by }: { hosts: string[]; by: string },
): Promise<ServedPaths[]> {
  // `cloudflare-worker` and `vercel-bulk` are other ways to write redirects for the same platforms.
  const isUsed = (platform: string) => by === 'guess' || hosts.some((name) => name.startsWith(platform));
  const readers = Object.entries(READERS).filter(([platform]) => isUsed(platform));
  return (await Promise.all(readers.map(([, read]) => read(config)))).flat();
}

/** Whether a changed file lies in a folder where a host looks for functions by default. */
export function isInFunctionsFolder({ root }: SiteConfig, path: string): boolean {
  return /^(?:functions|api|netlify)[/\\]/.test(relative(root, path));
}

const READERS: Record<string, (config: SiteConfig) => Promise<ServedPaths[]>> = {
  async netlify(config) {
    const toml = await readToml(config.root, 'netlify.toml');
    return [
      readRedirectsFileRewrites(config),
      listNetlifyRewrites(config, toml),
      readNetlifyFunctions(config, toml),
    ].flat();
  },
  cloudflare: async (config) => [...readRedirectsFileRewrites(config), ...readPagesFunctions(config)],
  vercel: async (config) => [...(await readVercelRewrites(config)), ...readVercelFunctions(config)],
  firebase: readFirebaseRewrites,
  azure: readAzureRewrites,
};
