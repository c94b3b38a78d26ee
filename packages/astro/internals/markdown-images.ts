import { getImage } from 'astro:assets';
import type { ImageMetadata } from 'astro';

/**
 * Turns the placeholders that Astro's Markdown processors leave on images into optimised images.
 *
 * Why: Astro's `render()` does this only for the entries of its store, and a rendered collection need not be there.
 * Source: `updateImageReferencesInBody` in the astro package's `content/runtime.js`. If the placeholder changes,
 * test/build/rendered.test.ts fails on the image in Markdown.
 */
export function createImagePlacer(imported: ImageMetadata[]) {
  return async (html: string, places: Record<string, number>): Promise<string> => {
    const attributes = new Map<string, string>();
    for (const [placeholder, json = ''] of html.matchAll(PLACEHOLDER)) {
      const { index: _, ...props } = JSON.parse(unescapeAttribute(json));
      const image = await getImage({ ...props, src: imported[places[props.src] ?? -1] ?? props.src });
      const all = { ...image.attributes, src: image.src, srcset: image.srcSet.attribute || undefined };
      const printed = Object.entries(all)
        .filter(([, value]) => value !== undefined && value !== null)
        .map(
          ([name, value]) => `${name}="${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
        );
      attributes.set(placeholder, printed.join(' '));
    }
    return html.replace(PLACEHOLDER, (placeholder) => attributes.get(placeholder) ?? '');
  };
}

const PLACEHOLDER = /__ASTRO_IMAGE_="([^"]+)"/g;
const NAMED: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' };

function unescapeAttribute(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (NAMED[name ?? ''] ?? whole),
  );
}
