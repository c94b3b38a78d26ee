import { expect, test } from 'vitest';
import { cliSite, post, published } from './cli.fixture.ts';

const A = 'src/content/blog/a.md';

test.each([
  ['chekc', 'Did you mean check?'],
  ['check --strcit', 'Did you mean --strict?'],
  ['move /a', "missing required argument 'to'"],
  ['list extra', 'too many arguments'],
  ['slug x --collection blgo', 'Did you mean `blog`?'],
  ['', 'Usage: permalock'],
])('wrong usage exits with 2: %s', async (args, message) => {
  expect(await cliSite().run(args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('every command has help and --root, and those that write have --dry-run', async () => {
  const site = cliSite();
  const names = (await site.ok('--help')).match(/(?<=^ {2})(?!help)[a-z]+/gm);
  expect(names).toHaveLength(15);
  for (const name of names) {
    const help = await site.ok(`${name} --help`);
    expect(help).toContain('--root');
    if (/sync|init|freeze|move|retire|forget|fix|import/.test(name)) expect(help).toContain('--dry-run');
  }
});

test.each([
  ['export default {};', 'The config does not use Permalock.'],
  [
    "export default { integrations: [{ [Symbol.for('astro-permalock.options')]: { colections: {} } }] };",
    'collections',
  ],
  [null, 'There is no astro.config'],
])('a config that cannot be used is a problem, also in JSON: %s', async (config, message) => {
  const site = cliSite({ files: { 'package.json': '{}', 'astro.config.mjs': config } });
  const { problems } = await site.json('list');
  expect(problems).toMatchObject([{ code: 'option-invalid' }]);
  expect(problems[0].message + problems[0].hint).toContain(message);
});

test('slug gives one that no page has or had', async () => {
  const site = await published({ files: { [A]: post('slug: hello') } });
  await site.ok('move /blog/hello /blog/hello-2');
  expect(await site.ok('slug Hello! --collection blog')).toBe('hello-3');
  expect(await site.json('slug Two words')).toEqual({ slug: 'two-words' });
  expect(await site.refused('slug 🎉')).toContain('No slug can be made');
});

test('resolve and list say what each URL does, and why', async () => {
  const csv = 'from,to,type,note\n/?p=1,/blog/a,301,WordPress\n/old/*,/blog/:splat,302,\n';
  const site = await published({
    files: { [A]: post(), 'src/content/blog/d.md': post('draft: true'), 'redirects.csv': csv },
  });
  expect(await site.ok('list')).toMatchInlineSnapshot(`
    "200  /blog/a/  src/content/blog/a.md
    301  /?p=1 → /blog/a/  redirects.csv:2
    302  /old/* → /blog/:splat  redirects.csv:3"
  `);
  expect(await site.ok('resolve /blog/a/index.html')).toMatchInlineSnapshot(`
    "/blog/a/
      200  An entry of \`blog\`, from src/content/blog/a.md.
      Redirected from /?p=1
      In the lock."
  `);
  expect(await site.ok('resolve https://example.com/old/a?x=1')).toMatchInlineSnapshot(`
    "/old/a?x=1
      302  /blog/a?x=1
      Because of a row: redirects.csv:3, /old/*
      Not in the lock."
  `);
  expect(await site.refused('resolve /blog/d')).toContain('is a draft');
  expect(await site.json('resolve /?p=1')).toMatchObject({
    kind: 'redirect',
    status: 301,
    file: 'redirects.csv',
    line: 2,
    note: 'WordPress',
  });
  expect(await site.json('list')).toMatchObject({
    urls: [{ url: '/blog/a/', file: A, locked: true }],
    redirects: { length: 2 },
  });
});
