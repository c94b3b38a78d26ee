import { once } from '../../core/basics/once.ts';
import { listFiles } from '../../core/files/list.ts';
import type { Owner } from '../../core/pages/owner.ts';
import type { Site } from '../../core/site/site.ts';
import { compose, encodePart } from '../../core/url/path.ts';

/**
 * Makes a function that gives the full URL at which a page was built. Unicode can write `ï` as one character or
 * as two, and macOS often saves file names with two. Permalock's paths always have one, but a host serves only the
 * spelling that is on disk.
 */
export function createAddressFinder({ project }: Site, outDir: string): (owner: Owner) => string | undefined {
  const getRespelt = once(() => {
    const names = listFiles(outDir).filter((name) => name !== compose(name));
    return new Map(names.map((name) => [compose(name), name]));
  });
  return ({ path, output = '' }) => {
    const url = project.urls.absolute(path);
    const onDisk = /[^ -~]/.test(output) && getRespelt().get(output);
    if (!url || !onDisk) return url;
    const built = onDisk.replace(/(?:\/index)?\.html$/, '').split('/');
    const [, start = '', slash = ''] = /^(.*?)(\/?)$/.exec(url) ?? [];
    // Segments are matched from the end, since the URL may start with a base, or lack a locale's folder.
    const segments = start.split('/').map((segment, index, all) => {
      const name = built.at(index - all.length);
      return name !== undefined && encodePart(compose(name)) === segment ? encodePart(name) : segment;
    });
    return segments.join('/') + slash;
  };
}
