import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const PROGRAM = `
import { ChangeFreqEnum, type SitemapItem, type SitemapOptions as Theirs } from '@astrojs/sitemap';
import type { SitemapOptions } from './types.js';
declare const theirs: NonNullable<Theirs>;
declare const change: (item: SitemapItem) => SitemapItem;
export const all: SitemapOptions[] = [
  theirs,
  { changefreq: ChangeFreqEnum.DAILY, serialize: change, chunks: { blog: (item) => change(item) } },
  { serialize(item) { item.changefreq = ChangeFreqEnum.DAILY; return item; } },
  { file: 'sitemap.xml', serialize: async (item) => ({ ...item, changefreq: 'weekly' as const }) },
  // @ts-expect-error
  { changefreq: 'often' },
];`;

test("the options' type takes code that is typed with @astrojs/sitemap", () => {
  const file = fileURLToPath(new URL('program.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  // Astro's own types would take seconds to read, and play no part here.
  const read = (name) =>
    name === file ? PROGRAM : name.includes('/node_modules/astro/dist/') ? '' : ts.sys.readFile(name);
  const program = ts.createProgram([file], options, Object.assign(host, { readFile: read }));
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
