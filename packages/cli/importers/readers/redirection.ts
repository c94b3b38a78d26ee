import { isRecord } from '../../../core/content/records.ts';
import {
  CONDITIONAL,
  DISABLED,
  type FormatContext,
  type FormatResult,
  type RowCells,
  toRow,
  USES_VARIABLE,
} from '../../../hosts/formats/rows.ts';
import { listRedirects, readJson } from './json.ts';
import { normalizeRegex, simplifyRequestRegex } from './regex.ts';

/** The JSON export of Redirection, the WordPress plugin. */
export function readRedirectionJson(text: string, at: FormatContext): FormatResult {
  return readJson(text, at, (file) => {
    const groups = isRecord(file.value) ? [file.value.groups].flat().filter(isRecord) : [];
    const disabledGroups = new Set(groups.filter(({ enabled }) => enabled === false).map(({ id }) => id));
    return listRedirects(file)
      .sort((a, b) => Number(a.fields.position ?? 0) - Number(b.fields.position ?? 0))
      .map(({ line, fields }) => {
        const { url, action_data: data, enabled, status } = fields;
        if (typeof url !== 'string') return { line, skipped: 'it has no `url`' };
        if (enabled === false || status === 'disabled' || disabledGroups.has(fields.group_id))
          return { line, skipped: DISABLED };
        const to = String((isRecord(data) ? data.url : data) ?? '');
        const cells = readRedirectionSource(url, to, Number(fields.regex) === 1);
        const skipped = explainRedirectionSkip(
          String(fields.match_type ?? ''),
          String(fields.action_type ?? ''),
        );
        const [type, note] = [String(fields.action_code ?? 301), String(fields.title ?? '')];
        return toRow(line, { ...cells, skipped: skipped ?? cells.skipped, type, note }, at);
      });
  });
}

/** The source and target of a rule, in the plugin's JSON and CSV alike. */
export function readRedirectionSource(from: string, to: string, isRegex: boolean): RowCells {
  const cells = isRegex ? simplifyRequestRegex(normalizeRegex(from).regex, to) : { from, to, match: 'exact' };
  const hasVariable =
    /%user(?:id|login|url)%|\[(?:userid|userlogin|unixtime|md5|upper|lower|dashes|underscores)\]/;
  return hasVariable.test(to) ? { ...cells, skipped: USES_VARIABLE } : cells;
}

/** Why a rule with this way of matching and this action is left out, if it is. */
export function explainRedirectionSkip(match: string, action: string): string | undefined {
  if (!/^(?:url|)$/i.test(match)) return CONDITIONAL;
  return /^(?:url|error|)$/i.test(action) ? undefined : `its action is \`${action}\`, not a redirect`;
}
