import { expect, test } from 'vitest';
import { CLI_BIN, md, run, site } from '../support/site.ts';

const A = 'src/content/blog/a.md';
const BLOG = "{ collections: { blog: { permalink: '/blog/:slug' } } }";

test('a config that prints and keeps a timer spoils neither the JSON nor the exit, and a pipe gets everything', async () => {
  const rows = Array.from({ length: 3000 }, (_, n) => `/old/${n},/blog/a\n`).join('');
  const blog = site({
    options: BLOG,
    imports: "console.log('hello'); process.stdout.write('there'); setInterval(() => {}, 1000);",
    files: { [A]: md(), 'redirects.csv': `from,to\n${rows}` },
  });
  const shell = (line) => run('sh', ['-c', line, process.execPath, CLI_BIN], { cwd: blog.root });
  const slow = await shell('"$0" "$1" list --json | (sleep 1; cat)');
  expect(JSON.parse(slow.stdout).redirects).toHaveLength(3000);
  expect(slow.stderr).toBe('hello\nthere');
  expect(await shell('"$0" "$1" list | head -1')).toMatchObject({
    stdout: `200  /blog/a/  ${A}\n`,
    stderr: 'hello\nthere',
  });

  blog.write({ [A]: null });
  const failed = await blog.cli(['check']);
  expect(failed.code).toBe(1);
  expect(failed.stdout).not.toContain('\x1b');
});

test('a config that only Vite can run, with nested and falsy integrations', async () => {
  const blog = site({
    files: {
      [A]: md(),
      'astro.config.mjs': null,
      'options.ts': `enum Mode { Fail = 'fail' }\nexport const options = { onChange: Mode.Fail, ...${BLOG} };`,
      'astro.config.mts': `import permalock from 'astro-permalock';
        import { options } from './options';
        export default { base: import.meta.env.BASE_URL, integrations: [false, [null, [permalock(options)]]] };`,
    },
  });
  expect(await blog.cli(['list'])).toMatchObject({ code: 0, output: `200  /blog/a/  ${A}\n` });
  blog.write({ 'options.ts': 'throw new Error("no token");' });
  const broken = await blog.cli(['check']);
  expect(broken.problems).toEqual(['error option-invalid astro.config.mts']);
  expect(broken.output).toContain('no token');
  expect(broken.output).not.toMatch(/^\s+at /m);
});

test('on a Starlight site, commands and builds agree', async () => {
  const docs = site({
    files: {
      'package.json': '{ "type": "module", "dependencies": { "@astrojs/starlight": "*" } }',
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
export default {
  site: 'https://example.com',
  integrations: [starlight({ title: 'T', pagefind: false, locales: { root: { label: 'En', lang: 'en' }, fr: { label: 'Fr' } } })],
};`,
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { docsLoader } from '@astrojs/starlight/loaders';
        import { docsSchema } from '@astrojs/starlight/schema';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'src/content/docs/index.md': md('title: Home', '[Guide](/guide/)'),
      'public/favicon.svg': '<svg/>',
      'src/content/docs/guide.md': md('title: Guide'),
      'src/content/docs/extra.md': md('title: Extra'),
      'src/content/docs/fr/index.md': md('title: Accueil'),
      'src/content/docs/fr/guide.md': md('title: Le guide'),
    },
  });
  const passes = async (result) => expect((await result).code, (await result).output).toBe(0);
  await passes(docs.cli(['init']));
  await passes(docs.build());
  await passes(docs.cli(['check', '--strict'], { CI: 'true' }));
  expect((await docs.cli(['slug', 'x', '--locale', 'fr'])).stdout).toBe('x\n');

  await passes(docs.cli(['freeze']));
  await passes(docs.cli(['move', '/guide', '/manual']));
  await passes(docs.cli(['move', '/fr/guide', '/fr/manual']));
  // This one has no translation, so Starlight serves a copy of it in French.
  await passes(docs.cli(['move', '/extra', '/more']));
  const rebuilt = await docs.build();
  expect(rebuilt.problems, rebuilt.output).toEqual([]);
  expect(docs.read('dist/_redirects')).toMatch(/^\/fr\/guide\/? +\/fr\/manual\//m);
});
