// Published means committed or deployed. Most builds here are simulated; those marked `isReal` are Astro's.
import { expect, test } from 'vitest';
import { noPost, post } from '../model/sources.ts';
import { createTeam, expectGreen, expectRed } from '../model/team.ts';

const LOCK = 'permalinks.lock';
const news = (slug, id = '1') => ({ id, title: `News ${id}`, slug });

/** A team whose developer has committed a lock, and whose site is live. */
async function launch({ files, ...setup } = {}) {
  const team = await createTeam({ ...setup, files: { ...post('first'), ...files } });
  const developer = team.clone();
  expectGreen(await developer.build());
  developer.push();
  expectGreen(await team.deploy());
  return { ...team, developer };
}

test('a post that only CI has built is guarded, and the printed command fixes its rename', async () => {
  const { main, developer, host, deploy } = await launch();
  main.commit(post('tea'));
  expect(expectGreen(await deploy()).output).toMatch(/^\d+ URLs locked.* the record in the build cache\.$/);
  main.commit({ ...noPost('tea'), ...post('green-tea', { title: 'tea' }) });
  const failed = expectRed(await deploy(), 'slug-changed', 'move /blog/tea/ /blog/green-tea/ --published');
  // A failed build records nothing, so trying again does not help.
  expectRed(await deploy(), 'slug-changed', '/blog/tea/');

  developer.pull();
  await developer.obey(failed);
  developer.push();
  expectGreen(await deploy());
  expect(await host.visit('/blog/tea/')).toBe('301 /blog/green-tea/ tea');
  expect(await host.visit('/blog/tea.md')).toBe('301 /blog/green-tea.md tea');
});

test('an entry of a CMS is guarded with no commit at all', async () => {
  const { cms, developer, host, deploy } = await launch({ cms: [news('one')] });
  cms.push(news('launch', '2'));
  expectGreen(await deploy());
  cms[1].slug = 'we-launched';
  const failed = expectRed(await deploy(), 'slug-changed', '/news/launch/');
  await developer.obey(failed);
  developer.push();
  expectGreen(await deploy());
  expect(await host.visit('/news/launch/')).toBe('301 /news/we-launched/ News 2');
});

test('under `deployed`, a team with no lock and no cache gets a 301 for every change', async () => {
  const team = await createTeam({
    options: { onChange: 'redirect', deployed: true },
    isShallow: true,
    isReal: true,
  });
  const { main, cms, host } = team;
  main.configure({ settings: { site: host.origin } });
  async function publish(slug, files) {
    main.commit(files);
    cms[0] = news(`news-${slug}`);
    team.evictCache();
    return expectGreen(await team.deploy()).output;
  }
  expect(await publish('one', post('one', { title: 'Tea' }))).toContain(`${host.origin} has no record yet.`);
  expect(await publish('two', post('one', { title: 'Tea', slug: 'two' }))).toContain(
    `the record at ${host.origin}`,
  );
  // The shallow clone has no history, so only the record's digest shows that this is the same post.
  await publish('three', { ...noPost('one'), ...post('three', { title: 'Tea' }) });
  for (const old of ['one', 'two']) {
    expect(await host.visit(`/blog/${old}/`)).toBe('301 /blog/three/ Tea');
    expect(await host.visit(`/news/news-${old}/`)).toBe('301 /news/news-three/ News 1');
  }
});

test('slugs that change only in CI all lead to the last, also when one comes back', async () => {
  const { main, host, deploy } = await launch({ options: { onChange: 'redirect' } });
  const slugs = ['first', 'two', 'three', 'first', 'four'];
  for (const [index, slug] of slugs.entries()) {
    main.commit(post('first', { slug }));
    expectGreen(await deploy());
    for (const old of slugs.slice(0, index).filter((each) => each !== slug)) {
      expect(await host.visit(`/blog/${old}/`)).toBe(`301 /blog/${slug}/ first`);
      expect(await host.visit(`/blog/${old}.md`)).toBe(`301 /blog/${slug}.md first`);
    }
  }
});

test.each(['fail', 'redirect'])('a deployed `move` is reverted, under onChange: %s', async (onChange) => {
  const { main, developer, host, deploy } = await launch({ options: { onChange } });
  await developer.obey({ output: 'npx permalock move /blog/first/ /blog/new/' });
  developer.push();
  expectGreen(await deploy());
  main.git('revert', '--no-edit', 'HEAD');
  if (onChange === 'fail') {
    developer.pull();
    await developer.obey(expectRed(await deploy(), 'slug-changed', '/blog/new/'));
    developer.push();
  }
  expectGreen(await deploy());
  expect(await host.visit('/blog/new/')).toBe('301 /blog/first/ first');
});

test.each(['fail', 'redirect'])(
  'what only a local build saw is not guarded, under onChange: %s',
  async (onChange) => {
    const { developer } = await launch({ options: { onChange } });
    const committed = developer.read(LOCK);
    developer.write({ ...post('idea', { tag: 'ideas' }), 'redirects.csv': 'from,to\n/typo,/blog/first/\n' });
    expectGreen(await developer.build());
    developer.write({ ...post('idea', { slug: 'plan' }), 'redirects.csv': null });
    expect(expectGreen(await developer.build()).output).toContain('Dropped /blog/idea ');
    expect(developer.read(LOCK) + developer.read('dist/_redirects')).not.toMatch(
      /\/blog\/idea[ /.].*(?:plan|301)|typo/,
    );

    developer.write(post('idea', { slug: 'plan', draft: true }));
    expectGreen(await developer.build({ DRAFTS: '1' }));
    expectGreen(await developer.build());
    expect(developer.read(LOCK).match(/^\/.*/gm)).toEqual(committed.match(/^\/.*/gm));
  },
);

test('with a lock that git does not track, every line counts', async () => {
  const developer = (await createTeam({ files: post('first') })).clone();
  expectGreen(await developer.build());
  developer.write(post('first', { slug: 'other' }));
  expectRed(await developer.build(), 'slug-changed', '/blog/first/');
});

test('git knows a renamed file again, before and after the commit', async () => {
  const { developer } = await launch();
  developer.write({ ...noPost('first'), ...post('renamed', { title: 'first' }) });
  expectRed(await developer.build(), 'slug-changed', '/blog/renamed/');
  developer.commit();
  expectRed(await developer.build(), 'slug-changed', '/blog/renamed/');
  await developer.obey({ output: 'npx permalock sync --redirect' });
  expectGreen(await developer.build());
  expect(developer.read('dist/_redirects')).toMatch(/^\/blog\/first\/? +\/blog\/renamed\/ +301/m);
});

test('the record knows a renamed file that a developer has locked under its new name only', async () => {
  const { main, developer, host, deploy } = await launch({
    options: { onChange: 'redirect' },
    isShallow: true,
  });
  main.commit(post('tea'));
  expectGreen(await deploy());
  developer.pull();
  developer.write({ ...noPost('tea'), ...post('green-tea', { title: 'tea' }) });
  expectGreen(await developer.build());
  developer.push();
  expectGreen(await deploy());
  expect(await host.visit('/blog/tea/')).toBe('301 /blog/green-tea/ tea');
});

test.each([
  ['retire', '410'],
  ['forget', '404'],
])('`%s` wins over both records, from a commit alone', async (command, answer) => {
  const { main, developer, host, deploy } = await launch({ options: { deployed: 'host' } });
  main.commit(post('tea'));
  expectGreen(await deploy());
  main.commit(noPost('tea'));
  expectRed(await deploy(), 'url-removed', '/blog/tea/ was published');
  developer.pull();
  await developer.obey({ output: `npx permalock ${command} /blog/tea/ --published` });
  developer.push();
  for (const _ of ['obeyed', 'stays obeyed']) expectGreen(await deploy());
  expect([await host.visit('/blog/tea/'), await host.visit('/blog/tea.md')]).toEqual([answer, answer]);
});

test('a URL that is published again after `forget` is guarded again', async () => {
  const { main, deploy } = await launch();
  for (const files of [
    post('tea'),
    { ...noPost('tea'), 'permalinks.forgotten': '/blog/tea\n' },
    post('tea'),
  ]) {
    main.commit(files);
    expectGreen(await deploy());
  }
  main.commit(noPost('tea'));
  expectRed(await deploy(), 'url-removed', '/blog/tea/');
});

test('`sync` pulls the live record into the lock, so that it outlives the live site', async () => {
  const options = { deployed: 'host', onChange: 'redirect' };
  const { main, developer, cms, host, deploy, evictCache } = await launch({ options, cms: [news('one')] });
  for (const slug of ['a', 'b']) {
    main.commit(post('tea', { slug }));
    cms[1] = news(`news-${slug}`, '2');
    expectGreen(await deploy());
  }
  developer.pull();
  expectGreen(await developer.cli('sync'));
  developer.push();
  evictCache();
  host.intercept = (_, response) => response.writeHead(503).end();
  cms[1].slug = 'c';
  expectGreen(await deploy(), ['warn deployed-unreadable']);
  expect(await host.visit('/blog/a/')).toBe('301 /blog/b/ tea');
  for (const old of ['a', 'b']) expect(await host.visit(`/news/news-${old}/`)).toBe('301 /news/c/ News 2');
});

test('a partial build warns once, and writes neither the lock nor a record', async () => {
  const setup = {
    options: { deployed: 'host' },
    cms: [news('one'), news('two', '2')],
    files: post('idea', { draft: true }),
  };
  const { main, ci, cms, host, deploy, preview } = await launch(setup);
  const entries = cms.splice(0);
  expectRed(await deploy(), 'url-removed', 'PERMALOCK_BUILD=partial');
  host.requests.length = 0;
  const partial = expectGreen(await preview(main, { PERMALOCK_BUILD: 'partial', DRAFTS: '1' }), [
    'warn url-removed',
  ]);
  expect(partial.output).toContain('in 2 URLs');
  expect([ci.read(LOCK), ci.has('dist/permalinks.deployed.json'), host.requests]).toEqual([
    main.read(LOCK),
    false,
    [],
  ]);
  cms.push(...entries);
  expectGreen(await deploy());
});

test.each([false, true])(
  'a preview is held to the record, unless it is behind it (shallow: %s)',
  async (isShallow) => {
    const { main, ci, developer, deploy, preview } = await launch({
      options: { deployed: 'host' },
      isShallow,
    });
    main.commit(post('tea'));
    expectGreen(await deploy());
    developer.commit(post('only-in-preview'));
    expect(expectGreen(await preview(developer)).output).toContain('Held to the lock alone');
    expect(ci.has('dist/permalinks.deployed.json')).toBe(false);
    expectGreen(await deploy());

    developer.pull();
    developer.write(noPost('tea'));
    developer.git('commit', '--all', '--amend', '--no-edit');
    expectRed(await preview(developer), 'url-removed', '/blog/tea/');
  },
);

test('`lock-outdated` is for a gap that no record covers, and its remedy works', async () => {
  const { main, developer, deploy, evictCache } = await launch();
  const redeploy = (files) => {
    main.commit(files);
    evictCache();
    return deploy();
  };
  const forPost = expectGreen(await redeploy(post('tea')), ['warn lock-outdated']);
  expect(forPost.output).toMatch(/npx astro build\n.*\n.*deployed: true/);
  expectGreen(await deploy());
  developer.pull();
  await developer.build();
  developer.push();
  expectGreen(await redeploy());

  const files = { 'public/a.pdf': '', 'redirects.csv': 'from,to\n/old,/blog/first/\n' };
  const forFiles = expectGreen(await redeploy(files), ['warn lock-outdated']);
  developer.pull();
  await developer.obey(forFiles);
  developer.push();
  expectGreen(await redeploy());

  // `site` is a placeholder here, so this asks nobody and covers nothing.
  main.configure({ options: { deployed: true } });
  expect(expectGreen(await redeploy(post('more')), ['warn lock-outdated']).output).toContain('was not asked');
});

test('where `checks` insists on a current lock, a local build is enough', async () => {
  const { main, developer, deploy } = await launch({ options: { onChange: 'redirect' } });
  for (const slug of ['a', 'b']) {
    main.commit(post('tea', { slug }));
    expectGreen(await deploy());
  }
  main.configure({ options: { checks: { 'lock-outdated': 'error' } } });
  main.commit();
  expectRed(await deploy(), 'lock-outdated', 'lacks 2 URLs');
  developer.pull();
  await developer.build();
  developer.push();
  expectGreen(await deploy());
});

test('a stale vercel.json fails a build on Vercel, even with CI=false', async () => {
  const { main, developer } = await launch({ options: { hosts: ['vercel'] } });
  main.commit({ 'redirects.csv': 'from,to\n/old,/blog/first/\n' });
  developer.pull();
  const env = { VERCEL: '1', CI: 'false' };
  await developer.obey(expectRed(await developer.build(env), 'host-file-outdated', 'vercel.json'));
  expectGreen(await developer.build(env));
});

test('the record keeps a slug that was made from a title, and its suffix', async () => {
  const slug = { source: 'title', onCollision: 'suffix', maxLength: 9 };
  const collections = { blog: { permalink: '/articles/:slug', slug } };
  const team = await createTeam({ options: { deployed: 'host', collections }, isReal: true });
  const { main, host } = team;
  main.commit({
    'src/pages/blog/[slug].astro': null,
    'src/pages/blog/[slug].md.js': null,
    ...post('a', { title: 'Green tea' }),
    ...post('b', { title: 'Green tea' }),
  });
  expectGreen(await team.deploy());
  team.evictCache();
  main.commit(post('a', { title: 'Matcha' }));
  expectGreen(await team.deploy());
  expect(await host.visit('/articles/green-tea/')).toBe('200 Matcha');
  expect(await host.visit('/articles/green-2/')).toBe('200 Green tea');
});

test('a redirect that only deploys know of does not make a committed vercel.json stale', async () => {
  const options = { hosts: ['vercel'], onChange: 'redirect', deployed: 'host' };
  const { main, ci, developer, deploy } = await launch({ options });
  const onVercel = { NETLIFY: '', VERCEL: '1', VERCEL_ENV: 'production' };
  main.commit(post('tea'));
  expectGreen(await deploy(onVercel));
  main.commit(post('tea', { slug: 'chai' }));
  for (const _ of ['moved', 'stays moved'])
    expect((await deploy(onVercel)).problems).toContain('warn host-fallback');
  expect(ci.read('dist/blog/tea/index.html')).toContain('url=/blog/chai/');

  developer.pull();
  expectGreen(await developer.cli('sync'));
  developer.push();
  expect(main.read('vercel.json')).toContain('/blog/chai/');
  expectGreen(await deploy(onVercel));
  expect(ci.has('dist/blog/tea/index.html')).toBe(false);
});
