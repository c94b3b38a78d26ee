import type { AstroIntegration } from 'astro';
import type { SitemapOptions } from './types.ts';

/**
 * Takes the place of `sitemap()` from @astrojs/sitemap, with the same options, and leaves the sitemap to
 * Permalock. It goes by that integration's name, so that Starlight and other themes add none of their own.
 */
export function sitemap(options: SitemapOptions = {}): AstroIntegration {
  return { name: SITEMAP_NAME, hooks: { [OPTIONS_HOOK]: () => options } };
}

/** Undefined for @astrojs/sitemap itself. */
export function readSitemapOptions({ hooks }: AstroIntegration): SitemapOptions | undefined {
  return (hooks[OPTIONS_HOOK] as (() => SitemapOptions) | undefined)?.();
}

export const SITEMAP_NAME = '@astrojs/sitemap';

/** Astro keeps only the name and the hooks of an integration, so the options travel as a hook. */
const OPTIONS_HOOK = 'permalock:sitemap-options';
