import { once } from '../basics/once.ts';
import type { Project } from '../config/project.ts';
import { keyOfSource } from '../redirects/kinds.ts';
import { parseRule } from '../redirects/parse.ts';
import type { Rule } from '../redirects/rule.ts';
import type { UrlKey } from '../url/path.ts';

/** Tells whether one of the rules takes every request for a key. */
export function indexRedirected(rules: Rule[]): (key: UrlKey) => boolean {
  const keys = once(() => new Set(rules.map(keyOfSource)));
  return (key) => keys().has(key);
}

/** Astro's own `redirects` option. What cannot be read as a rule is left to Astro. */
export function readAstroRules({ config, urls }: Project): Rule[] {
  const toCell = (text: string, splat: string) =>
    text.replace(/\[\.\.\.[^\]]+\]/g, splat).replace(/\[([^\]]+)\]/g, ':$1');
  return Object.entries(config.redirects).flatMap(([from, value]) => {
    const { destination, status = 301 } = typeof value === 'string' ? { destination: value } : value;
    // Astro adds the base to a source but not to a destination, so users write it there.
    const hasBase = urls.base !== '' && `${destination}/`.startsWith(`${urls.base}/`);
    const to = toCell(hasBase ? destination.slice(urls.base.length) || '/' : destination, ':splat');
    const cells = {
      from: toCell(from, '*'),
      to,
      type: String(status),
      match: from.includes('[') ? 'pattern' : 'exact',
    };
    return parseRule(cells, { urls, origin: 'astro', place: { file: config.configFile } }).rule ?? [];
  });
}
