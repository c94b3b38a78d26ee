import { toNetlifyCells } from './netlify-rule.ts';
import { CONDITIONAL, type FormatContext, type FormatResult, type FormatRow, toRow } from './rows.ts';

/** A `_redirects` file. A rule with no status is a 301 on Netlify and a 302 on Cloudflare. */
export function readRedirectsFile(text: string, at: FormatContext, defaultStatus = 301): FormatResult {
  const rows = text.split(/\r\n?|\n/).flatMap((content, index) => {
    const words = content.replace(/(?:^|\s)#.*/, '').match(/\S+/g);
    return words ? readWords(words, index + 1, at, defaultStatus) : [];
  });
  return { rows, problems: [] };
}

function readWords(
  [from = '', ...rest]: string[],
  line: number,
  at: FormatContext,
  defaultStatus: number,
): FormatRow {
  const targetAt = rest.findIndex((word) => !/^[^/=:]+=/.test(word));
  const [to, ...after] = targetAt < 0 ? [] : rest.slice(targetAt);
  if (to === undefined) return { line, skipped: 'it has no target' };
  if (/^\d{3}!?$/.test(to)) return toRow(line, { from, type: to.slice(0, 3) }, at);
  const status = /^(\d{3})!?$/.exec(after[0] ?? '')?.[1];
  const extras = after.slice(status ? 1 : 0);
  if (extras.some((word) => !word.includes('='))) {
    return { line, skipped: 'it has more parts than a source, a target and a status (write a space as %20)' };
  }
  if (to.endsWith(';')) return { line, skipped: 'it ends in `;`, as the lines of an nginx map do' };
  const type = status ?? String(defaultStatus);
  const cells = toNetlifyCells({ from, query: rest.slice(0, targetAt), to, type }, at.isExact);
  return toRow(line, { ...cells, skipped: extras.length > 0 ? CONDITIONAL : undefined }, at);
}
