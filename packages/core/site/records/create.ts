import { readFileSync } from 'node:fs';
import { attempt } from '../../attempt.ts';
import { digestMarkdown } from '../../content/digest.ts';
import { runGit } from '../../files/git.ts';
import { isLive } from '../../lock/lock.ts';
import { type DeployRecord, hideName, isHiddenName, type RecordedUrl } from '../../lock/record.ts';
import type { UrlKey } from '../../url/path.ts';
import { readForgotten } from '../history.ts';
import type { Site } from '../site.ts';

/** The record of a production build that has passed. */
export function createRecord({ project, lock, header, findEntry }: Site): DeployRecord {
  const urls = [...lock.values()].map((url): RecordedUrl => {
    const source = url.state === 'entry' ? findEntry(url.file)?.source : undefined;
    const digest =
      source &&
      (source.loaded?.digest ?? attempt(() => digestMarkdown(readFileSync(source.diskPath, 'utf8'))));
    return { ...url, digest: digest || undefined };
  });
  return {
    settings: header.settings,
    commit: runGit(project.config.root, ['rev-parse', '--verify', '--quiet', 'HEAD'])?.toString().trim(),
    time: Date.now(),
    forgotten: readForgotten(project).map(({ id }) => id),
    urls,
  };
}

/** The copy to publish. It names no source file, and holds only the URLs that the sitemap or a redirect gives away. */
export function toPublicRecord(
  record: DeployRecord,
  { plan, registry }: Site,
  isInSitemap: (key: UrlKey) => boolean,
): DeployRecord {
  const isPublic = (url: RecordedUrl) => {
    const owner = registry.find(url.key);
    if (owner || isLive(url)) return isInSitemap(owner?.key ?? url.key);
    const answer = plan.resolve(url.key);
    if (answer.kind === 'none' || answer.kind === 'live') return false;
    // A pattern does not tell which URLs it was written for, and one of them may be an unlisted page's.
    return (
      answer.rule.source.kind === 'exact' ||
      (answer.kind === 'redirect' && !!answer.key && isInSitemap(answer.key))
    );
  };
  const shown = record.urls.filter(isPublic);
  const keys = new Set(shown.map(({ key }) => key));
  const urls = shown.map((url) => ({
    ...url,
    file: url.file && !isHiddenName(url.file) ? hideName(url.file) : url.file,
    of: url.of && keys.has(url.of) ? url.of : undefined,
  }));
  return { ...record, urls };
}
