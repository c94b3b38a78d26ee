import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { AstroConfig } from 'astro';
import { readAstroData } from '../../core/content/astro-data.ts';
import type { ContentFile, Entry } from '../../core/content/entry.ts';
import { findFences } from '../../core/content/front-matter.ts';
import { createRenderer, type Renderer } from '../internals/markdown-renderer.ts';
import type { ContentEntry } from '../runtime/types.ts';

/**
 * Makes the entries that Astro's store lacks. Markdown is rendered here, as the store does it: a Vite module
 * for each file would take several times as long.
 */
export function createCompiler(config: AstroConfig): (entry: Entry) => Promise<Compiled> {
  const cache = new Map<string, Compiled>();
  let renderer: Promise<Renderer> | undefined;

  return async ({ id, source }) => {
    const text = readFileSync(source.diskPath, 'utf8').replace(/^\uFEFF/, '');
    const digest = createHash('sha1').update(text).digest('base64url');
    const cached = cache.get(source.file);
    if (cached?.entry.digest === digest) return cached;

    const close = findFences(text)?.close;
    const body = text.slice(close === undefined ? 0 : close + '---'.length).trim();
    const data = readAstroData(source);
    const entry: ContentEntry = {
      id,
      collection: source.collection.name,
      data,
      body,
      filePath: source.file,
      digest,
    };
    const compiled: Compiled = { entry };
    if (isMarkdown(source)) {
      renderer ??= createRenderer(config);
      const fileURL = pathToFileURL(source.diskPath);
      const { code, metadata } = await (await renderer).render(body, { frontmatter: { ...data }, fileURL });
      entry.rendered = {
        html: code,
        metadata: { headings: metadata.headings, frontmatter: metadata.frontmatter },
      };
      const local = [...(metadata.localImagePaths ?? metadata.imagePaths ?? [])];
      if (local.length > 0 || metadata.remoteImagePaths?.length) compiled.images = local;
    }
    cache.set(source.file, compiled);
    return compiled;
  };
}

/** MDX and Markdoc are components, which only Vite can compile. */
export function isMarkdown({ file }: ContentFile): boolean {
  return !/\.(?:mdx|mdoc)$/.test(file);
}

export interface Compiled {
  entry: ContentEntry;
  /** Set when the body has images to optimise: the sources of the local ones. */
  images?: string[];
}
