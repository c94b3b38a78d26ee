import { parseWrittenDate } from '../../../core/content/date.ts';
import type { Entry } from '../../../core/content/entry.ts';
import { readField, toText } from '../../../core/content/fields.ts';
import { stripExtension, stripIndex, toAstroId } from '../../../core/content/id.ts';
import { trimSlashes } from '../../../core/content/read-entry.ts';
import type { UrlKey } from '../../../core/url/path.ts';
import { createSlug } from '../../../core/url/slug.ts';

/** Gives the path that an entry has under one collection's route. Undefined when the entry lacks a part of it. */
export type UrlScheme = (entry: Entry) => string | undefined;

/**
 * Works out how a site's own route makes URLs, from the entries that it has today. `/blog/2024/hello` for `hello.md`,
 * dated 2024, could be `/blog/2024/‹id›` or `/blog/‹year›/‹id›`, and the reading that fits the most entries wins.
 * Undefined unless it fits nearly all of them.
 */
export function learnUrlScheme(examples: { entry: Entry; key: UrlKey }[]): UrlScheme | undefined {
  const step = Math.ceil(examples.length / MAX_EXAMPLES);
  const sample = examples.filter((_, index) => index % step === 0);
  const readings = new Map<string, { parts: Part[]; fits: number }>();
  for (const { entry, key } of sample) {
    for (const parts of listReadings(entry, key)) {
      const name = parts.map((part) => part.name).join('/');
      readings.set(name, { parts, fits: (readings.get(name)?.fits ?? 0) + 1 });
    }
  }
  // Readings are listed likeliest first, and the sort keeps that order among equals.
  const [best] = [...readings.values()].sort((a, b) => b.fits - a.fits);
  if (!best || best.fits < sample.length * MIN_SHARE) return undefined;
  return (entry) => {
    const values = best.parts.map(({ read }) => read(entry));
    return values.includes(undefined) ? undefined : `/${values.filter(Boolean).join('/')}`;
  };
}

const MAX_EXAMPLES = 200;
const MAX_PREFIX_SEGMENTS = 6;
const MIN_SHARE = 0.8;

/** One or more segments of a path, and how to read them from an entry. */
interface Part {
  name: string;
  read(entry: Entry): string | undefined;
}

const takeName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** What a route may end its URLs with, likeliest first. */
const ENDINGS: Part[] = [
  { name: ':id', read: ({ id }) => stripIndex(trimSlashes(id)) },
  { name: ':slug', read: ({ slug }) => slug },
  { name: ':fileId', read: ({ source }) => stripIndex(toAstroId(source.name)) },
  { name: ':localId', read: ({ localId }) => localId },
  { name: ':file', read: ({ source }) => stripIndex(stripExtension(source.name)) },
  { name: ':name', read: ({ slug }) => takeName(slug) },
  { name: ':undatedName', read: ({ slug }) => takeName(slug).replace(/^\d+(?:-\d\d-\d\d)?[-_]/, '') },
  { name: ':title', read: ({ title }) => title && createSlug(title) },
];

const DATE_PARTS = (['year', 'month', 'day'] as const).map(
  (unit): Part => ({
    name: `:${unit}`,
    read: ({ source }) =>
      parseWrittenDate(readField(source, 'date') ?? /\d{4}-\d\d-\d\d/.exec(source.name)?.[0])?.[unit],
  }),
);

/** Every way to read a path as some segments and then an ending. */
function listReadings(entry: Entry, key: UrlKey): Part[][] {
  const fields = Object.keys(entry.source.data);
  const fieldEndings = fields.map((field) => readFieldPart(field, 'text', trimSlashes));
  const fieldSegments = fields.map((field) => readFieldPart(field, 'slug', (text) => createSlug(text)));
  return [...ENDINGS, ...fieldEndings].flatMap((ending) => {
    const text = ending.read(entry);
    if (text === undefined || (text !== '' && !key.endsWith(`/${text}`))) return [];
    const segments = key
      .slice(0, key.length - text.length)
      .split('/')
      .filter(Boolean);
    if (segments.length > MAX_PREFIX_SEGMENTS) return [];
    let prefixes: Part[][] = [[]];
    for (const segment of segments) {
      const fixed: Part = { name: `=${segment}`, read: () => segment };
      const choices = [...DATE_PARTS, fixed, ...fieldSegments].filter(({ read }) => read(entry) === segment);
      prefixes = prefixes.flatMap((prefix) => choices.slice(0, 3).map((choice) => [...prefix, choice]));
    }
    return prefixes.map((prefix) => [...prefix, ending]);
  });
}

function readFieldPart(field: string, form: string, convert: (text: string) => string): Part {
  return {
    name: `:${form}(${field})`,
    read({ source }) {
      const text = toText([source.data[field]].flat()[0]);
      return (text && convert(text)) || undefined;
    },
  };
}
