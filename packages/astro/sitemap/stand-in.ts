import type { SitemapOptions } from '@astrojs/sitemap';
import type { AstroIntegration } from 'astro';

/**
 * Takes the place of `sitemap()` from @astrojs/sitemap, with the same options, and leaves the sitemap to
 * Permalock. It goes by that integration's name, so that Starlight and other themes add none of their own.
 */
export function sitemap(options: SitemapOptions = {}): AstroIntegration {
  const standIn: SitemapIntegration = { name: SITEMAP_NAME, hooks: {}, permalockOptions: options };
  return standIn;
}

export const SITEMAP_NAME = '@astrojs/sitemap';

export interface SitemapIntegration extends AstroIntegration {
  /** Not under a symbol, which Astro drops when it validates the config. */
  permalockOptions?: SitemapOptions;
}
