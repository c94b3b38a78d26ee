import type { AstroConfig, HookParameters } from 'astro';

// Vite is Astro's dependency, not ours, so its types are reached through Astro's.
export type ViteServer = HookParameters<'astro:server:setup'>['server'];
export type VitePlugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;
