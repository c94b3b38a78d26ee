import { slug as slugSegment } from 'github-slugger';

/** The id that Astro's `glob()` loader makes from a file's name in its collection, given no `slug`. */
export function toAstroId(name: string): string {
  return slugName(stripExtension(name)).replace(/\/index$/, '');
}

/** Slugs each segment of a name that has no extension. */
export function slugName(name: string): string {
  return /^[a-z\d_/-]*$/.test(name)
    ? name
    : name
        .split('/')
        .map((part) => slugSegment(part))
        .join('/');
}

export function stripExtension(name: string): string {
  return name.replace(/\.[^./]*$/, '');
}

/** `guides/index` and Hugo's `guides/_index` stand for `guides`, and `index` for the collection itself. */
export function stripIndex(name: string): string {
  return name.replace(/(?:^|\/)_?index$/, '');
}
