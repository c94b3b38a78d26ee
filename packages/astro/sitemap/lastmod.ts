import { execFileSync } from 'node:child_process';
import { parseWrittenDate } from '../../core/content/date.ts';
import type { ContentFile } from '../../core/content/entry.ts';
import type { Site } from '../../core/site/site.ts';
import { compose, type UrlKey } from '../../core/url/path.ts';

/** Each page's sitemap date: from its front matter or, under `lastmod: 'git'`, its last commit. */
export function readLastmods({ project, registry }: Site): Map<UrlKey, string> {
  const commits = project.options.lastmod === 'git' ? readCommitDates(project.config.root) : undefined;
  const dates = new Map<UrlKey, string>();
  for (const { key, entry, file, kind } of registry.owners.values()) {
    // A dynamic route's commit says nothing about when one of its pages changed.
    const hasOwnFile = entry !== undefined || (kind === 'page' && !file.includes('['));
    const date = (entry && readWrittenLastmod(entry.source)) ?? (hasOwnFile ? commits?.get(file) : undefined);
    if (date) dates.set(key, date);
  }
  return dates;
}

function readWrittenLastmod({ data, collection }: ContentFile): string | undefined {
  return collection.fields.lastmod.map((name) => parseWrittenDate(data[name])).find(Boolean)?.text;
}

function readCommitDates(cwd: string): Map<string, string> {
  const git = (...args: string[]) =>
    execFileSync('git', args, {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
  const dates = new Map<string, string>();
  let log: string;
  try {
    // A shallow clone shows every older file as added by its oldest commit, which would be a wrong date.
    if (git('rev-parse', '--is-shallow-repository').trim() === 'true') return dates;
    log = git(
      'log',
      '-z',
      '--format=%x01%cI',
      '--name-only',
      '--no-renames',
      '--no-show-signature',
      '--relative',
      '--',
      '.',
    );
  } catch {
    // No git, no repository or no commit yet.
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
