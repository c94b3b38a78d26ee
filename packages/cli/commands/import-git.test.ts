import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../../core/site/site.fixture.ts';
import { cliSite, post } from '../cli.fixture.ts';

const blog = (name) => `src/content/blog/${name}.md`;
const BOILERPLATE = 'Install the package, add it to your config, and deploy.\n'.repeat(20);

/** A site in a repository. `commit` takes files to write, and `undefined` for one to delete. */
function gitSite(setup) {
  const site = cliSite(setup);
  site.git('init', '-q', '-b', 'main');
  function commit(files) {
    const entries = Object.entries(files);
    for (const [file, content] of entries) if (content === undefined) site.git('rm', '-q', file);
    site.write(Object.fromEntries(entries.filter(([, content]) => content !== undefined)));
    site.git('add', '-A');
    site.git('commit', '-qm', 'Edit');
  }
  const propose = async (context) =>
    (await site.json('import --git --dry-run', context)).proposals.map(({ from, to }) =>
      `${from} ${to}`.trim(),
    );
  return { ...site, commit, propose };
}

test('proposes rows for renamed, re-slugged and deleted entries, and locks nothing until they are imported', async () => {
  const site = gitSite();
  site.commit({
    [blog('café')]: post('title: First'),
    [blog('gone')]: post('title: Gone', 'Other words.'),
    [blog('draft')]: post('title: Draft\ndraft: true'),
    [blog('answered')]: post('title: Answered', 'Yet more.'),
    'src/pages/team/about.astro': '<h1>About</h1>',
  });
  site.commit({
    [blog('café')]: undefined,
    [blog('second')]: post('title: First'),
    [blog('draft')]: undefined,
  });
  site.commit({ [blog('second')]: post('title: First\nslug: third'), [blog('gone')]: undefined });
  site.commit({ 'src/pages/team/about.astro': undefined, 'src/pages/about.astro': '<h1>About</h1>' });
  site.commit({ [blog('answered')]: undefined, 'redirects.csv': 'from,to,type\n/blog/answered,,410\n' });

  const before = Object.keys(site.snapshot());
  expect(await site.ok('import --git')).toContain('Read 5 commits: 5 former URLs, 1 answered today.');
  expect(Object.keys(site.snapshot()).filter((file) => !before.includes(file))).toEqual([
    'redirects.proposed.csv',
  ]);
  const [, , reslug, rename] = String(site.git('log', '--format=%H %cs'))
    .split('\n')
    .map((line) => line.replace(/(?<=^\w{8})\w+/, ' on'));
  const proposed = site.read('redirects.proposed.csv');
  expect(proposed.trim().split('\n').slice(1)).toEqual([
    `/blog/café/,/blog/third/,301,renamed in ${rename} then slug changed in ${reslug}`,
    `/blog/gone/,,301,deleted in ${reslug}`,
    `/blog/second/,/blog/third/,301,slug changed in ${reslug}`,
    expect.stringMatching(/^\/team\/about\/,\/about\/,301,renamed in/),
  ]);

  site.write({ 'redirects.proposed.csv': proposed.replace('/blog/gone/,,301', '/blog/gone/,,410') });
  await site.ok('import redirects.proposed.csv');
  expect([await site.request('/blog/café'), await site.request('/blog/gone')]).toEqual([
    '301 /blog/third/',
    '410',
  ]);
  expect(await site.propose()).toEqual([]);
});

test("git's pairing needs the title or the name to back it, and a title finds what git missed", async () => {
  const site = gitSite();
  site.commit({
    [blog('use-alpha')]: post('title: Use Alpha', BOILERPLATE),
    [blog('rewritten')]: post('title: Our plans', 'Short.'),
    [blog('later')]: post('title: How we brew tea', 'Leaves.'),
  });
  site.commit({ [blog('use-alpha')]: undefined, [blog('use-beta')]: post('title: Use Beta', BOILERPLATE) });
  site.commit({
    [blog('rewritten')]: undefined,
    [blog('plans')]: post('title: Our plans', 'All new. '.repeat(50)),
  });
  site.commit({ [blog('later')]: undefined });
  site.commit({ [blog('tea')]: post('title: How we brew tea', 'Leaves.') });
  expect(await site.propose()).toEqual([
    '/blog/later/ /blog/tea/',
    '/blog/rewritten/ /blog/plans/',
    '/blog/use-alpha/',
  ]);
  expect((await site.json('import --git')).proposals[2].note).toContain('git pairs it with /blog/use-beta/');
});

test('follows the page and not the URL, through a reverted slug and a URL that is used again', async () => {
  const site = gitSite();
  for (const slug of ['a', 'b', 'c', 'typo', 'c'])
    site.commit({ [blog('one')]: post(`title: One\nslug: ${slug}`) });
  site.commit({ [blog('b')]: post('title: Another') });
  expect(await site.propose()).toEqual(['/blog/a/ /blog/c/', '/blog/typo/ /blog/c/']);
});

test('a URL that only existed on a merged branch was never published', async () => {
  const site = gitSite();
  site.commit({ [blog('old')]: post('title: One') });
  site.git('switch', '-qc', 'work');
  site.commit({ [blog('old')]: undefined, [blog('trial')]: post('title: One') });
  site.commit({ [blog('trial')]: undefined, [blog('new')]: post('title: One') });
  site.git('switch', '-q', 'main');
  site.git('merge', '-q', '--no-ff', '-m', 'Merge', 'work');
  expect(await site.propose()).toEqual(['/blog/old/ /blog/new/']);
});

test("learns a route's URLs from today's entries, and says which collections it cannot place", async () => {
  const dated = (title, year) => post(`title: ${title}\ndate: ${year}-05-01`, title);
  const site = gitSite({ options: '{}', files: { 'src/pages/news/[year]/[id].astro': '' } });
  site.commit({
    [blog('a')]: dated('A', 2023),
    [blog('old')]: dated('B', 2024),
    [blog('gone')]: dated('Gone', 2019),
    'src/content/talks/one.md': post('title: A talk'),
  });
  site.commit({
    [blog('old')]: undefined,
    [blog('b')]: dated('B', 2024),
    [blog('gone')]: undefined,
    'src/content/talks/one.md': undefined,
    'permalinks.lock': `permalock 1\n#\n/news/2023/a entry ${blog('a')} by=id\n/news/2024/b entry ${blog('b')} by=id\n`,
  });
  expect(await site.propose()).toEqual(['/news/2019/gone/', '/news/2024/old/ /news/2024/b/']);
  expect((await site.json('import --git')).problems).toMatchObject([
    { code: 'import-incomplete', related: [{ note: '1 file of `talks`' }] },
  ]);
});

test('follows a site that moved into a subfolder', async () => {
  const site = gitSite();
  site.commit({ [blog('old')]: post('title: One') });
  site.commit({ [blog('old')]: undefined, [blog('new')]: post('title: One') });
  site.write({ 'apps/web/README': '' });
  site.git('mv', 'src', 'astro.config.mjs', 'apps/web');
  site.commit({});
  expect(await site.propose({ cwd: join(site.root, 'apps/web') })).toEqual(['/blog/old/ /blog/new/']);
});

test('says so in a shallow clone, outside a repository and on wrong usage', async () => {
  const site = gitSite();
  site.commit({ [blog('a')]: post() });
  site.commit({ [blog('a')]: undefined });
  const clone = folder().root;
  site.git('clone', '-q', '--depth=1', '--no-local', '.', clone);
  expect(await site.ok('import --git', { cwd: clone })).toMatch(/shallow clone.*git fetch --unshallow/s);
  expect(await cliSite().refused('import --git')).toContain('not in a git repository');
  for (const args of ['import', 'import a.csv --git']) expect((await site.run(args)).code).toBe(2);
});
