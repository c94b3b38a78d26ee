import { isMap, isScalar, parseDocument } from 'yaml';
import { createLineCounter } from '../../../core/basics/lines.ts';
import {
  type FormatContext,
  type FormatResult,
  type FormatRow,
  refuseFile,
  toSiteRow,
} from '../../../hosts/formats/rows.ts';
import { simplifyRegex } from '../../../hosts/formats/simplify.ts';
import { isJsonArray, readJson } from './json.ts';
import { decodeRegex, normalizeRegex } from './regex.ts';

/** Ghost's `redirects.json`, or its `redirects.yaml`, which lists rules under `301:` and `302:`. */
export function readGhost(text: string, at: FormatContext): FormatResult {
  if (!isJsonArray(text)) return readYaml(text.replace(/\r\n?/g, '\n'), at);
  return readJson(text, at, ({ listItems }) =>
    listItems().map(({ line, fields: { from, to, permanent } }) =>
      readRule(line, { from, to, type: permanent ? '301' : '302' }, at),
    ),
  );
}

function readYaml(text: string, at: FormatContext): FormatResult {
  const { contents, errors } = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
  });
  const lineAt = createLineCounter(text);
  const [error] = errors;
  if (error) return refuseFile(at, lineAt(error.pos[0]), `This is not valid YAML: ${error.message}.`);
  const readScalar = (node: unknown) => (isScalar(node) ? node.value : undefined);
  const rows = (isMap(contents) ? contents.items : []).flatMap(
    ({ key: status, value: rules }): FormatRow[] => {
      const type = String(readScalar(status));
      if (readScalar(rules) === '') return [];
      if (!/^30[12]$/.test(type) || !isMap(rules))
        return [{ line: lineAt(status.range[0]), skipped: 'it is not a rule under `301:` or `302:`' }];
      return rules.items.map(({ key, value }) =>
        readRule(lineAt(key.range[0]), { from: readScalar(key), to: readScalar(value), type }, at),
      );
    },
  );
  return { rows, problems: [] };
}

/** Every source is a regular expression that Ghost ends with `/?$`. Paths leave out the blog's subfolder. */
function readRule(
  line: number,
  { from, to, type }: { from: unknown; to: unknown; type: string },
  at: FormatContext,
): FormatRow {
  if (typeof from !== 'string' || typeof to !== 'string')
    return { line, skipped: 'it lacks a `from` or a `to`' };
  // `/…/i` is how Ghost writes a source that ignores case.
  const body = normalizeRegex(/^\/(.+)\/i$/.exec(from)?.[1] ?? from).regex;
  // Ghost replaces only the text that matched, which a redirect here can do only if that is the whole path.
  if (!/^(?:\^|\/|\(?\.[*+])/.test(body)) return { line, skipped: 'it replaces only a part of the path' };
  const anchored = body.replace(/^\^?/, '^');
  const regex = /(?:\$|\(\.\*\))$/.test(anchored) ? anchored : anchored.replace(/(?:\/\??)?$/, '/?$$');
  return toSiteRow(line, { ...simplifyRegex(decodeRegex(regex), to), type }, at);
}
