import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../core/basics/attempt.ts';
import type { HostName } from '../core/config/host-names.ts';
import { decodeText } from '../core/files/text.ts';

export interface DetectedHost {
  host: HostName;
  /** The file, from the site's root, or the environment variable that shows it. */
  evidence: string;
}

export type Environment = Record<string, string | undefined>;

/** The host whose config file the site has. Undefined when it has none, or those of several hosts. */
export function detectHostByFiles(root: string): DetectedHost | undefined {
  const found = CONFIG_FILES.flatMap(([file, host]): DetectedHost[] => {
    const text = attempt(() => decodeText(readFileSync(join(root, file))).text) ?? '';
    // A project may use Firebase for its database alone.
    if (!hasSettings(text) || (host === 'firebase' && !text.includes('"hosting"'))) return [];
    const runsOurWorker = host === 'cloudflare' && text.includes('.permalock/worker.js');
    return [{ host: runsOurWorker ? 'cloudflare-worker' : host, evidence: file }];
  });
  return new Set(found.map(({ host }) => host)).size === 1 ? found[0] : undefined;
}

/** The host on whose machines this build runs. */
export function detectHostByEnvironment(env: Environment): DetectedHost | undefined {
  const found = VARIABLES.find(([name]) => !/^(?:0|false|)$/i.test(env[name] ?? ''));
  return found && { host: found[1], evidence: found[0] };
}

/** Templates leave files behind that hold nothing but comments, braces or a `$schema`. */
function hasSettings(text: string): boolean {
  return /[^\s{},]/.test(text.replace(/"\$schema"\s*:\s*"[^"]*"|^\s*(?:#|\/\/).*|\/\*[\s\S]*?\*\//gm, ''));
}

const CONFIG_FILES: [file: string, host: HostName][] = [
  ['netlify.toml', 'netlify'],
  ['vercel.json', 'vercel'],
  ['vercel.ts', 'vercel'],
  ['vercel.mts', 'vercel'],
  ['vercel.js', 'vercel'],
  ['vercel.mjs', 'vercel'],
  ['vercel.toml', 'vercel'],
  ['wrangler.jsonc', 'cloudflare'],
  ['wrangler.json', 'cloudflare'],
  ['wrangler.toml', 'cloudflare'],
  ['firebase.json', 'firebase'],
  ['staticwebapp.config.json', 'azure'],
  ['public/staticwebapp.config.json', 'azure'],
];

const VARIABLES: [name: string, host: HostName][] = [
  ['NETLIFY', 'netlify'],
  ['CF_PAGES', 'cloudflare'],
  ['WORKERS_CI', 'cloudflare'],
  ['VERCEL', 'vercel'],
];
