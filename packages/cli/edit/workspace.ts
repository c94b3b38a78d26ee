import { groupBy } from '../../core/basics/group.ts';
import type { FileChange } from '../../core/files/change.ts';
import type { LockedUrl } from '../../core/lock/lock.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import { typePath } from '../../core/problems/wording.ts';
import { keyOfSource } from '../../core/redirects/kinds.ts';
import type { Cells } from '../../core/redirects/parse.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { decodePath, toKey, type UrlKey } from '../../core/url/path.ts';
import { createTextEdits, type TextEdits } from './files.ts';
import { refuse } from './refuse.ts';
import { createRowEdits, type RowEdits } from './rows.ts';

/** An edit in the making, over every place where a redirect can be written. */
export interface Workspace {
  texts: TextEdits;
  rows: RowEdits;
  lock: Map<UrlKey, LockedUrl>;
  /** The rules that take every request for this URL. */
  rulesAt(key: UrlKey): Rule[];
  /** Makes a row the one rule for this URL, in place of any other. */
  setRule(key: UrlKey, cells: Cells): void;
  /** Takes a rule out of its CSV, its front matter or the lock. */
  dropRule(rule: Rule): void;
  listChanges(): FileChange[];
}

export function createWorkspace(site: Site): Workspace {
  const texts = createTextEdits();
  const rows = createRowEdits(site);
  const lock = new Map(site.sources.lock.urls);
  const bySource = groupBy(site.rules, keyOfSource);
  const rulesAt = (key: UrlKey) => bySource.get(key) ?? [];

  function dropRule(rule: Rule): void {
    const key = keyOfSource(rule);
    const entry = site.findEntry(rule.place.file);
    const line = key && lock.get(key);
    if (rule.origin === 'csv') rows.remove(rule);
    else if (rule.origin === 'history') {
      if (line?.state === 'moved') lock.set(line.key, { key: line.key, state: 'former', file: line.file });
    } else if (rule.origin === 'frontmatter' && entry && !entry.source.loaded) {
      const isThisRule = (text: string) =>
        toKey(decodePath(text.trim().replace(/^https?:\/\/[^/]+/, ''))) === key;
      for (const { text, field } of entry.oldUrls)
        if (isThisRule(text)) texts.removeItem(entry.source, field, text);
    } else {
      const message = `${key && typePath(key)} has a rule in ${formatPlace(rule.place)}, which Permalock does not edit.`;
      refuse(message, 'Remove that rule, and run this again.', rule.place);
    }
  }

  return {
    texts,
    rows,
    lock,
    rulesAt,
    dropRule,
    setRule(key, cells) {
      const row = rulesAt(key).find(({ origin }) => origin === 'csv');
      for (const rule of rulesAt(key)) if (rule !== row) dropRule(rule);
      if (!row) return rows.add(cells);
      const { to = '', type, note } = cells;
      rows.update(row, { to, type, ...(note && { note }), ...(row.expires && { expires: '' }) });
    },
    // Rows go first, so that a page has its redirect before it moves, should the write be cut short.
    listChanges: () => [...rows.list(), ...texts.list()],
  };
}
