import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { attempt } from '../../core/basics/attempt.ts';
import { addToGroup } from '../../core/basics/group.ts';
import { once } from '../../core/basics/once.ts';
import type { Project } from '../../core/config/project.ts';
import type { ContentFile } from '../../core/content/entry.ts';
import { findFences } from '../../core/content/front-matter.ts';
import { listFiles } from '../../core/files/list.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { findCanonicalLinks } from '../../core/links/canonical.ts';
import { findLinks } from '../../core/links/markdown.ts';
import type { Owner } from '../../core/pages/owner.ts';
import type { Place } from '../../core/problems/problem.ts';
import type { Role } from './findings.ts';

const CODE_FILE = /\.(?:astro|[cm]?[jt]sx?|vue|svelte|html|json|ya?ml|toml)$/;

/** Makes a function that finds where a page's link was written: in its Markdown, its route, or code that pages share. */
export function createTracer(project: Project): Tracer {
  const getCode = once(() => indexCode(project));
  const texts = new Map<ContentFile, string>();
  const indexes = new Map<ContentFile, MarkdownIndex>();

  function findInMarkdown(source: ContentFile, spellings: string[], role: Role): WrittenAt | undefined {
    // An entry from a loader may have no file.
    const text = texts.get(source) ?? (source.diskPath === '' ? '' : readText(source.diskPath));
    texts.set(source, text);
    if (!spellings.some((spelling) => text.includes(spelling))) return undefined;
    const index = indexes.get(source) ?? indexMarkdown(text, source);
    indexes.set(source, index);
    const inCanonical = role === 'canonical' ? findFirst(spellings, index.canonical) : undefined;
    const inBody = role === 'link' || role === 'asset' ? findFirst(spellings, index.body) : undefined;
    const line = inCanonical ?? inBody ?? findFirst(spellings, index.frontMatter);
    return line ? { file: source.file, line, isEditable: (inCanonical ?? inBody) !== undefined } : undefined;
  }

  return (owner, href, role) => {
    const spellings = listSpellings(project, href, role);
    const inMarkdown = owner.entry && findInMarkdown(owner.entry.source, spellings, role);
    if (inMarkdown) return [inMarkdown];
    const found = findFirst(spellings, getCode()) ?? [];
    const inRoute = found.filter(({ file }) => file === (owner.built?.route ?? owner.file));
    // Another page's own markup did not put the link on this one.
    return inRoute.length > 0 ? inRoute : found.filter(({ file }) => !/\/pages\/[^_]+$/.test(file));
  };
}

/** Rendering encodes a URL, and code often adds the base. For an image or a feed, it may add the origin too. */
function listSpellings({ urls }: Project, href: string, role: Role): string[] {
  const path = href.replace(/^https?:\/\/[^/]+(?=\/.)/, '');
  const written = (role === 'asset' || role === 'feed' ? [href, path] : [href]).flatMap((url) => [
    url,
    tryDecode(url),
    url.replaceAll('&', '&amp;'),
  ]);
  const bare = written.filter((text) => urls.base !== '' && text.startsWith(`${urls.base}/`));
  return [...new Set([...written, ...bare.map((text) => text.slice(urls.base.length))])];
}

function tryDecode(href: string): string {
  try {
    return decodeURI(href);
  } catch {
    return href;
  }
}

function findFirst<Value>(spellings: string[], index: Map<string, Value>): Value | undefined {
  return spellings.map((spelling) => index.get(spelling)).find(Boolean);
}

function indexMarkdown(text: string, source: ContentFile): MarkdownIndex {
  const toFirstLines = (links: { url: string; line: number }[]) =>
    new Map(links.toReversed().map(({ url, line }) => [url, line]));
  return {
    body: toFirstLines(findLinks(text, { isMdx: source.file.endsWith('.mdx') })),
    canonical: toFirstLines(findCanonicalLinks(text, source)),
    frontMatter: toFirstLines(findLiterals(text.slice(0, findFences(text)?.close ?? 0))),
  };
}

function indexCode({ config }: Project): Map<string, Place[]> {
  const files = listFiles(config.srcDir).filter((name) => CODE_FILE.test(name));
  const paths = [...files.sort().map((name) => join(config.srcDir, name)), config.configFile];
  const places = new Map<string, Place[]>();
  for (const path of paths) {
    const file = toProjectFile(config.root, path);
    for (const { url, line } of findLiterals(readText(resolve(config.root, path))))
      addToGroup(places, url, { file, line });
  }
  return places;
}

/** Whatever might be a link: an `href`, or a value with a slash or `#` in quotes, after `${…}` or after a key. */
function findLiterals(text: string): { url: string; line: number }[] {
  const literal = /(?:(href=["']?)|["'`}]|[:=-] )([^\s"'`<>{}]+)/g;
  return text
    .split('\n')
    .flatMap((content, index) =>
      [...content.matchAll(literal)].flatMap(([, isHref, url = '']) =>
        isHref || /[/#]/.test(url) ? { url, line: index + 1 } : [],
      ),
    );
}

/** A source that cannot be read only costs the problem its line. */
function readText(path: string): string {
  return attempt(() => readFileSync(path, 'utf8').replace(/\r\n?/g, '\n')) ?? '';
}

export type Tracer = (owner: Owner, href: string, role: Role) => WrittenAt[];

export interface WrittenAt extends Place {
  /** It is a link in Markdown or a canonical URL in front matter, which commands can rewrite. */
  isEditable?: boolean;
}

/** The first line of each URL. Front matter counts, since themes render links from it. */
type MarkdownIndex = Record<'body' | 'canonical' | 'frontMatter', Map<string, number>>;
