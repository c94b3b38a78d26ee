import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SCRATCH = fileURLToPath(new URL('../.tmp/bench', import.meta.url));

const WORDS = 'river stone garden winter market signal copper harbour meadow lantern orchard thunder'.split(
  ' ',
);
const range = (count) => Array.from({ length: count }, (_, n) => n);
const word = (n) => WORDS[n % WORDS.length];
const PROSE = range(8)
  .map((p) => `## Part ${p}\n\n${range(58).map((n) => word(n * 7 + p))} .`.replaceAll(',', ' '))
  .join('\n\n');

export const slugOf = (n) => `${word(n)}-${word(Math.floor(n / 12))}-${n}`;
export const fileOf = (n) => `src/content/blog/${Math.floor(n / 1000)}/post-${n}.md`;

/** About 3.5 KB, with three links to other posts. */
export function post(n, count, slug = slugOf(n)) {
  const links = [1, 7, 31].map((step) => `[${word(step)}](/blog/${slugOf((n + step) % count)}/#part-1)`);
  return `---
title: "Post ${n}: ${word(n)} and ${word(n + 5)}"
slug: ${slug}
description: A short account of the ${word(n + 1)} by the ${word(n + 2)}.
date: 2024-0${(n % 9) + 1}-1${n % 10}
tags: [${word(n + 3)}, ${word(n + 4)}]
---

${PROSE}

${links.join(', ')}
`;
}

export function listRedirects(count, pages) {
  return range(count).map((n) => [`/old/${word(n)}/${n}`, `/blog/${slugOf(n % pages)}/`]);
}

export function printCsv(redirects) {
  return `from,to,type\n${redirects.map(([from, to]) => `${from},${to},301\n`).join('')}`;
}

export function writeFiles(root, files) {
  for (const [file, content] of files) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content);
  }
}

/** A blog with its own route, as Astro's guide builds one. `config` is the inside of the config object. */
export function createBlog(name, { pages, imports, config, files = {} }) {
  const root = join(SCRATCH, name);
  writeFiles(
    root,
    range(pages)
      .values()
      .map((n) => [fileOf(n), post(n, pages)]),
  );
  writeFiles(
    root,
    Object.entries({
      'package.json': '{ "type": "module" }',
      'astro.config.mjs': `${imports}\nexport default { site: 'https://example.com', ${config} };\n`,
      ...files,
    }),
  );
  return root;
}

export const OWN_ROUTE = {
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { blog: defineCollection({ loader: glob({ pattern: '**/*.md', base: './src/content/blog' }) }) };
`,
  'src/pages/blog/[slug].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('blog')).map((post) => ({ params: { slug: post.id }, props: { post } }));
const { Content } = await render(Astro.props.post);
---
<html lang="en"><head><title>{Astro.props.post.data.title}</title></head><body><Content /></body></html>
`,
};

export function withPermalock(options) {
  return {
    imports: "import permalock from 'astro-permalock';",
    config: `integrations: [permalock(${JSON.stringify(options)})]`,
  };
}

export const formatCount = (count) => count.toLocaleString('en');
