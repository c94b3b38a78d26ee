import type { AstroConfig, AstroIntegration } from 'astro';

/**
 * Puts hooks ahead of every integration's, the adapter's included. Call it from outside Astro's own hooks, since
 * Astro is walking this very list during those.
 *
 * Why: the marks must be off the pages before anything minifies, hashes or copies them, and Astro runs hooks in the
 * order of the user's config.
 * Source: `runHookBuildGenerated` in astro's `integrations/hooks.js`, which reads `config.integrations` anew. If it
 * stops doing so, test/build/facts.test.ts fails on the bytes that an earlier integration sees.
 */
export function runFirst({ integrations }: AstroConfig, hooks: AstroIntegration['hooks']): void {
  if (integrations[0]?.hooks !== hooks) integrations.unshift({ name: 'astro-permalock', hooks });
}
