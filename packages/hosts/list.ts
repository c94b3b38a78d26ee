import type { HostName } from '../core/config/host-names.ts';
import { azure } from './platforms/azure.ts';
import { cloudflare } from './platforms/cloudflare.ts';
import { cloudflareBulk } from './platforms/cloudflare-bulk.ts';
import { cloudflareWorker } from './platforms/cloudflare-worker.ts';
import { firebase } from './platforms/firebase.ts';
import { html } from './platforms/html.ts';
import { netlify } from './platforms/netlify.ts';
import { node } from './platforms/node.ts';
import { vercel } from './platforms/vercel.ts';
import { vercelBulk } from './platforms/vercel-bulk.ts';
import type { Host } from './rules/host.ts';
import { apache } from './servers/apache.ts';
import { caddy } from './servers/caddy.ts';
import { nginx } from './servers/nginx.ts';

export const HOSTS: Record<HostName, Host> = {
  netlify,
  cloudflare,
  vercel,
  html,
  node,
  nginx,
  apache,
  caddy,
  firebase,
  'cloudflare-worker': cloudflareWorker,
  'cloudflare-bulk': cloudflareBulk,
  'vercel-bulk': vercelBulk,
  azure,
  'github-pages': html,
  'gitlab-pages': html,
  s3: html,
};
