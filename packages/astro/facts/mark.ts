// What a page did while it rendered travels to the integration at the end of the page's own bytes, as a comment.
// Nothing else reaches it in every case: pages are rendered in workerd or on other threads, or come from the cache
// of an incremental build. The mark is cut off again before any other integration sees the output.

export const MARK_START = '<!--permalock:';
export const MARK_END = ':permalock-->';

export interface Mark {
  /** The route's pattern: `/blog/[slug]`. */
  pattern: string;
  /** The pathname that was rendered. After a rewrite it is not the file's own. */
  pathname: string;
  params: Record<string, string | undefined>;
  /** This and the fields below are those of `ContentUse`, with each entry as Astro names it. */
  props: EntryName[];
  bodies: EntryName[];
  lookups: EntryName[];
  hasList: boolean;
  pageNumber: number | undefined;
}

export interface EntryName {
  collection: string;
  id: string;
  filePath?: string | undefined;
}

/** In ASCII, and with no angle bracket in the JSON, so that no id or parameter can end the comment or start another. */
export function printMark(mark: Mark): string {
  const toEscape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return MARK_START + JSON.stringify(mark).replace(/[^ -;=?-~]/g, toEscape) + MARK_END;
}

export function parseMark(text: string): Mark {
  return JSON.parse(text.slice(MARK_START.length, -MARK_END.length));
}
