import type { JSONPath } from 'jsonc-parser';
import type { Project } from '../../core/config/project.ts';
import { isRecord } from '../../core/content/records.ts';
import { parseRule } from '../../core/redirects/parse.ts';
import type { UserRules } from '../rules/host.ts';
import { type JsonFile, listTheirs, openJsonFile } from './json.ts';
import { readUserRules } from './user-rules.ts';

/** A redirect from one path to another, with the values that the file has. Its paths include the base. */
export interface PlainRedirect {
  from: unknown;
  to: unknown;
  status: unknown;
}

/** The user's redirects in a list of a host's JSON file. Only the plain ones take part in the checks. */
export function readJsonRedirects(
  project: Project,
  path: string,
  findList: (json: JsonFile) => JSONPath,
  readItem: (item: Record<string, unknown>) => PlainRedirect | undefined,
): Promise<UserRules> {
  const { base } = project.urls;
  const removeBase = (url: string) => (url.startsWith(`${base}/`) ? url.slice(base.length) : undefined);
  return readUserRules(project, path, async (_, { file, ...at }) => {
    const json = await openJsonFile(project, path);
    const rows = listTheirs(json, findList(json)).flatMap(({ value, line }) => {
      const item = isRecord(value) ? readItem(value) : undefined;
      if (typeof item?.from !== 'string' || typeof item.to !== 'string') return [];
      const from = removeBase(item.from);
      const to = item.to.startsWith('/') ? removeBase(item.to) : item.to;
      const cells = from && to ? { from, to, type: String(item.status), match: 'exact' } : undefined;
      const rule = cells && parseRule(cells, { ...at, place: { file, line } }).rule;
      return rule ? [{ line, rule }] : [];
    });
    return { rows, problems: [] };
  });
}
