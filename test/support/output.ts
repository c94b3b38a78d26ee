import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { validateXML } from 'xmllint-wasm';

/** One transparent pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);

/** A page's canonical, its alternates as `hreflang href`, and whether it says `noindex`. */
export function readHead(html) {
  const find = (name) =>
    DomUtils.getElementsByTagName(name, parseDocument(html)).map(({ attribs }) => attribs);
  return {
    canonical: find('link').find(({ rel }) => rel === 'canonical')?.href,
    alternates: toAlternates(find('link')),
    isNoindex: find('meta').some(({ name, content }) => name === 'robots' && content === 'noindex'),
  };
}

/** The URLs of the sitemap files in a folder, each with its `lastmod` and alternates. */
export function readSitemap(folder) {
  const urls = listSitemaps(folder).flatMap((xml) =>
    DomUtils.getElementsByTagName('url', parseDocument(xml, { xmlMode: true })),
  );
  return new Map(
    urls.map((url) => {
      const find = (name) => DomUtils.getElementsByTagName(name, url);
      const lastmod = DomUtils.textContent(find('lastmod')) || undefined;
      const alternates = toAlternates(find('xhtml:link').map(({ attribs }) => attribs));
      return [DomUtils.textContent(find('loc')), { lastmod, alternates }];
    }),
  );
}

export function listSitemaps(folder) {
  const names = readdirSync(folder).filter((name) => /^sitemap-(?:.+-)?\d+\.xml$/.test(name));
  return names.map((name) => readFileSync(join(folder, name), 'utf8'));
}

/** What libxml2 finds wrong with a sitemap, by the protocol's own schema. */
export async function findSitemapErrors(xml) {
  const require = createRequire(createRequire(import.meta.url).resolve('@astrojs/sitemap'));
  const protocol = readFileSync(join(dirname(require.resolve('sitemap')), '../schema/sitemap.xsd'), 'utf8');
  const { errors } = await validateXML({
    xml: { fileName: 'sitemap.xml', contents: xml },
    schema: { fileName: 'links.xsd', contents: LINK_SCHEMA },
    preload: { fileName: 'sitemap.xsd', contents: protocol },
  });
  return errors.map(({ message }) => message);
}

/** The protocol admits elements of other namespaces only if they have a schema too. */
const LINK_SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/1999/xhtml">
  <import namespace="http://www.sitemaps.org/schemas/sitemap/0.9" schemaLocation="sitemap.xsd"/>
  <element name="link"><complexType>
    <attribute name="rel" fixed="alternate" use="required"/>
    <attribute name="hreflang" type="language" use="required"/>
    <attribute name="href" type="anyURI" use="required"/>
  </complexType></element>
</schema>`;

function toAlternates(links) {
  return links.filter(({ hreflang }) => hreflang).map(({ hreflang, href }) => `${hreflang} ${href}`);
}
