import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What Permalock needs from `astro.config`, with defaults filled in and folders made absolute. */
export interface SiteConfig {
  root: string;
  srcDir: string;
  publicDir: string;
  outDir: string;
  cacheDir: string;
  /** The folder in the output that holds bundled files, with no slash at either end. */
  assets: string;
  /** Relative to the root; named in problems that come from the config. */
  configFile: string;
  site: string | undefined;
  base: string;
  trailingSlash: 'always' | 'never' | 'ignore';
  format: 'directory' | 'file' | 'preserve';
  output: 'static' | 'server';
  i18n: I18nConfig | undefined;
  redirects: Record<string, string | { status?: number; destination: string }>;
  adapter: string | undefined;
  integrations: string[];
}

export interface I18nConfig {
  defaultLocale: string;
  locales: (string | { path: string; codes: string[] })[];
  prefixDefaultLocale: boolean;
  domains?: Record<string, string> | undefined;
  fallback?: Record<string, string> | undefined;
}

/** The shape shared by Astro's config as a user writes it and as Astro resolves it. */
export interface SiteSettings
  extends Partial<
    Pick<SiteConfig, 'configFile' | 'site' | 'base' | 'trailingSlash' | 'output' | 'redirects'>
  > {
  root: string | URL;
  srcDir?: string | URL;
  publicDir?: string | URL;
  outDir?: string | URL;
  cacheDir?: string | URL;
  build?: { format?: SiteConfig['format']; assets?: string };
  i18n?: Omit<I18nConfig, 'prefixDefaultLocale'> & { routing?: 'manual' | { prefixDefaultLocale?: boolean } };
  adapter?: { name: string };
  integrations?: { name: string }[];
}

export function resolveSiteConfig(settings: SiteSettings): SiteConfig {
  const root = resolve(toFilePath(settings.root));
  const folder = (value: string | URL) => resolve(root, toFilePath(value));
  const { i18n } = settings;
  return {
    root,
    srcDir: folder(settings.srcDir ?? 'src'),
    publicDir: folder(settings.publicDir ?? 'public'),
    outDir: folder(settings.outDir ?? 'dist'),
    cacheDir: folder(settings.cacheDir ?? 'node_modules/.astro'),
    assets: (settings.build?.assets ?? '_astro').replace(/^\.?\/+|\/+$/g, ''),
    configFile: settings.configFile ?? 'astro.config.mjs',
    // Astro also takes an app's own scheme, such as `app://main`, which is no address on the web.
    site: /^https?:/i.test(settings.site ?? '') ? settings.site : undefined,
    base: settings.base ?? '/',
    trailingSlash: settings.trailingSlash ?? 'ignore',
    format: settings.build?.format ?? 'directory',
    output: settings.output ?? 'static',
    i18n: i18n && {
      ...i18n,
      prefixDefaultLocale: typeof i18n.routing === 'object' && i18n.routing.prefixDefaultLocale === true,
    },
    redirects: settings.redirects ?? {},
    adapter: settings.adapter?.name,
    integrations: (settings.integrations ?? []).map(({ name }) => name),
  };
}

/** A theme adds routes and integrations, which only Astro gets to see. */
export function mayHaveTheme({ integrations }: SiteConfig): boolean {
  return !integrations.every((name) => /^(?:astro-permalock|@astrojs\/(?!starlight))/.test(name));
}

/** The name of the config file that Astro would take from a folder. */
export function findConfigFile(root: string): string | undefined {
  const names = ['mjs', 'js', 'ts', 'mts', 'cjs', 'cts'].map((extension) => `astro.config.${extension}`);
  return names.find((name) => existsSync(resolve(root, name)));
}

function toFilePath(value: string | URL): string {
  return typeof value === 'string' && !value.startsWith('file:') ? value : fileURLToPath(value);
}
