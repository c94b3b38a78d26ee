import { expect } from 'vitest';
import { cliSite, post } from '../cli.fixture.ts';

export const POSTS = Object.fromEntries(
  ['a', 'b', 'green-tea-guide'].map((name) => [`src/content/blog/${name}.md`, post()]),
);

/** The format that was recognised, the rows that were written and the lines that were left out. */
export async function importFile(name, content, flags = '') {
  const site = cliSite({ files: { ...POSTS, [name]: content } });
  const { format, rows } = await site.json(`import ${name} ${flags}`);
  const written = site.has('redirects.csv') ? site.rows() : [];
  const before = site.snapshot();
  expect(await site.json(`import ${name} ${flags}`)).toMatchObject({ imported: 0, files: [] });
  expect(site.snapshot()).toEqual(before);
  const left = rows
    .filter(({ result }) => result !== 'imported')
    .map(({ line, reason }) => `line ${line}: ${reason}`);
  return [format, ...written, ...left].join('\n');
}
