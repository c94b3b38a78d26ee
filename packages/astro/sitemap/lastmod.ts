import { parseWrittenDate } from '../../core/content/date.ts';
import type { ContentFile } from '../../core/content/entry.ts';
import { runGit } from '../../core/files/git.ts';
import type { Site } from '../../core/site/site.ts';
import { compose, type UrlKey } from '../../core/url/path.ts';

/** Each page's sitemap date: from its front matter or, under `lastmod: 'git'`, its last commit. `notes` gets the reason when git has none. */
export function readLastmods({ project, registry }: Site, notes: string[] = []): Map<UrlKey, string> {
  const commits = project.options.lastmod === 'git' ? readCommitDates(project.config.root, notes) : undefined;
  const dates = new Map<UrlKey, string>();
  for (const { key, entry, file, kind } of registry.owners.values()) {
    // The commit of a dynamic route, or of a loader's code, says nothing about when one of its pages changed.
    const hasOwnFile = entry ? entry.source.diskPath !== '' : kind === 'page' && !file.includes('[');
    const date = (entry && readWrittenLastmod(entry.source)) ?? (hasOwnFile ? commits?.get(file) : undefined);
    if (date) dates.set(key, date);
  }
  return dates;
}

function readWrittenLastmod({ data, collection }: ContentFile): string | undefined {
  return collection.fields.lastmod.map((name) => parseWrittenDate(data[name])).find(Boolean)?.text;
}

function readCommitDates(root: string, notes: string[]): Map<string, string> {
  const dates = new Map<string, string>();
  const isShallow = runGit(root, ['rev-parse', '--is-shallow-repository'])?.toString().trim() === 'true';
  const format = [
    '-z',
    '--format=%x01%cI',
    '--name-only',
    '--no-renames',
    '--no-show-signature',
    '--relative',
  ];
  // A shallow clone shows every older file as added by its oldest commit, which would be a wrong date.
  const log = isShallow ? undefined : runGit(root, ['log', ...format, '--', '.'])?.toString();
  if (log === undefined) {
    const why = isShallow
      ? 'this is a shallow clone. Run `git fetch --unshallow` before the build, or on GitHub Actions check out with `fetch-depth: 0`'
      : 'git is missing, or finds no commit here';
    notes.push(`\`lastmod: 'git'\` gave no dates, since ${why}.`);
    return dates;
  }
  let date = '';
  for (const field of log.split('\0')) {
    const text = field.replace(/^\n/, '');
    if (text.startsWith('\x01')) date = text.slice(1);
    else if (text && !dates.has(compose(text))) dates.set(compose(text), date);
  }
  return dates;
}
