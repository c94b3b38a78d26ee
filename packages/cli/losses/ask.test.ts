import { expect, test } from 'vitest';
import { post, published } from '../cli.fixture.ts';

const file = (name) => `src/content/blog/${name}.md`;

/** `one` and `two` have new slugs. `launch`, `offer` and `typo` are deleted, and `news` is new. */
async function damagedSite() {
  const names = ['one', 'two', 'launch', 'offer', 'typo', 'home'];
  const files = Object.fromEntries(
    names.map((name) => [file(name), post(`title: ${name}`, `${name}: [x](/blog/launch/)`)]),
  );
  const site = await published({ files });
  site.write({
    [file('one')]: post('slug: uno'),
    [file('two')]: post('slug: dos'),
    [file('news')]: post(),
    ...Object.fromEntries(['launch', 'offer', 'typo'].map((name) => [file(name), null])),
  });
  return site;
}

/** Picks the choice that holds each answer in turn. Running out of answers is pressing Escape. */
function answering(...answers) {
  const pick = async (_, choices) => {
    const answer = answers.shift();
    return answer && choices.find(({ label }) => label.includes(answer)).value;
  };
  return { prompts: { choose: pick, search: pick } };
}

test('--accept takes the moves that rest on evidence, and lists the rest', async () => {
  const site = await damagedSite();
  const { lost } = await site.json('fix --accept');
  expect(site.rows()).toEqual(['/blog/one/,/blog/uno/,301', '/blog/two/,/blog/dos/,301']);
  expect(lost.map(({ url }) => url)).toEqual(['/blog/launch/', '/blog/offer/', '/blog/typo/']);
});

test('with nobody to ask, it decides nothing', async () => {
  const site = await damagedSite();
  expect(await site.ok('fix')).toContain('/blog/one/ → /blog/uno/');
  expect(site.has('redirects.csv')).toBe(false);
});

test('on a terminal, each URL is redirected, retired or forgotten', async () => {
  const site = await damagedSite();
  await site.ok('fix', answering('Redirect them all', 'one by one', '/blog/news/', 'Retire', 'Forget'));
  expect(site.rows().slice(2)).toEqual(['/blog/launch/,/blog/news/,301', '/blog/offer/,,410']);
  expect(site.read(file('home'))).toContain('[x](/blog/news/)');
  expect(await site.problems()).toEqual([]);
});

test('any page can be searched for, and a whole folder retired', async () => {
  const site = await damagedSite();
  await site.ok('fix', answering('one by one', 'another page', '/blog/home/', 'Skip', 'Retire them all'));
  expect([await site.request('/blog/one'), await site.request('/blog/typo')]).toEqual([
    '301 /blog/home/',
    '410',
  ]);
  expect(await site.problems()).toEqual([`error slug-changed ${file('two')}:2`]);
});

test('cancelling writes nothing', async () => {
  const site = await damagedSite();
  const before = site.snapshot();
  expect((await site.run('fix', answering('Redirect them all'))).code).toBe(1);
  expect(site.snapshot()).toEqual(before);
});
