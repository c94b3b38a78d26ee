import { attempt } from '../../core/basics/attempt.ts';
import type { UrlFormat } from '../../core/config/url-format.ts';
import { isHostPath } from '../../core/links/host-paths.ts';
import { decodePath, encodePath, type SitePath, toKey, toPath, type UrlKey } from '../../core/url/path.ts';
import type { ServedPaths } from './patterns.ts';

/**
 * Tells the URLs that a rewrite or a function is known to answer. `isLive` says what the site itself serves.
 *
 * | Rule | Answers |
 * |---|---|
 * | `/media/*` to a function or to another site | Everything below `/media` |
 * | `/app/*` to `/app/index.html` | Everything below `/app`, if that file is there |
 * | `/*` to `/en/:splat` | `/about`, if `/en/about` is there |
 * | `/*` to a function, to another site or to `/index.html` | Nothing: it takes a mistyped URL as well as a real one |
 */
export function createServedTest(served: ServedPaths[], urls: UrlFormat): ServedTest {
  const compile = (regex: string) => attempt(() => new RegExp(`^(?:${regex})$`)) ?? [];
  const rules = served.flatMap(({ regex, except = [], to }) => {
    const [wanted, unwanted] = [[regex].flatMap(compile), except.flatMap(compile)];
    const match = (path: SitePath) => (findMatch(unwanted, path) ? undefined : findMatch(wanted, path));
    return { match, to, isCatchAll: NONSENSE.some((path) => match(toPath(urls.base + path))) };
  });
  const isFunction = (path: SitePath) =>
    rules.some((rule) => !rule.to && !rule.isCatchAll && rule.match(path));

  return (key, isLive = () => true) =>
    rules.some(({ match, to, isCatchAll }) => {
      const found = match(toPath(urls.base + key));
      if (!found) return false;
      if (!to?.startsWith('/') || isHostPath(to)) return !isCatchAll;
      const written = to.replace(/[?#].*/s, '');
      const filled = fillCaptures(written, found);
      const target = urls.fromHref(filled);
      if (target === undefined || isFunction(decodePath(filled))) return !isCatchAll;
      const isErrorPage = /\/404(?:\.html|\/|\/index\.html)?$/.test(written);
      return !isErrorPage && !(isCatchAll && filled === written) && isLive(toKey(target));
    });
}

export type ServedTest = (key: UrlKey, isLive?: (key: UrlKey) => boolean) => boolean;

/** A rule that takes one of these takes any URL of that shape. */
const NONSENSE = ['/qx7z', '/qx7z/qx7z', '/qx7z/qx7z/qx7z', '/qx7z.html'];

/** Hosts differ in whether they decode a path, and in what they make of a trailing slash. */
function findMatch(regexes: RegExp[], path: SitePath): RegExpExecArray | undefined {
  for (const regex of regexes) {
    const bare = toKey(path);
    for (const spelling of [encodePath(bare), bare]) {
      const found = regex.exec(spelling) ?? regex.exec(`${spelling}/`);
      if (found) return found;
    }
  }
  return undefined;
}

function fillCaptures(target: string, found: RegExpExecArray): string {
  const { groups = {} } = found;
  return target
    .replace(/\$(\d)|[:$]([a-z]\w*)[*+]?/gi, (part, number, name) => {
      if (number) return found[Number(number)] ?? '';
      return Object.hasOwn(groups, name) ? (groups[name] ?? '') : part;
    })
    .replace(/\/{2,}/g, '/');
}
