import { readFileSync } from 'node:fs';
import { attempt } from '../../basics/attempt.ts';
import { digestMarkdown } from '../../content/digest.ts';
import { runGit } from '../../files/git.ts';
import { type DeployRecord, hideName, type RecordedUrl } from '../../lock/record.ts';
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
  /** Also true for a twin of such a page, which has the same name. */
  const isUnlistedPage = (key: UrlKey) => {
    const owner = registry.find(key);
    return owner?.kind === 'file' ? !!owner.of && !isInSitemap(owner.of) : !isInSitemap(owner?.key ?? key);
  };
  const isPublic = (url: RecordedUrl) => {
    const answer = plan.resolve(url.key);
    if (answer.kind === 'live') return isInSitemap(answer.owner.key);
    // The old URL of an unlisted page would lead a reader straight to it.
    if (answer.kind === 'none' || (answer.kind === 'redirect' && answer.key && isUnlistedPage(answer.key)))
      return false;
    // A pattern does not tell which URLs it was written for, and one of them may have been an unlisted page's.
    return (
      answer.rule.source.kind === 'exact' ||
      (answer.kind === 'redirect' && !!answer.key && isInSitemap(answer.key))
    );
  };
  const shown = record.urls.filter(isPublic);
  const keys = new Set(shown.map(({ key }) => key));
  const urls = shown.map((url) => ({
    ...url,
    file: url.file && hideName(url.file),
    of: url.of && keys.has(url.of) ? url.of : undefined,
  }));
  return { ...record, urls };
}
