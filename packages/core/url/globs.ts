import picomatch from 'picomatch';
import { decodePath, toKey, type UrlKey } from './path.ts';

/** Tests a key against globs of URLs, which may be written encoded and with a trailing slash. */
export function matchUrlGlobs(globs: string[]): (key: UrlKey) => boolean {
  if (globs.length === 0) return () => false;
  const isMatch = picomatch(
    globs.map((glob) => toKey(decodePath(glob))),
    { dot: true },
  );
  return (key) => isMatch(key);
}
