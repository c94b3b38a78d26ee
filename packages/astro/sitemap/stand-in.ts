import type { SitemapOptions } from '@astrojs/sitemap';
import type { AstroIntegration } from 'astro';

/**
 * Takes the place of `sitemap()` from @astrojs/sitemap, with the same options, and leaves the sitemap to
 * Permalock. It goes by that integration's name, so that Starlight and other themes add none of their own.
 */
export function sitemap(options: SitemapOptions = {}): AstroIntegration {
  const standIn: SitemapIntegration = { name: SITEMAP_NAME, hooks: {}, [SITEMAP_OPTIONS]: options };
  return standIn;
}

export const SITEMAP_NAME = '@astrojs/sitemap';
export const SITEMAP_OPTIONS = Symbol.for('astro-permalock.sitemap');

export interface SitemapIntegration extends AstroIntegration {
  [SITEMAP_OPTIONS]?: SitemapOptions;
}
