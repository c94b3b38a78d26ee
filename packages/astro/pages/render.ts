import { render } from 'astro:content';
import type { MarkdownHeading } from 'astro';
import { getRouter } from '../runtime/current.ts';
import type { ContentEntry, LayoutProps, Page } from '../runtime/types.ts';
import type { RoutePlace } from './inject.ts';
import { type EntrySource, loadEntries } from './load.ts';

/** `getStaticPaths` of a rendered collection. */
export async function listPages(source: EntrySource, { param, prefix, prefixes }: RoutePlace) {
  const prefixOf = (key: string) => prefixes.findLast((other) => `${key}/`.startsWith(`${other}/`));
  return (await loadEntries(source))
    .filter(({ key }) => prefixOf(key) === prefix)
    .map(({ key, entry, cacheKey }) => ({
      params: { [param]: key.slice(prefix.length + 1) || undefined },
      props: { key, entry },
      cacheKey,
    }));
}

export async function renderPage(
  { key, entry }: { key: string; entry: ContentEntry },
  components: Record<string, () => Promise<CompiledFile>>,
) {
  const page = getRouter().describe(key) as Page;
  const compiled = await components[entry.filePath]?.();
  const { Content, headings, remarkPluginFrontmatter } = compiled
    ? { ...compiled, headings: compiled.getHeadings(), remarkPluginFrontmatter: compiled.frontmatter }
    : await render(entry);
  const place = { file: entry.filePath, url: page.href };
  const frontmatter = { ...remarkPluginFrontmatter, ...entry.data, ...place };
  // Astro would take `client:load` or `class:list` for a directive.
  const fields = Object.entries(entry.data).filter(([name]) => !name.includes(':'));
  const props: LayoutProps = {
    ...Object.fromEntries(fields),
    ...place,
    entry,
    page,
    frontmatter,
    content: frontmatter,
    headings,
    rawContent: () => entry.body ?? '',
    compiledContent: async () => (compiled ? '' : (entry.rendered?.html ?? '')),
  };
  return { Content, props };
}

/** An MDX or Markdoc file, as Vite imports it. */
interface CompiledFile {
  Content: unknown;
  getHeadings(): MarkdownHeading[];
  frontmatter?: object;
}
