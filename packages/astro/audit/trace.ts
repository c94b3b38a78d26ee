import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { listFiles } from '../../core/files/list.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { addToGroup } from '../../core/group.ts';
import { findLinks } from '../../core/links/markdown.ts';
import type { Owner } from '../../core/pages/owner.ts';
import type { Place } from '../../core/problems/problem.ts';

const CODE_FILE = /\.(?:astro|[cm]?[jt]sx?|vue|svelte|html|json|ya?ml|toml)$/;

/** Finds where a page's links were written: in its Markdown, its route, or code that pages share. */
export function createTracer(project: Project): (owner: Owner, hrefs: string[]) => Promise<Place[][]> {
  let code: Map<string, Place[]> | undefined;
  return async (owner, hrefs) => {
    const source = owner.entry?.source;
    const markdown = source ? readText(source.diskPath) : '';
    const places: Place[][] = [];
    let parsed: Map<string, number> | undefined;
    for (const href of hrefs) {
      const spellings = listSpellings(project, href);
      if (source && spellings.some((spelling) => markdown.includes(spelling))) {
        parsed ??= await indexMarkdown(markdown, source.file);
        const line = findFirst(spellings, parsed);
        if (line) {
          places.push([{ file: source.file, line }]);
          continue;
        }
      }
      code ??= indexCode(project);
      const found = findFirst(spellings, code) ?? [];
      const inRoute = found.filter(({ file }) => file === owner.built?.route);
      // Another page's own markup did not put the link on this one.
      places.push(inRoute.length > 0 ? inRoute : found.filter(({ file }) => !/\/pages\/[^_]+$/.test(file)));
    }
    return places;
  };
}

/** Rendering encodes a URL, and code often adds the base. */
function listSpellings({ urls }: Project, href: string): string[] {
  const written = [href, tryDecode(href), href.replaceAll('&', '&amp;')];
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

/** The first line of each link. Front matter counts, since themes render links from it. */
async function indexMarkdown(text: string, file: string): Promise<Map<string, number>> {
  const lines = new Map<string, number>();
  const links = await findLinks(text, { isMdx: file.endsWith('.mdx') });
  const head = /^\s*(---|\+\+\+)[\s\S]*?\n\1/.exec(text)?.[0] ?? '';
  for (const { url, line } of [...links, ...findLiterals(head)]) if (!lines.has(url)) lines.set(url, line);
  return lines;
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
  try {
    return readFileSync(path, 'utf8').replace(/\r\n?/g, '\n');
  } catch {
    return '';
  }
}
