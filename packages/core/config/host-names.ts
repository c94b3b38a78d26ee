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
] as const;
export type HostName = (typeof HOST_NAMES)[number];
