import { resolveSiteConfig, type SiteConfig, type SiteSettings } from './config.ts';
import { createLocales, type Locales } from './locales.ts';
import type { Options, PermalockOptions } from './options.ts';
import { parseOptions } from './parse-options.ts';
import { createUrlFormat, type UrlFormat } from './url-format.ts';

/** A site's settings, fixed for the length of a build or a command. */
export interface Project {
  config: SiteConfig;
  options: Options;
  locales: Locales;
  urls: UrlFormat;
}

/** The integration object carries the user's options under this key, where the CLI finds them. */
export const OPTIONS_KEY = Symbol.for('astro-permalock.options');

/** Throws a `ProblemError` when the options are invalid. */
export function createProject(settings: SiteSettings, userOptions: PermalockOptions = {}): Project {
  const config = resolveSiteConfig(settings);
  const options = parseOptions(userOptions, config.configFile);
  const locales = createLocales(config.i18n, options.domains);
  return { config, options, locales, urls: createUrlFormat(config, locales) };
}
