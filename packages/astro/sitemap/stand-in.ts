import type { AstroIntegration } from 'astro';
import { createStandIn } from '../internals/sitemap-stand-in.ts';
import type { SitemapOptions } from './types.ts';

/**
 * Takes the place of `sitemap()` from @astrojs/sitemap, with the same options, and leaves the sitemap to
 * Permalock. It goes by that integration's name, so that Starlight and other themes add none of their own.
 */
export function sitemap(options: SitemapOptions = {}): AstroIntegration {
  return createStandIn(options);
}
