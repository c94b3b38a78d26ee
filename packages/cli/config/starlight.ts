import type { SiteSettings } from '../../core/config/config.ts';

export const STARLIGHT = '@astrojs/starlight';

/**
 * Starlight gives Astro its `i18n` from a hook that also runs plugins, which may write files or use the
 * network, and keeps its options to itself. So the config is run with this module in Starlight's place.
 */
export const STARLIGHT_STAND_IN = `export default (starlightOptions) => ({ name: '${STARLIGHT}', hooks: {}, starlightOptions });`;

export interface StarlightStandIn {
  name: string;
  starlightOptions?: { defaultLocale?: string; locales?: Record<string, { lang?: string } | undefined> };
}

/** The `i18n` that Starlight will set for a site that has none of its own. */
export function readStarlightI18n(integrations: StarlightStandIn[]): SiteSettings['i18n'] {
  const options = integrations.find(({ name }) => name === STARLIGHT)?.starlightOptions;
  if (!options) return undefined;
  const { locales = {}, defaultLocale = 'root' } = options;
  const rootLanguage = locales.root?.lang ?? 'en';
  const toPath = (name: string) => (name === 'root' ? rootLanguage : name);
  const names = Object.keys(locales);
  if (names.every((name) => name === 'root')) return { defaultLocale: rootLanguage, locales: [rootLanguage] };
  return {
    defaultLocale: toPath(defaultLocale),
    locales: names.map((name) => ({ path: toPath(name), codes: [locales[name]?.lang ?? name] })),
    routing: { prefixDefaultLocale: !locales.root },
  };
}
