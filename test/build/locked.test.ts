// What the lock holds beside pages. Most builds here are simulated; those marked `isReal` are Astro's.
import { expect, test } from 'vitest';
import { noPost, post } from '../model/sources.ts';
import { createTeam, expectGreen, expectRed } from '../model/team.ts';

const LOCK = 'permalinks.lock';
const csv = (...rows) => ({
  'redirects.csv': `from,to,type,expires\n${rows.map((row) => `${row}\n`).join('')}`,
});

/** The repository itself is the developer's here. Its lock is committed. */
async function launch({ files, ...setup } = {}) {
  const team = await createTeam({ ...setup, files: { ...post('tea'), ...files } });
  expectGreen(await team.main.build());
  team.main.commit();
  return team;
}

test('a renamed feed and a moved document fail the build, and `move` fixes both', async () => {
  const feed = "export const GET = () => new Response('<title>Feed</title>');\n";
  const report = '<title>Report</title>';
  const files = {
    'src/pages/feed.xml.js': feed,
    'src/pages/card.png.js': "export const GET = () => new Response('An image');\n",
    'public/pdfs/Annual Report.pdf': report,
    'public/img/press/logo.png': '',
    'public/img/photo.png': '',
    ...post('tea', { body: '## Install steps' }),
  };
  const { main, host, deploy } = await launch({
    files,
    options: { lock: { files: ['/img/press/**'], anchors: ['/blog/**'] } },
    isReal: true,
  });
  expect(main.read(LOCK).match(/^\/.*/gm)).toEqual([
    '/ page src/pages/index.astro',
    '/blog/tea entry src/content/blog/tea.md',
    '/blog/tea anchor #install-steps',
    '/blog/tea.md file src/pages/blog/[slug].md.js of=/blog/tea',
    '/feed.xml file src/pages/feed.xml.js',
    '/img/press/logo.png file public/img/press/logo.png',
    '/pdfs/Annual%20Report.pdf file public/pdfs/Annual%20Report.pdf',
  ]);
  main.write({ 'src/pages/feed.xml.js': null, 'src/pages/rss.xml.js': feed });
  main.write({ 'public/pdfs/Annual Report.pdf': null, 'public/reports/2026.pdf': report });
  const failed = await main.build();
  expect(failed.problems, failed.output).toEqual(['error url-removed', 'error url-removed']);
  const moves = failed.output.match(/npx permalock move .*/g);
  expect(moves.map((command) => command.split(' ').at(-1))).toEqual(['/rss.xml', '/reports/2026.pdf']);
  for (const output of moves) await main.obey({ output });
  main.commit();
  expectGreen(await deploy(), expect.not.arrayContaining(['warn url-removed']));
  expect(await host.visit('/feed.xml')).toBe('301 /rss.xml Feed');
  expect(await host.visit('/pdfs/Annual%20Report.pdf')).toBe('301 /reports/2026.pdf Report');
});

test('a twin follows its entry when that moves, is retired or is forgotten', async () => {
  const { main, host, deploy } = await launch({ files: { ...post('gone'), ...post('forgotten') } });
  main.write({ ...noPost('gone'), ...noPost('forgotten') });
  for (const command of [
    'move /blog/tea /blog/chai',
    'retire /blog/gone',
    'forget /blog/forgotten --note Spam',
  ])
    await main.obey({ output: `npx permalock ${command}` });
  expectGreen(await main.cli('check', '--against', 'HEAD'));
  main.commit();
  expectGreen(await deploy(), expect.any(Array));
  const answers = await Promise.all(
    ['tea', 'gone', 'forgotten'].map((name) => host.visit(`/blog/${name}.md`)),
  );
  expect(answers).toEqual(['301 /blog/chai.md tea', '410', '404']);

  // Without their route, twins are lost like any other URL.
  main.write({ 'src/pages/blog/[slug].md.js': null });
  main.commit();
  expect((await deploy()).output).toMatch(/error {2}url-removed.*\/blog\/chai\.md/s);
});

test.each([
  ['a row', csv('/old,/blog/tea/'), csv()],
  ['a 410', csv('/old,,410'), csv()],
  ['a `redirect_from`', post('tea', { redirect_from: '/old' }), post('tea')],
])('%s that has shipped cannot be deleted, unless it is forgotten', async (_, before, after) => {
  const { main } = await launch({ files: before });
  main.write(after);
  expectRed(await main.build(), 'url-removed', '/old/ was redirected or retired');
  await main.obey({ output: 'npx permalock forget /old' });
  expectGreen(await main.build());
});

test('a row that only a deploy has seen is guarded too', async () => {
  const { main, deploy } = await launch({ options: { deployed: 'host' } });
  main.commit(csv('/old,/blog/tea/'));
  expectGreen(await deploy());
  main.commit(csv());
  expectRed(await deploy(), 'url-removed', '/old/');
});

test('a rule may be temporary, expire, or give way to a pattern that still answers', async () => {
  const { main } = await launch({
    files: csv('/sale,/blog/tea/,302', '/offer,/blog/tea/', '/later,/blog/tea/', '/posts/tea,/blog/tea/'),
  });
  main.write(
    csv('/offer,/blog/tea/,301,2001-01-01', '/later,/blog/tea/,301,2999-01-01', '/posts/*,/blog/:splat'),
  );
  expect((await main.build()).problems.filter((heading) => !heading.includes('expired'))).toEqual([]);
  main.commit(csv('/posts/*,/blog/:splat'));
  expectGreen(await main.build());
  main.write(csv('/posts/*,/tags/:splat'));
  expect((await main.build()).output).toMatch(/error {2}url-removed.*\/posts\/tea/s);
});

test('a lost heading warns until a row says where it went, also after its page has moved', async () => {
  const guide = (heading, slug) => post('guide', { slug, body: `## ${heading}\n\n## Usage` });
  const { main } = await launch({
    files: guide('Install steps'),
    options: { lock: { anchors: true }, onChange: 'redirect' },
  });
  main.write(guide('Setpu'));
  expectGreen(await main.build(), ['warn anchor-removed']);
  // The misspelt heading was never committed, so it is not missed.
  main.write(guide('Setup', 'manual'));
  const { output } = expectGreen(await main.build(), ['warn anchor-removed']);
  const row = '/blog/manual/#install-steps,/blog/manual/#setup';
  expect(output).toContain(row);
  main.write(csv(row));
  expect((await main.build()).problems).not.toContain('warn anchor-removed');
  expect(main.read(LOCK).match(/^.* anchor .*/gm)).toEqual(
    ['install-steps', 'setup', 'usage'].map((id) => `/blog/manual anchor #${id}`),
  );

  // Several headings of one page are one warning.
  main.commit();
  main.write({ ...csv(), ...post('guide', { slug: 'manual' }) });
  main.write(
    csv(...expectGreen(await main.build(), ['warn anchor-removed']).output.match(/\S+#.*,.*manual\/$/gm)),
  );
  expect((await main.build()).problems).not.toContain('warn anchor-removed');

  main.write(csv());
  main.configure({ options: { lock: {} } });
  expectGreen(await main.build());
  expect(main.read(LOCK)).not.toContain(' anchor ');
});

test('a heading that only a deploy has seen is guarded too', async () => {
  const { main, deploy, evictCache } = await launch({
    options: { lock: { anchors: true }, deployed: 'host' },
  });
  main.commit(post('tea', { body: '## Brewing' }));
  expectGreen(await deploy());
  evictCache();
  main.commit(post('tea'));
  expect(expectGreen(await deploy(), ['warn anchor-removed']).output).toContain('#brewing');
});

test('branches that changed the lock merge, and `sync` resolves what git cannot', async () => {
  const body = '## One';
  const files = { ...post('a', { body }), ...post('m'), ...post('z') };
  const team = await launch({ files, options: { lock: { anchors: true }, onChange: 'redirect' } });
  const [ours, theirs] = [team.main, team.clone()];
  async function change(checkout, changes) {
    checkout.write(changes);
    expectGreen(await checkout.build(), expect.any(Array));
    checkout.commit();
  }
  await change(ours, post('a', { body: `${body}\n\n## Two` }));
  await change(theirs, { ...post('z', { slug: 'zz' }), 'public/terms.pdf': '' });
  theirs.pull();
  const merged = theirs.read(LOCK);
  expectGreen(await theirs.build());
  expect(theirs.read(LOCK)).toBe(merged);
  theirs.push();

  await change(ours, {
    ...post('m', { slug: 'm-1' }),
    ...post('a', { body: `${body}\n\n## Two\n\n## Won` }),
  });
  theirs.configure({ settings: { trailingSlash: 'always' } });
  await change(theirs, post('m-2', { body }));
  expect(() => theirs.pull()).toThrow();
  await theirs.obey(expectRed(await theirs.build(), 'lock-conflict', 'permalock sync'));
  expectGreen(await theirs.build());
  const lock = theirs.read(LOCK);
  for (const part of [
    'trailingSlash=always',
    '/blog/a anchor #won',
    '/blog/m moved',
    '/blog/m-1 entry',
    '/blog/m-2 anchor #one',
    '/blog/z moved',
  ])
    expect(lock).toContain(part);
});

test('a page that is rewritten under another name takes its anchors along, and a retired one does not', async () => {
  const files = { ...post('guide', { body: '## Install' }), ...post('gone', { body: '## Goodbye' }) };
  const { main } = await launch({ files, options: { lock: { anchors: true } } });
  main.write({ ...noPost('guide'), ...post('manual', { body: '## Setup' }), ...noPost('gone') });
  main.write(csv('/blog/guide,/blog/manual/', '/blog/gone,/blog/tea/'));
  expect(expectGreen(await main.build(), ['warn anchor-removed']).output).toContain(
    '/blog/manual/ no longer has #install',
  );
});
