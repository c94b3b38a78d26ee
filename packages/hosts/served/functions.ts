import { join, resolve } from 'node:path';
import type { SiteConfig } from '../../core/config/config.ts';
import { listCodeFiles, listTables, listTexts, readText, type Table, toTable } from './files.ts';
import { convertFilePattern, convertPathPattern, type ServedPaths } from './patterns.ts';

/** Cloudflare Pages routes by file name, to files that export a handler. Middleware only wraps what others serve. */
export function readPagesFunctions({ root }: SiteConfig): ServedPaths[] {
  const folder = join(root, 'functions');
  return listCodeFiles(folder, SCRIPT)
    .filter(
      (name) =>
        !/(?:^|\/)_middleware\./.test(name) && /\bonRequest|\bexport\s*\*/.test(readText(folder, name)),
    )
    .map((name) => ({ regex: convertFilePattern(`/${name.replace(SCRIPT, '')}`) }));
}

/** Vercel routes by file name too, and also answers with the extension. A name that starts with `_` or `.` is no function. */
export function readVercelFunctions({ root }: SiteConfig): ServedPaths[] {
  const extension = /\.(?:[cm]?[jt]sx?|py|go|rb|rs)$/;
  return listCodeFiles(join(root, 'api'), extension)
    .filter((name) => !/(?:^|\/)[_.]/.test(name))
    .flatMap((name) => [name.replace(extension, ''), name])
    .map((name) => ({ regex: convertFilePattern(`/api/${name}`) }));
}

/** Netlify's functions and edge functions name their paths in an exported `config`, or in `netlify.toml`. */
export function readNetlifyFunctions({ root }: SiteConfig, toml: Table): ServedPaths[] {
  const build = toTable(toml.build);
  const folders = [
    listTexts([toTable(toml.functions).directory, build.functions])[0] ?? 'netlify/functions',
    listTexts(build.edge_functions)[0] ?? 'netlify/edge-functions',
  ].map((folder) => resolve(root, folder));
  const inline = folders.flatMap((folder) =>
    listCodeFiles(folder, SCRIPT).map((name) => readInlineConfig(readText(folder, name))),
  );
  return [...inline, ...listTables(toml.edge_functions)].flatMap((declared) => {
    const except = [
      ...listTexts(declared.excludedPath).map(convertPathPattern),
      ...listTexts(declared.excludedPattern),
    ];
    const regexes = [...listTexts(declared.path).map(convertPathPattern), ...listTexts(declared.pattern)];
    return regexes.map((regex) => ({ regex, except }));
  });
}

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** The code is never run, so only paths that are written out as text are found. */
function readInlineConfig(code: string): Table {
  const config = /^[ \t]*export\s+const\s+config\b.*/ms.exec(code)?.[0].replace(/^[ \t]*\/\/.*$/gm, '') ?? '';
  const text = /"[^"\n]*"|'[^'\n]*'|`[^`$]*`/g;
  const read = (name: string) => {
    const property = new RegExp(
      `\\b${name}["']?\\s*:\\s*(${text.source}|\\[(?:${text.source}|[^\\]"'\`])*\\])`,
    );
    const literals = property.exec(config)?.[1]?.match(text) ?? [];
    return literals.map((literal) => literal.slice(1, -1).replace(/\\(.)/g, '$1'));
  };
  return Object.fromEntries(
    ['path', 'excludedPath', 'pattern', 'excludedPattern'].map((name) => [name, read(name)]),
  );
}
