import { createProblem, type Problem } from '../problems/problem.ts';
import type { ContentFile } from './entry.ts';
import { isListed } from './fields.ts';

/** Unreadable front matter is an error where Astro will load the file, and a warning where it may not. */
export function reportUnreadable(
  content: ContentFile[],
  known: { contentConfig: string; lockText: string | undefined; isBuilt: boolean },
): Problem[] {
  const isLoaded = (source: ContentFile) =>
    !/(?:^|\/)_/.test(source.name) &&
    (source.isPage ||
      known.contentConfig.split(/[^\w-]+/).includes(source.collection.name) ||
      known.lockText?.includes(source.file));
  return content.flatMap((source) => {
    if (!source.error || source.collection.mode === 'skipped') return [];
    const { code, isTolerated, ...details } = source.error;
    const isError = isListed(source) || (!isTolerated && !known.isBuilt && isLoaded(source));
    return createProblem(code, { file: source.file, ...details, severity: isError ? 'error' : 'warn' });
  });
}
