import { readHtaccess } from '../../hosts/formats/htaccess.ts';
import { readNetlifyToml } from '../../hosts/formats/netlify-toml.ts';
import { readRedirectsFile } from '../../hosts/formats/redirects-file.ts';
import type { FormatContext, FormatResult } from '../../hosts/formats/rows.ts';
import { readVercelJson, readVercelRedirect } from '../../hosts/formats/vercel-json.ts';
import { EXPORT_FORMATS, type ExportName } from './readers/exports.ts';
import { readFirebase } from './readers/firebase.ts';
import { readGhost } from './readers/ghost.ts';
import { isJsonArray, readJson, readJsonList } from './readers/json.ts';
import { readMintlify } from './readers/mintlify.ts';
import { readNginx } from './readers/nginx.ts';
import { readRedirectionJson } from './readers/redirection.ts';
import { readSquarespace } from './readers/squarespace.ts';

/** The readers of files that are not tables, by their name for `--format`. */
export const CONFIG_READERS = {
  netlify: (text, at) => readRedirectsFile(text, at),
  cloudflare: (text, at) => readRedirectsFile(text, at, 302),
  'netlify-toml': readNetlifyToml,
  vercel: (text, at) => (isJsonArray(text) ? readVercelList(text, at) : readVercelJson(text, at)),
  apache: readHtaccess,
  nginx: readNginx,
  firebase: readFirebase,
  ghost: readGhost,
  mintlify: readMintlify,
  squarespace: readSquarespace,
  'redirection-json': readRedirectionJson,
  json: readJsonList,
} satisfies Record<string, (text: string, at: FormatContext) => FormatResult>;

export type ConfigName = keyof typeof CONFIG_READERS;
export type TableName = ExportName | 'csv' | 'urls';
export type FormatName = ConfigName | TableName | 'sitemap';

export const FORMAT_NAMES = [
  ...Object.keys(CONFIG_READERS),
  ...Object.keys(EXPORT_FORMATS),
  'csv',
  'sitemap',
  'urls',
];

export function isConfigName(name: string): name is ConfigName {
  return Object.hasOwn(CONFIG_READERS, name);
}

/** The `redirects` of `vercel.json` or of a Next.js config, in a file of their own. */
function readVercelList(text: string, at: FormatContext): FormatResult {
  return readJson(text, at, ({ listItems }) =>
    listItems().map(({ line, fields }) => readVercelRedirect(fields, line, at)),
  );
}
