// `site`, `base`, `build.format` and `trailingSlash` decide every address. The builds here are simulated.
import { expect, test } from 'vitest';
import { noPost, post } from '../model/sources.ts';
import { createTeam, expectGreen, expectRed } from '../model/team.ts';

const LOCK = 'permalinks.lock';
const CHANGED = ['warn settings-changed'];
const format = (name) => ({ settings: { build: { format: name } } });

/** A live site with one post in the lock, and one that only the deploy's record has. */
async function launch(setup) {
  const team = await createTeam({ ...setup, files: post('tea', { tag: 'drinks' }) });
  expectGreen(await team.main.build());
  team.main.commit();
  expectGreen(await team.deploy());
  team.main.commit(post('unlocked'));
  expectGreen(await team.deploy());
  return team;
}

const addOfferedRow = (checkout, { output }) =>
  checkout.write({ 'redirects.csv': `from,to\n${/add this row.*\n\s*(.*)/.exec(output)[1]}\n` });

test('a new base warns once, and the row that is offered keeps the old addresses working', async () => {
  const { main, host, deploy } = await launch({ settings: { base: '/docs' } });
  main.configure({ settings: { base: '/manual' } });
  addOfferedRow(main, expectGreen(await main.build(), CHANGED));
  expectGreen(await main.build());
  main.commit();
  expectGreen(await deploy());
  expect(await host.visit('/docs/blog/tea/')).toBe('301 /manual/blog/tea/ tea');
});

test('a new domain that only CI builds warns once, and its row works', async () => {
  const { main, host, deploy } = await launch({ settings: { site: 'https://old.example' } });
  main.configure({ settings: { site: 'https://new.example' } });
  main.commit();
  const warned = expectGreen(await deploy(), CHANGED);
  expectGreen(await deploy());
  addOfferedRow(main, warned);
  main.commit();
  expectGreen(await deploy());
  expect(await host.visit('/blog/tea/', 'old.example')).toBe('301 https://new.example/blog/tea/ tea');
  expect(await host.visit('/blog/tea/', 'new.example')).toBe('200 tea');
});

test.each([
  ['the cache', { site: 'https://new.example' }, {}],
  ['the cache', { base: '/manual' }, {}],
  ['the live site', { base: '/manual' }, { deployed: 'host' }],
])('the record in %s is still found after a committed change to %j', async (_, settings, options) => {
  const team = await launch({ options });
  team.main.configure({ settings });
  team.main.write(noPost('unlocked'));
  expectGreen(await team.main.build(), CHANGED);
  team.main.commit();
  if (options.deployed) team.evictCache();
  expectRed(await team.deploy(), 'url-removed', '/blog/unlocked/');
});

test('a preview under another `site` and `base` is quiet, changes no setting and is still guarded', async () => {
  const { main, ci, clone, deploy, preview } = await launch();
  const branch = clone();
  branch.configure({ settings: { site: 'https://pr-1.preview.example', base: '/pr-1' } });
  branch.commit();
  expectGreen(await preview(branch));
  expect(ci.read(LOCK).match(/^settings .*/m)).toContain(main.read(LOCK).match(/^settings .*/m)[0]);
  branch.commit(noPost('unlocked'));
  expectRed(await preview(branch), 'url-removed', '/blog/unlocked/');
  expectGreen(await deploy());
});

test('a `site` on this computer is no change', async () => {
  const { main } = await launch();
  main.configure({ settings: { site: 'http://localhost:4321' } });
  expectGreen(await main.build());
  expect(main.read(LOCK)).toContain('settings site=https://example.com base=/ format');
});

test.each([
  ['file', { base: '/try', ...format('directory').settings }],
  ['directory', format('file').settings],
])('settings that are tried locally and undone leave no trace, from format %s', async (name, settings) => {
  const { main } = await launch(format(name));
  await main.build();
  main.commit();
  main.configure({ settings });
  expectGreen(await main.build(), expect.arrayContaining(CHANGED));
  main.git('checkout', 'astro.config.mjs');
  expectGreen(await main.build());
  expect(main.git('diff')).toBe('');
});

test('from `file` to `directory`, the `.html` addresses lead to their pages for as long as those live', async () => {
  const team = await launch({ ...format('file'), options: { onChange: 'redirect', deployed: 'host' } });
  const { main, host, deploy } = team;
  main.configure(format('directory'));
  main.commit(post('tea', { tag: 'drinks', slug: 'chai' }));
  expect(expectGreen(await deploy(), CHANGED).output).toContain('redirects 3 old addresses');
  expect(await host.visit('/tags/drinks.html')).toBe('301 /tags/drinks/ drinks');

  team.evictCache();
  main.commit(post('tea', { slug: 'masala' }));
  expectGreen(await deploy(), ['warn list-removed']);
  expect(await host.visit('/blog/tea.html')).toBe('301 /blog/masala/ tea');
  expect(await host.visit('/blog/unlocked.html')).toBe('301 /blog/unlocked/ unlocked');

  main.configure(format('file'));
  main.commit();
  expectGreen(await deploy(), CHANGED);
  expect(await host.visit('/blog/unlocked.html')).toBe('200 unlocked');
  expect(await host.visit('/blog/tea.html')).toBe('301 /blog/masala tea');
});

test('from `directory` to `file`, a host that only serves files keeps answering with the slash', async () => {
  const { main, ci, deploy } = await launch({ options: { hosts: ['html'] } });
  main.configure(format('file'));
  main.commit();
  expectGreen(await deploy(), expect.arrayContaining(CHANGED));
  expect((await deploy()).problems).not.toContain(CHANGED[0]);
  for (const name of ['tea', 'unlocked'])
    expect(ci.read(`dist/blog/${name}/index.html`)).toContain(`url=/blog/${name}`);
});

test('a lock in format 1 is not outdated for what it could not hold, and a local build migrates it', async () => {
  const lines = [
    '/ page src/pages/index.astro',
    '/blog/tea entry src/content/blog/tea.md',
    '/news/launch page src/pages/news/[slug].astro',
    '/tags/drinks page src/pages/tags/[tag].astro',
  ];
  const { main, ci, deploy, preview } = await createTeam({
    options: { checks: { 'lock-outdated': 'error' } },
    files: {
      ...post('tea', { tag: 'drinks' }),
      'public/a.pdf': '',
      'redirects.csv': 'from,to\n/old,/blog/tea/\n',
      [LOCK]: `permalock 1\n${lines.join('\n')}\n`,
    },
    cms: [{ id: '1', title: 'News', slug: 'launch' }],
  });
  expectGreen(await preview());
  expect(ci.read(LOCK)).not.toContain('settings');
  for (const _ of ['without a record', 'with one']) expectGreen(await deploy());
  expectGreen(await main.build());
  expect(
    main
      .read(LOCK)
      .match(/^(?:permalock .|\/\S* \S+)/gm)
      .join(', '),
  ).toBe(
    'permalock 2, / page, /a.pdf file, /blog/tea entry, /blog/tea.md file, /news/launch entry, /old redirect, /tags/drinks list',
  );
});

test('a lock that stays in format 1 does not hold back what the record knows', async () => {
  const lock =
    'permalock 1\n/ page src/pages/index.astro\n/news/launch paginated src/pages/news/[slug].astro\n';
  const cms = [
    { id: '1', title: 'News', slug: 'launch' },
    { id: '2', title: 'More', slug: 'more' },
  ];
  const { deploy } = await createTeam({ files: { [LOCK]: lock }, cms });
  await deploy();
  cms.shift();
  expectRed(await deploy(), 'url-removed', '/news/launch/ was published from news:1');
});
