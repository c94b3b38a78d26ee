import { type FormatContext, type FormatResult, type FormatRow, toRow } from '../../../hosts/formats/rows.ts';
import { listLines } from './lines.ts';

/** Squarespace's URL mappings: `/old -> /new 301`, one a line. */
export function readSquarespace(text: string, at: FormatContext): FormatResult {
  const rows = listLines(text).map(({ line, text }): FormatRow => {
    const [, from, to, type = '301'] = /^(\S+?)\s*->\s*(\S+)(?:\s+(\d{3}))?$/.exec(text) ?? [];
    if (from === undefined || to === undefined) return { line, skipped: 'it is not `/old -> /new 301`' };
    const [, folder, variable] = /^([^[]*\/)(\[\w+\])\/?$/.exec(from) ?? [];
    if (folder === undefined || variable === undefined) {
      return /\[\w+\]/.test(from)
        ? { line, skipped: 'its variable is not the whole end of the path' }
        : toRow(line, { from, to, type, match: 'exact' }, at);
    }
    // The variable stands for an item's whole slug, which may hold a date and slashes. Where the target lies
    // inside the source's folder that would loop, so there it takes one segment.
    const [source, capture] = to.startsWith(folder) ? [':name', ':name'] : ['*', ':splat'];
    return toRow(
      line,
      { from: folder + source, to: to.replaceAll(variable, capture), type, match: 'pattern' },
      at,
    );
  });
  return { rows, problems: [] };
}
