import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { AstroConfig, MarkdownHeading } from 'astro';

/**
 * The renderer that Astro would use for a content collection, with the site's plugins.
 *
 * Why: Astro offers `renderMarkdown()` only to loaders, and a rendered collection need not have one.
 * Source: `#processMarkdown` in the astro package's `content/content-layer.js`. If that changes,
 * test/build/rendered.test.ts fails, and test/compat does for the older releases.
 */
export async function createRenderer({ markdown, image, root }: AstroConfig): Promise<Renderer> {
  const { processor, ...shared } = markdown as { processor?: Processor };
  if (processor) return processor.createRenderer({ image, ...shared });
  // Before Astro let sites choose a processor, it depended on this one.
  const astro = createRequire(root).resolve('astro/package.json');
  const remark = await import(pathToFileURL(createRequire(astro).resolve('@astrojs/markdown-remark')).href);
  return remark.createMarkdownProcessor({ image, ...shared });
}

interface Processor {
  createRenderer(options: object): Promise<Renderer>;
}

export interface Renderer {
  render(
    body: string,
    options: { frontmatter: object; fileURL: URL },
  ): Promise<{
    code: string;
    metadata: {
      headings: MarkdownHeading[];
      frontmatter: Record<string, unknown>;
      localImagePaths?: string[];
      remoteImagePaths?: string[];
      /** The local ones, in early releases of Astro 5. */
      imagePaths?: Iterable<string>;
    };
  }>;
}
