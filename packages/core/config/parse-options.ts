import * as z from 'zod/mini';
import { PROBLEM_CODES } from '../problems/codes.ts';
import { suggestName } from '../problems/nearest.ts';
import { createProblem, type Problem, ProblemError } from '../problems/problem.ts';
import { findPathError, toPath } from '../url/path.ts';
import { DEFAULT_SLUG_STYLE } from '../url/slug.ts';
import { HOST_NAMES } from './host-names.ts';
import {
  type Collection,
  type CollectionOptions,
  DEFAULT_FIELDS,
  type FieldNames,
  type FieldOptions,
  type Options,
  type PermalockOptions,
  type SlugPolicy,
} from './options.ts';

const CONTENT_PATTERN = '**/*.{md,mdx,markdown,mdoc}';

/** Throws a `ProblemError` that lists every invalid option. */
export function parseOptions(input: PermalockOptions, configFile: string): Options {
  const result = z.safeParse(schema, input, { reportInput: true });
  if (!result.success)
    throw new ProblemError(result.error.issues.flatMap((issue) => explain(issue, configFile)));
  const slug = { ...DEFAULT_POLICY, ...dropUndefined(input.slug) };
  const fields = renameFields(DEFAULT_FIELDS, input.fields);
  const collections = Object.entries(input.collections ?? {}).map(
    ([name, options]) => [name, resolveCollection(name, options, { slug, fields })] as const,
  );
  return {
    onChange: 'fail',
    hostsDir: '.permalock',
    sitemap: {},
    lastmod: 'frontmatter',
    translations: [],
    domains: {},
    ignore: [],
    servedElsewhere: [],
    lock: {},
    deployed: false,
    checks: {},
    ...dropUndefined(input),
    collections: new Map(collections),
    slug,
    fields,
    redirects: input.redirects === undefined ? undefined : [input.redirects].flat(),
    routeTable: input.routeTable === true ? 'permalinks.json' : input.routeTable || undefined,
  };
}

export function resolveCollection(
  name: string,
  options: CollectionOptions | false,
  site: Pick<Options, 'slug' | 'fields'>,
): Collection {
  const { render, pattern, slug, fields, ...rest } = dropUndefined(options || {});
  const listedMode = render === false ? 'own-route' : 'rendered';
  return {
    defaults: {},
    references: {},
    ...rest,
    name,
    mode: options === false ? 'data' : rest.permalink === undefined ? 'observed' : listedMode,
    pattern: pattern === undefined ? [CONTENT_PATTERN, '!**/_*.*'] : [pattern].flat(),
    slug: { ...site.slug, ...dropUndefined(slug) },
    fields: renameFields(site.fields, fields),
  };
}

const DEFAULT_POLICY: SlugPolicy = {
  ...DEFAULT_SLUG_STYLE,
  source: 'file',
  unique: 'site',
  required: false,
  onCollision: 'fail',
  firstSuffix: 2,
  onUpdate: false,
  reuseRetired: false,
  reserved: [],
};

// Each schema's error text completes the sentence "The option must be …".
const text = z.string('text').check(z.minLength(1, 'text that is not empty'));
const texts = z.array(text, 'a list');
const flag = z.boolean('true or false');
const callback = z.custom((value) => typeof value === 'function', 'a function');
const textOrTexts = z.union([text, texts], 'text or a list');
const textMap = z.record(z.string(), text, 'an object');
const count = (least: number) => z.int('a whole number').check(z.gte(least, `${least} or more`));
const oneOf = (...values: string[]) => z.enum(values, `one of ${values.map((v) => `'${v}'`).join(', ')}`);
const textWhere = (isValid: (value: string) => boolean, expected: string) =>
  z.string(expected).check(z.refine(isValid, expected));
const sameFor = (names: string[], value: z.ZodMiniType) =>
  Object.fromEntries(names.map((name) => [name, value]));

/** An object of optional fields. The error of an unknown key carries the known ones, for `explain`. */
function group(shape: Record<string, z.ZodMiniType>) {
  return z.partial(
    z.strictObject(shape, {
      error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : 'an object'),
    }),
  );
}

const slugSchema = group({
  ...sameFor(['required', 'onUpdate', 'reuseRetired', 'keepWords'], flag),
  ...sameFor(['suffix', 'method', 'before', 'after'], callback),
  source: z.union([text, texts, callback], 'a field name, a list of them or a function'),
  unique: z.union([oneOf('site', 'collection'), callback], "'site', 'collection' or a function"),
  onCollision: oneOf('fail', 'suffix'),
  firstSuffix: count(0),
  reserved: z.union([texts, callback], 'a list or a function'),
  separator: textWhere((value) => /^[-_.~+]{1,3}$/.test(value), 'one to three of - _ . ~ +'),
  maxLength: count(1),
  unicode: oneOf('fallback', 'keep', 'ascii'),
  replacements: z.record(z.string(), z.string('text'), 'an object'),
});

const fieldsSchema = group(
  sameFor(Object.keys(DEFAULT_FIELDS), z.union([text, texts, z.literal(false)], 'a name, a list or false')),
);

const collectionSchema = group({
  permalink: z.union([text, textMap], "a pattern such as '/blog/:slug', or one per locale"),
  layout: text,
  render: flag,
  base: text,
  pattern: textOrTexts,
  filter: callback,
  defaults: textMap,
  references: textMap,
  slug: slugSchema,
  fields: fieldsSchema,
});

const origin = textWhere((url) => /^https?:\/\//.test(url) && URL.canParse(url), 'an http(s) URL');
const outputName = textWhere(
  (name) => name.endsWith('.json') && !findPathError(toPath(name)),
  'a .json file inside the output folder',
);

const schema = group({
  collections: z.record(
    z.string(),
    z.union([collectionSchema, z.literal(false)], 'an object or false'),
    'an object',
  ),
  slug: slugSchema,
  fields: fieldsSchema,
  onChange: oneOf('fail', 'redirect'),
  redirects: textOrTexts,
  hosts: z.array(oneOf(...HOST_NAMES), 'a list'),
  hostsDir: text,
  sitemap: z.union([z.looseObject({}), z.literal(false)], 'an object or false'),
  lastmod: oneOf('frontmatter', 'git'),
  translations: z.array(textMap, 'a list'),
  domains: z.record(z.string(), origin, 'an object'),
  routeTable: z.union([flag, outputName], 'true, false or the name of a .json file'),
  ignore: texts,
  servedElsewhere: texts,
  lock: group({ files: texts, anchors: z.union([flag, texts], 'true, false or a list of globs') }),
  deployed: z.union([flag, origin], 'true, false or an http(s) URL'),
  checks: group(sameFor(Object.keys(PROBLEM_CODES), oneOf('error', 'warn', 'off'))),
});

function explain(issue: z.core.$ZodIssue, file: string, parents: PropertyKey[] = []): Problem[] {
  const path = [...parents, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    const known = issue.message.split(' ');
    return issue.keys.map((key) =>
      createProblem('option-invalid', {
        file,
        message: `permalock() has no option \`${[...path, key].join('.')}\`.`,
        hint: suggestName(key, known) ?? `The options here are ${known.join(', ')}.`,
      }),
    );
  }
  // A union hides the branch the user meant: it is the one whose errors lie inside the value.
  const inner =
    issue.code === 'invalid_union' &&
    issue.errors.find((errors) =>
      errors.every(({ path, code }) => path.length || code === 'unrecognized_keys'),
    );
  if (inner) return inner.flatMap((error) => explain(error, file, path));
  const got = typeof issue.input === 'function' ? 'a function' : JSON.stringify(issue.input);
  const nearest =
    issue.code === 'invalid_value' && suggestName(String(issue.input), issue.values.map(String));
  return [
    createProblem('option-invalid', {
      file,
      message: `${path.length ? `The option \`${path.join('.')}\`` : 'The options'} must be ${issue.message}, but got ${got}.`,
      hint: nearest || 'Correct it where permalock() is called.',
    }),
  ];
}

function renameFields(names: FieldNames, renamed: FieldOptions | undefined): FieldNames {
  const lists = Object.entries(dropUndefined(renamed)).map(([field, name]) => [
    field,
    name ? [name].flat() : [],
  ]);
  const result: FieldNames = { ...names, ...Object.fromEntries(lists) };
  // The sitemap date falls back to the publication date, whatever that is called.
  if (renamed?.date && renamed.lastmod === undefined) result.lastmod = [...names.lastmod, ...result.date];
  return result;
}

function dropUndefined<T extends object>(values: T | undefined): T {
  return Object.fromEntries(Object.entries(values ?? {}).filter(([, value]) => value !== undefined)) as T;
}
