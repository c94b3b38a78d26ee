import type { FormatContext, FormatResult, FormatRow } from '../../../hosts/formats/rows.ts';
import { readVercelRedirect } from '../../../hosts/formats/vercel-json.ts';
import { addSlash } from './exports.ts';
import { listRedirects, readJson } from './json.ts';

/** A `*` that follows neither a `:name` nor a part of a regular expression, as in `/articles/concepts-*`. */
export const BARE_STAR = /(?<!:\w{1,99}|[.)\]\\])\*/g;

/** Mintlify's `docs.json`, or a file that it takes its redirects from. They are Vercel's, plus the bare `*`. */
export function readMintlify(text: string, at: FormatContext): FormatResult {
  return readJson(text, at, (file) =>
    listRedirects(file).map(({ line, fields }): FormatRow => {
      const reference = fields.from === '$ref' ? fields.to : fields.$ref;
      if (reference) return { line, skipped: `the redirects are in ${reference}: import that file` };
      const { source, destination } = fields;
      if (typeof source !== 'string' || typeof destination !== 'string' || at.isExact)
        return readVercelRedirect(fields, line, at);
      // Each star becomes a named parameter, and the stars of the destination take their values in order.
      let [inSource, inDestination] = [0, 0];
      const rule = {
        ...fields,
        source: addSlash(source).replace(BARE_STAR, () => `:star${++inSource}(.*)`),
        destination: addSlash(destination).replace(BARE_STAR, (star) =>
          inDestination < inSource ? `:star${++inDestination}` : star,
        ),
      };
      return readVercelRedirect(rule, line, at);
    }),
  );
}
