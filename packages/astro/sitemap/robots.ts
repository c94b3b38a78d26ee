import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../core/basics/attempt.ts';
import { decodeText } from '../../core/files/text.ts';
import { type Fix, fixByHand, fixByOption } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { followLink } from '../../core/site/follow-link.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, textToKey, toKey } from '../../core/url/path.ts';
import { isLocalAddress } from '../html/address.ts';
import type { SitemapOptions } from './types.ts';

/**
 * Checks that each `Sitemap:` line of the built `robots.txt` leads to a file. `planned` are the paths of the sitemap
 * files that are still to be written, and `options` is undefined when Permalock writes none.
 */
export function checkRobots(site: Site, { outDir, planned, options }: RobotsContext): Problem[] {
  const { urls, config } = site.project;
  const owner = site.registry.find(textToKey('/robots.txt'));
  const text = owner && attempt(() => decodeText(readFileSync(join(outDir, 'robots.txt'))).text);
  if (!owner || !text) return [];

  function isServed(start: SitePath): boolean {
    const { path, end } = followLink(site, start, '');
    if (planned.includes(path) || end.kind === 'unknown') return true;
    // The registry also has the sitemap files that were expected, whether or not they came.
    if (end.kind === 'live')
      return (
        end.owner.output === undefined ||
        existsSync(join(outDir, end.owner.output)) ||
        !end.owner.output.endsWith('.xml')
      );
    return end.kind === 'none' && site.registry.mayExist(toKey(path));
  }

  function explain(written: string): { why: string; path?: SitePath } | undefined {
    if (!/^https?:\/\//i.test(written) || !URL.canParse(written))
      return { why: 'is not a full URL, so search engines ignore it' };
    const url = new URL(written);
    const path = urls.fromAbsolute(url);
    if (path !== undefined) return isServed(path) ? undefined : { why: 'leads to no file', path };
    return isLocalAddress(written) ? { why: 'points at localhost' } : undefined;
  }

  const real = [...planned, ...site.registry.owners.keys()].find(
    (path) => path.endsWith('-index.xml') && isServed(path),
  );
  return text.split(/\r\n?|\n/).flatMap((content, index) => {
    const written = /^\s*sitemap\s*:\s*([^\s#]+)/i.exec(content)?.[1];
    const error = written && explain(written);
    if (!error) return [];
    // Only a public file has the same lines as the output.
    const place = { file: owner.file, line: owner.file.endsWith('robots.txt') ? index + 1 : undefined };
    const fixes: Fix[] = [
      fixByHand(
        real ? `Change the line to \`Sitemap: ${urls.absolute(real)}\`` : 'Correct the line, or remove it',
        place,
      ),
    ];
    // A second `sitemap` option would replace the site's own.
    const canAddOption = options && planned.length > 0 && Object.keys(options).length === 0;
    if (canAddOption && error.path && /^\/\w[\w.-]*\.xml$/.test(error.path))
      fixes.unshift(
        fixByOption(
          'Write the sitemap there',
          config.configFile,
          `sitemap: { file: '${error.path.slice(1)}' }`,
        ),
      );
    return createProblem('robots-sitemap-missing', {
      ...place,
      message: `The sitemap that robots.txt names, ${written}, ${error.why}.`,
      fixes,
    });
  });
}

interface RobotsContext {
  outDir: string;
  planned: SitePath[];
  options: SitemapOptions | undefined;
}
