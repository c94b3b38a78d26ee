import * as z from 'zod/mini';
import en from 'zod/v4/locales/en.js';
import type { SitemapOptions } from './types.ts';

/** Throws an error that names each invalid option. */
export function validateOptions(options: SitemapOptions): void {
  const issues = z.safeParse(SCHEMA, options, { error: en().localeError }).error?.issues ?? [];
  const lines = issues.map(
    ({ path, message }) => `${path.length > 0 ? `\`${path.join('.')}\`: ` : ''}${message}.`,
  );
  if (lines.length > 0) throw new Error(lines.join(' '));
}

const callback = z.custom((value) => typeof value === 'function', 'Expected a function');
const namePart = z.string().check(z.regex(/^[^/\\]*$/, 'Expected a name with no slash'));
const flag = z.optional(z.boolean());

const SCHEMA = z.partial(
  z.strictObject({
    file: z
      .string()
      .check(z.regex(/^(?:[\w-][\w.-]*\/)*[\w-][\w.-]*\.xml$/, 'Expected a name such as sitemap.xml')),
    filenameBase: namePart,
    filter: callback,
    customPages: z.array(z.url()),
    customSitemaps: z.array(z.url()),
    // @astrojs/sitemap accepts this one and makes no use of it.
    canonicalURL: z.url(),
    i18n: z
      .object({ defaultLocale: z.string(), locales: z.record(z.string(), z.string().check(z.minLength(2))) })
      .check(
        z.refine(
          ({ defaultLocale, locales }) => Object.hasOwn(locales, defaultLocale),
          '`locales` lacks the `defaultLocale`',
        ),
      ),
    entryLimit: z.number().check(z.nonnegative()),
    changefreq: z.enum(['always', 'hourly', 'daily', 'weekly', 'monthly', 'yearly', 'never']),
    lastmod: z.date(),
    priority: z.number().check(z.gte(0), z.lte(1)),
    serialize: callback,
    xslURL: z.string(),
    chunks: z.record(namePart, callback),
    namespaces: z.object({ news: flag, xhtml: flag, image: flag, video: flag }),
  }),
);
