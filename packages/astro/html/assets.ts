import type { Tag } from './tag.ts';

/** The URLs of the files that a tag has a browser or a link preview load. */
export function listAssets({ name, attributes }: Tag): string[] {
  const holders = URL_ATTRIBUTES.get(name);
  if (!holders) return [];
  if (name === 'link' && !ASSET_RELATION.test(attributes.get('rel') ?? '')) return [];
  if (name === 'meta' && !PREVIEW_PROPERTY.test(attributes.get('property') ?? attributes.get('name') ?? ''))
    return [];
  return holders
    .flatMap((attribute) => {
      const value = attributes.get(attribute)?.trim() ?? '';
      return attribute.endsWith('srcset') ? splitSrcset(value) : value;
    })
    .filter((url) => url !== '' && !/^(?:data:|blob:|#)/i.test(url));
}

const URL_ATTRIBUTES = new Map([
  ['img', ['src', 'srcset']],
  ['source', ['src', 'srcset']],
  ['video', ['src', 'poster']],
  ['audio', ['src']],
  ['track', ['src']],
  ['script', ['src']],
  ['iframe', ['src']],
  ['embed', ['src']],
  ['object', ['data']],
  ['link', ['href', 'imagesrcset']],
  ['meta', ['content']],
]);
const ASSET_RELATION = /\b(?:stylesheet|icon|manifest|preload|modulepreload|sitemap|search)\b/i;
const PREVIEW_PROPERTY = /^(?:og:(?:image|video|audio)(?::(?:secure_)?url)?|twitter:image(?::src)?)$/i;

/** A URL in a `srcset` may hold commas. It ends at a space, and a size may follow it. */
function splitSrcset(srcset: string): string[] {
  return [...srcset.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,+|[^,]*)/g)].map(([, url = '']) => url);
}
