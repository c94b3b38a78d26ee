import { join, resolve, sep } from 'node:path';
import type { Project } from '../../core/config/project.ts';

/** Vercel's adapter deploys a copy of the output folder, which it has made before Permalock writes anything. */
export function findDeployedCopy(project: Project): string | undefined {
  return hasVercelAdapter(project) ? join(project.config.root, '.vercel/output/static') : undefined;
}

/** Cloudflare's adapter builds into a folder named after the base, and `_redirects` is read above it. */
export function findCloudflareRoot({ config, urls }: Project, outDir: string): string {
  const folder = resolve(outDir);
  const base = urls.base.replaceAll('/', sep);
  const isNested = config.adapter === '@astrojs/cloudflare' && base !== '' && folder.endsWith(base);
  return isNested ? folder.slice(0, -base.length) : folder;
}

export function hasVercelAdapter({ config }: Project): boolean {
  return config.adapter === '@astrojs/vercel';
}
