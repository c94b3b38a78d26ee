import type { DraftMark } from '../lock/header.ts';
import type { Entry } from './entry.ts';
import { toFlag } from './fields.ts';

/** The way in which an entry is marked to be left out. Whether the site's route obeys it, only a build shows. */
export function findDraftMark({ isDraft, source }: Entry): DraftMark | undefined {
  if (isDraft) return 'draft';
  if (toFlag(source.data.published) === false) return 'published';
  return !source.loaded && /(?:^|\/)_(?!index\.)/.test(source.name) ? 'underscore' : undefined;
}
