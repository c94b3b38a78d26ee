import { join } from 'node:path';
import { isReservedHost } from '../../core/config/ci.ts';
import type { HostName } from '../../core/config/host-names.ts';
import { detectHostByFiles } from '../../hosts/index.ts';
import { readSiteSetting } from '../config/edit.ts';

/** What `init` wants for one option of `permalock()`. */
export interface OptionChoice {
  name: string;
  /** The option's source text. Undefined when it is best left unset. */
  value?: string | undefined;
  /** Whether a flag asked for it. If so, a config that cannot take it is an error. */
  isRequested?: boolean;
  /** Why. With a value, it follows "Set `name: value`"; without, it follows "`name` is not set". */
  reason: string;
}

export function chooseHostsOption(root: string, source: string, named: HostName[] | undefined): OptionChoice {
  const name = 'hosts';
  const print = (hosts: string[]) => `[${hosts.map((host) => `'${host}'`).join(', ')}]`;
  if (named) return { name, value: print(named), isRequested: true, reason: ', as `--host` says.' };
  if (/\badapter\b/.test(source)) return { name, reason: ", because the site's adapter decides the host." };
  const found = detectHostByFiles(root);
  if (!found) {
    return { name, reason: ', because no file of the site points to one host. Name yours with `--host`.' };
  }
  // Adding the option to a site that works without it would only override the build's own detection.
  if (source.includes('astro-permalock')) {
    return { name, reason: `. Builds detect ${found.host} from ${found.evidence}.` };
  }
  const reason = `, because the site has ${found.evidence}. Change it if you deploy elsewhere.`;
  return { name, value: print([found.host]), reason };
}

export async function chooseDeployedOption(
  root: string,
  configFile: string,
  source: string,
): Promise<OptionChoice> {
  const site = await readSite(root, configFile, source);
  const url = typeof site === 'string' && URL.canParse(site) ? new URL(site) : undefined;
  if (!url || isReservedHost(url.hostname) || /(?:^|\.)localhost$|^127\.|^\[::1\]$/.test(url.hostname)) {
    const reason =
      ', because no public address was found in `site`. Once there is one, add `deployed: true` to guard URLs that are published without a local build.';
    return { name: 'deployed', reason };
  }
  const reason = `. A production build will request the last deploy's record from ${url.origin}, or its sitemap while there is no record. Preview builds do too; local builds request nothing.`;
  return { name: 'deployed', value: 'true', reason };
}

/** Themes often take `site` from another module, which only running the config can tell. */
async function readSite(root: string, configFile: string, source: string): Promise<unknown> {
  const setting = readSiteSetting(source);
  if (!setting.isComputed) return setting.text;
  const { importWithVite } = await import('../config/vite.ts');
  const config = await importWithVite(root, join(root, configFile)).catch(() => undefined);
  return config && 'site' in config ? config.site : undefined;
}
