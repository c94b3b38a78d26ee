import { resolve } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import { readIfPresent } from '../../core/files/journal.ts';
import { isErrorPage } from '../../core/pages/page-facts.ts';
import { formatCommand } from '../../core/problems/wording.ts';
import { editRedirects } from '../../core/redirects/csv/edit.ts';
import { readTable } from '../../core/redirects/csv/table.ts';
import type { Cells } from '../../core/redirects/parse.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath } from '../../core/url/path.ts';
import { createPathMatcher } from '../../core/url/similar.ts';
import { toExactCells } from '../edit/rows.ts';

/** Builds never read this file. The user reviews it, and imports it. */
export const PROPOSALS_FILE = 'redirects.proposed.csv';

export const REVIEW_ADVICE = `Correct it, give a page that is gone the type 410, then run \`${formatCommand('import', PROPOSALS_FILE)}\`.`;

/** A row with no target is a 301 too, so that importing it unreviewed is refused and retires nothing. */
export function toProposal(from: SitePath, to: SitePath | undefined, note: string | undefined): Cells {
  return { ...toExactCells(from, to), type: '301', note };
}

/** Finds the site's pages whose paths are most like a lost one. */
export function createPageMatcher({ project, registry }: Site): (lost: SitePath) => SitePath[] {
  const pages = [...registry.owners.values()].filter(
    ({ kind, key }) => kind !== 'file' && !isErrorPage(project, key),
  );
  return createPathMatcher(pages.map(({ path }) => path));
}

/** Rows that are there already may have been reviewed, so they stay as they are. */
export function planProposalsFile({ project }: Site, proposals: Cells[]): FileChange[] {
  const expected = readIfPresent(resolve(project.config.root, PROPOSALS_FILE));
  const listed = new Set(expected ? readTable(expected).rows.flatMap(({ cells }) => cells) : []);
  const add = proposals.filter(({ from }) => !listed.has(from));
  return add.length > 0
    ? [{ file: PROPOSALS_FILE, content: editRedirects(expected ?? undefined, { add }), expected }]
    : [];
}
