import type { SlugContext } from '../config/options.ts';
import type { Entry } from '../content/entry.ts';
import { toText } from '../content/fields.ts';
import type { ReadPath } from '../content/references.ts';
import { createSlug } from '../url/slug.ts';

export type Derivation = { slug: string } | { error: string };

export function toSlugContext({ source, locale }: Entry): SlugContext {
  return { collection: source.collection.name, file: source.file, locale: locale?.name, data: source.data };
}

/** The slug that the policy gives an entry with no `slug` field, before any suffix. */
export function deriveSlug(entry: Entry, readPath: ReadPath): Derivation {
  const policy = entry.source.collection.slug;
  const { source, before, after } = policy;
  if (source === 'file' && !before && !after) return checkFileSlug(entry.slug);
  const context = toSlugContext(entry);
  let text = entry.slug;
  if (source !== 'file') {
    const fields = typeof source === 'function' ? [] : [source].flat();
    const values =
      typeof source === 'function' ? [source(context)] : fields.map((f) => readPath(entry.source, f));
    const parts = values.map((value) =>
      [value]
        .flat()
        .flatMap((item) => toText(item) ?? [])
        .join(' '),
    );
    // An optional field may be absent, but a reference that leads nowhere would give a wrong slug for good.
    const broken = fields.find(
      (f, i) => !parts[i] && f.includes('.') && readPath(entry.source, f.split('.')[0] ?? f),
    );
    if (broken) return { error: `\`${broken}\` leads to no value` };
    text = parts.join(' ').trim();
    if (text === '')
      return { error: `${fields.map((f) => `\`${f}\``).join(' and ') || '`slug.source`'} gave no text` };
  }
  const replaced = before?.(text, context);
  if (replaced === false) return { error: '`slug.before` vetoed it' };
  const isAsNamed = source === 'file' && replaced === undefined;
  const made = isAsNamed ? text : createSlug(replaced ?? text, { ...policy, locale: entry.locale?.tag });
  if (made === '') return { error: `${JSON.stringify(text)} has no letter or digit to use` };
  return { slug: toText(after?.(made, context)) ?? made };
}

function checkFileSlug(slug: string): Derivation {
  return slug === '' ? { error: 'the file name has no letter or digit to use' } : { slug };
}
