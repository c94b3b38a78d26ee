import type { AstroIntegration } from 'astro';

export const SITEMAP_NAME = '@astrojs/sitemap';
const OPTIONS_HOOK = 'permalock:sitemap-options';

/**
 * An integration that goes by the name of @astrojs/sitemap, and does nothing but hold its options.
 *
 * Why: Starlight adds a sitemap unless it finds that name. Astro keeps only the name and the hooks of an integration,
 * so the options travel as a hook that Astro never calls.
 * Source: the schema of `integrations` in the astro package's `core/config/schemas/base.js`. If it comes to drop unknown
 * hooks, test/build/sitemap.test.ts fails on the options of `sitemap()`.
 */
export function createStandIn(options: object): AstroIntegration {
  return { name: SITEMAP_NAME, hooks: { [OPTIONS_HOOK]: () => options } };
}

/** Undefined for @astrojs/sitemap itself. */
export function readStandInOptions<Options>({ hooks }: AstroIntegration): Options | undefined {
  return (hooks[OPTIONS_HOOK] as (() => Options) | undefined)?.();
}
