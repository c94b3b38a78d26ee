/** Hosts that serve only files, and so get what `html` writes. */
export const HTML_ALIASES = ['github-pages', 'gitlab-pages', 's3'] as const;

export const HOST_NAMES = [
  'netlify',
  'cloudflare',
  'vercel',
  'html',
  'node',
  'nginx',
  'apache',
  'caddy',
  'firebase',
  'cloudflare-worker',
  'cloudflare-bulk',
  'vercel-bulk',
  'azure',
  ...HTML_ALIASES,
] as const;
export type HostName = (typeof HOST_NAMES)[number];
