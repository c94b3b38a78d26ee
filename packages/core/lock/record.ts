import { createHash } from 'node:crypto';
import * as z from 'zod/mini';
import { attempt } from '../basics/attempt.ts';
import { compareText, type UrlKey } from '../url/path.ts';
import { BUILD_FORMATS, TRAILING_SLASHES, type UrlSettings } from './header.ts';
import { parseKey } from './line.ts';
import { LOCK_STATES, type LockedUrl } from './lock.ts';

/** The record's name in the output folder. It has no dot in front, since some hosts leave such files out. */
export const RECORD_FILE = 'permalinks.deployed.json';

/** The lock as a production build left it. It carries the URLs that nobody committed to the next deploy. */
export interface DeployRecord {
  /** Undefined for a sitemap that stands in for a record. */
  settings: UrlSettings | undefined;
  /** The git commit that was built. */
  commit: string | undefined;
  /** When it was made, in milliseconds. */
  time: number;
  /** The ids of the lines of `permalinks.forgotten` that it has obeyed. Each of those applies only once. */
  forgotten: string[];
  urls: RecordedUrl[];
}

/** In the public record, `file` is what `hideName` makes of it. */
export interface RecordedUrl extends LockedUrl {
  /** For an entry: a digest of its content, by which it is known again after its file is renamed. */
  digest?: string | undefined;
}

/** Stands for a source file in public. A build can tell which of its own files is meant. */
export function hideName(file: string): string {
  return isHiddenName(file) ? file : `~${createHash('sha256').update(file).digest('base64url').slice(0, 12)}`;
}

export function isHiddenName(file: string | undefined): boolean {
  return file?.[0] === '~' && /^~[\w-]{12}$/.test(file);
}

export function printRecord({ urls, settings, ...rest }: DeployRecord): string {
  const head = { permalock: VERSION, settings: settings && { ...settings, former: undefined }, ...rest };
  const sorted = urls.toSorted((a, b) => compareText(a.key, b.key));
  const lines = sorted.map(({ key, state, file, slug, stem, by, to, of, wasFolder, anchors, digest }) =>
    JSON.stringify({ key, state, file, slug, stem, by, to, of, wasFolder, anchors, digest }),
  );
  return `${JSON.stringify(head).slice(0, -1)},"urls":[\n${lines.join(',\n')}\n]}\n`;
}

/** The record, or why it is refused, worded to follow "because". It may come from the network. */
export function parseRecord(text: string): DeployRecord | string {
  const json = attempt(() => JSON.parse(text));
  if (json === undefined) return 'it is cut short or damaged';
  if (json?.permalock > VERSION) return 'it comes from a newer release of astro-permalock';
  const { data } = z.safeParse(schema, json);
  // Such a line would damage the lock that it is merged into.
  const hasDeadEnd = data?.urls.some(({ state, to }) => state === 'moved' && !to);
  if (!data || hasDeadEnd) return 'it is not a record of deployed URLs';
  const { settings, commit, time, forgotten, urls } = data;
  return {
    settings: settings && { ...settings, site: settings.site },
    commit,
    time,
    forgotten,
    urls: urls.map((url) => ({ ...url, file: url.file })),
  };
}

const VERSION = 1;

const text = z.string();
const name = text.check(z.minLength(1));
const key = z.custom<UrlKey>((value) => typeof value === 'string' && parseKey(value) === value);
const origin = text.check(z.refine((url) => URL.canParse(url) && new URL(url).origin === url));
const schema = z.object({
  permalock: z.literal(VERSION),
  settings: z.optional(
    z.object({
      site: z.optional(origin),
      base: key,
      format: z.enum(BUILD_FORMATS),
      trailingSlash: z.enum(TRAILING_SLASHES),
    }),
  ),
  commit: z.optional(z.string().check(z.regex(/^[\da-f]{40,64}$/))),
  time: z.number(),
  forgotten: z.array(text),
  urls: z.array(
    z.object({
      key,
      state: z.enum(LOCK_STATES),
      file: z.optional(name),
      slug: z.optional(text),
      stem: z.optional(text),
      by: z.optional(name),
      to: z.optional(key),
      of: z.optional(key),
      wasFolder: z.optional(z.boolean()),
      anchors: z.optional(z.array(name)),
      digest: z.optional(text),
    }),
  ),
});
