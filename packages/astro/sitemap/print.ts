import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import sitemap, { type SitemapItem } from '@astrojs/sitemap';
import type { AstroConfig, HookParameters } from 'astro';
import type { Options } from './choose.ts';

/** What the sitemap protocol allows in one file. */
export const PROTOCOL_LIMITS = { urls: 50_000, bytes: 50_000_000 };

/** Has @astrojs/sitemap print exactly these pages, in files within the limits. Throws what it would only log. */
export async function printSitemap(
  items: SitemapItem[],
  options: Options,
  config: AstroConfig,
  limits = PROTOCOL_LIMITS,
): Promise<{ files: Map<string, Buffer>; count: number }> {
  const byUrl = new Map(items.map((item) => [item.url, item]));
  // The package sorts with a slow comparison, of which a sorted list needs the fewest.
  const urls = [...byUrl.keys()].sort(new Intl.Collator('en', { numeric: true }).compare);
  const { serialize = (item) => item, customPages = [] } = options;
  let entryLimit = Math.min(options.entryLimit || 45_000, limits.urls);
  for (;;) {
    let count = 0;
    const files = await runIntegration(config, {
      ...options,
      entryLimit,
      customPages: urls.concat(customPages),
      async serialize(item) {
        const result = await serialize({ ...item, ...byUrl.get(item.url) });
        if (result) count++;
        return result;
      },
    });
    const largest = Math.max(0, ...[...files.values()].map(({ length }) => length));
    if (largest <= limits.bytes || entryLimit === 1) return { files, count };
    entryLimit = Math.max(1, Math.floor((Math.min(entryLimit, count) * 0.9 * limits.bytes) / largest));
  }
}

/** Given no pages and no routes, the integration lists `customPages` alone. It can only write to a folder. */
async function runIntegration(config: AstroConfig, options: Options): Promise<Map<string, Buffer>> {
  const folder = mkdtempSync(join(tmpdir(), 'permalock-sitemap-'));
  const complaints: string[] = [];
  const complain = (message: string) => void (/^No pages found/.test(message) || complaints.push(message));
  const logger = { info() {}, warn: complain, error: complain };
  const context = { config, logger, routes: [], pages: [], dir: pathToFileURL(folder + sep) } as object;
  const { hooks } = sitemap(options);
  try {
    await hooks['astro:routes:resolved']?.(context as HookParameters<'astro:routes:resolved'>);
    await hooks['astro:config:done']?.(context as HookParameters<'astro:config:done'>);
    await hooks['astro:build:done']?.(context as HookParameters<'astro:build:done'>);
    if (complaints.length > 0) throw new Error(complaints.join(' '));
    return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
