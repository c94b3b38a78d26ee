import type { Command } from 'commander';
import type { Site } from '../../core/site/site.ts';
import { decodePath, findPathError, type SitePath, toKey, toPath, type UrlKey } from '../../core/url/path.ts';

/** A URL of the site, as typed on the command line. */
export interface UrlArgument {
  path: SitePath;
  key: UrlKey;
  /** In wire form, without the `?`. */
  query: string;
  fragment: string;
  /** It ended in `/*`, which `path` leaves out. */
  isSection: boolean;
  /** It was typed with the site's `base`. */
  hasBase: boolean;
}

/**
 * Reads a path or a whole URL, encoded or not. A path that starts with the site's `base` is taken to include
 * it, unless the site knows the path as typed. Ends the command as wrong usage when the text is neither.
 */
export function readUrlArgument(command: Command, site: Site, typed: string): UrlArgument {
  const { urls, config } = site.project;
  const fail = (reason: string) => command.error(`error: '${typed}' ${reason}`, { exitCode: 2 });
  const [, address = '', query = '', fragment = ''] =
    /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(typed.trim()) ?? [];
  if (typed.trim() === '') fail('is not a URL');
  const isSection = address.endsWith('/*');
  const text = isSection ? address.slice(0, -1) : address;
  const host = config.site && new URL(config.site).host;
  const absolute = host && `${text}/`.startsWith(`${host}/`) ? `https://${text}` : text;

  let path = decodePath(text);
  let hasBase = true;
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(absolute)) {
    const url = URL.canParse(absolute) ? new URL(absolute) : fail('is not a URL');
    const isLocal = /^(?:localhost|127\.0\.0\.1|\[::1\])$/.test(url.hostname);
    const own = isLocal || !config.site ? urls.fromHref(url.pathname) : urls.fromAbsolute(url);
    path =
      own ?? fail(`is not on this site${config.site ? `, which is at ${urls.absolute(toPath('/'))}` : ''}`);
  } else {
    const inner = urls.base === '' || isKnown(site, toKey(path), isSection) ? undefined : urls.fromHref(text);
    hasBase = inner !== undefined;
    path = inner ?? path;
  }
  const error = findPathError(path);
  if (error) fail(`cannot be a URL: it ${error}`);
  return { path, key: toKey(path), query, fragment, isSection, hasBase };
}

/** The same for commands that work on pages, to which a query or a fragment means nothing. */
export function readPageArgument(command: Command, site: Site, typed: string): UrlArgument {
  const url = readUrlArgument(command, site, typed);
  if (url.query || url.fragment)
    command.error(`error: '${typed}' has a query or a fragment; give the page's path alone`);
  return url;
}

/** The flags of every command that writes. */
export function addEditFlags(command: Command): Command {
  return command
    .option('--dry-run', 'say what would change, and write nothing')
    .option('--json', 'print the result as JSON');
}

export function addPublishedFlag(command: Command): Command {
  return command.option(
    '--published',
    'the URL was published although the lock lacks it, as when only a deploy had it',
  );
}

/** True for the section's own URL too. */
export function isInSection(key: string, section: UrlKey): boolean {
  return section === '/' || key === section || key.startsWith(`${section}/`);
}

function isKnown({ registry, lock }: Site, key: UrlKey, isSection: boolean): boolean {
  if (!isSection) return registry.find(key) !== undefined || lock.has(key);
  return [...lock.keys()].some((other) => isInSection(other, key));
}
