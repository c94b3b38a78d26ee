import { join } from 'node:path';
import { attempt } from '../../core/basics/attempt.ts';
import type { SiteConfig } from '../../core/config/config.ts';
import type { ContentFile } from '../../core/content/entry.ts';
import { readIfPresent } from '../../core/files/journal.ts';
import { listFiles } from '../../core/files/list.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { findCanonicalFields } from '../../core/links/canonical.ts';
import type { Site } from '../../core/site/site.ts';

/**
 * `file:line  url` for each such URL in components, scripts, data and front matter. Only a person can tell
 * whether these are links, so they are never changed.
 */
export function listMentions({ project, sources }: Site, isWanted: (url: string) => boolean): string[] {
  const { root, configFile } = project.config;
  const search = (file: string, text: string, firstLine = 1) =>
    text.split('\n').flatMap((line, index) => {
      const urls = [...line.matchAll(URL_LIKE)].map(([url]) => url).filter(isWanted);
      return urls.map((url) => `${file}:${firstLine + index}  ${url}`);
    });
  return [
    ...search(configFile, readText(join(root, configFile))),
    ...readCodeFiles(project.config).flatMap(({ file, text }) => search(file, text)),
    ...sources.content.flatMap((source) =>
      source.raw.includes('/') ? search(source.file, hideOwnUrls(source), source.line) : [],
    ),
  ];
}

/** The components, scripts and data files under `src`, each named from the site's root. */
export function readCodeFiles({ root, srcDir }: SiteConfig): { file: string; text: string }[] {
  return listFiles(srcDir)
    .filter((name) => SOURCE_FILE.test(name))
    .sort()
    .map((name) => ({ file: toProjectFile(root, join(srcDir, name)), text: readText(join(srcDir, name)) }));
}

const SOURCE_FILE = /\.(?:astro|[cm]?[jt]sx?|vue|svelte|html|json|ya?ml|toml)$/;
const URL_LIKE = /(?:(?<=["'`])|(?<=^\s{0,20}(?:- |[\w-]{1,40}: )))(?:https?:\/)?\/[^\s"'`<>]*/g;

/** An entry's own paths, present and past, are no links. Its canonical URL is rewritten with its links. */
function hideOwnUrls(source: ContentFile): string {
  const { collection } = source;
  let { raw } = source;
  for (const { start, end } of findCanonicalFields(raw, source).toReversed())
    raw = raw.slice(0, start) + raw.slice(end);
  const { slug, permalink, aliases, redirect_from } = collection.fields;
  const own = [...slug, ...permalink, ...aliases, ...redirect_from];
  let isOwn = false;
  return raw.replace(/^.*$/gm, (line) => {
    const name = /^["']?(\w[\w-]*)["']?\s*[:=]/.exec(line)?.[1];
    if (name) isOwn = own.includes(name);
    return isOwn ? '' : line;
  });
}

function readText(path: string): string {
  // The list is a courtesy, and Astro reports a source that it cannot read.
  return attempt(() => readIfPresent(path)?.toString()) ?? '';
}
