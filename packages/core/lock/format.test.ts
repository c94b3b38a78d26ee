import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findExample } from '../../../test/support/manual.ts';
import { checkLockIsCurrent, planLockChange } from '../guard/save.ts';
import { folder, headings, md } from '../site/site.fixture.ts';
import { findPathError, toKey, toPath } from '../url/path.ts';
import { parseLock, parseLockHeader, printLock } from './format.ts';

// Users have committed this format. Whatever else changes, this text must keep opening whole.
const FORMAT_1 = `permalock 1
# Every URL this site has published. Commit this file; builds and \`npx permalock\` keep it up to date.
/ page src/pages/index.astro
/100%25%20café entry src/content/blog/my%20post.md
/2020/01/02/x entry src/data/2020-01-02-x.md slug=2020/01/02/x by=dated draft=built
/blog/2 paginated src/pages/blog/[...page].astro
/gone former src/content/blog/gone.md
/hi-2 entry src/content/blog/hi.md stem=hi
/legacy.php imported -
/login forwarded src/pages/login.astro
/old moved src/content/blog/hi.md to=/hi-2
`;

const MIGRATED = FORMAT_1.replace('permalock 1', 'permalock 2').replace(' paginated ', ' list ');

test('format 1 opens whole, and is printed as format 2', () => {
  const { urls, problems } = parseLock(FORMAT_1);
  expect(problems).toEqual([]);
  expect(urls.get('/100% café')).toMatchObject({
    file: 'src/content/blog/my post.md',
    slug: '100% café',
    line: 4,
  });
  expect(urls.get('/old')).toMatchObject({ state: 'moved', to: '/hi-2' });
  expect(printLock(urls)).toBe(MIGRATED);
});

// The same holds for this one.
const FORMAT_2 = `permalock 2
# Every URL this site has published. Commit this file; builds and \`npx permalock\` keep it up to date.
settings site=https://example.com base=/docs format=file trailingSlash=never formerSite=https://old.example formerBase=/
collection name=blog base=my%20posts pattern=**/*.md pattern=!**/_* hides=draft hides=published
/about page src/pages/about.astro shows=src/content/cv.md was=folder
/about anchor #café
/about anchor #two%20words
/annual%20report.pdf file public/annual%20report.pdf
/hi entry cms:42 by=field:handle pinned
/hi.md file src/pages/[id].md.ts of=/hi
/hola redirect cms:42 to=/hi
/tags/tea list src/pages/tags/[tag].astro
`;

test('format 2 opens whole and prints the same', () => {
  const { urls, header, problems } = parseLock(FORMAT_2);
  expect(problems).toEqual([]);
  expect(header.collections).toEqual([
    { name: 'blog', base: 'my posts', patterns: ['**/*.md', '!**/_*'], hides: ['draft', 'published'] },
  ]);
  expect(urls.get('/about')).toMatchObject({ anchors: ['café', 'two words'], wasFolder: true });
  expect(printLock(urls, header)).toBe(FORMAT_2);
});

test.each([
  ['a BOM and CRLF', `\uFEFF${FORMAT_1.replaceAll('\n', '\r\n')}`],
  ['decomposed text', FORMAT_1.normalize('NFD')],
  ['Windows separators', FORMAT_1.replaceAll('src/content/blog/', 'src\\content\\blog\\')],
  ['lines in any order, twice', FORMAT_1 + FORMAT_1.split('\n').reverse().join('\n')],
])('reads %s', (_, text) => {
  expect(printLock(parseLock(text).urls)).toBe(MIGRATED);
});

test.each([
  ['', 'does not start with'],
  ['/a page x\n', 'does not start with'],
  ['permalock 3\n{"urls": []}\n', 'newer release'],
  ['permalock 1\n/a pa', 'damaged'],
  ['permalock 2\nsettings base=/ format=folder trailingSlash=never\n', 'damaged'],
  ['permalock 2\ncollection name=a size=1\n', 'damaged'],
  ['permalock 2\n/a anchor top\n', 'damaged'],
  ['permalock 1\n/a moved x\n', 'damaged'],
  ['permalock 1\n/a page x new=1\n', 'damaged'],
  ['permalock 1\n/../a page x\n', 'damaged'],
  ['permalock 1\n/a%zz page x\n', 'damaged'],
])('refuses %j and never plans to write over it', async (text, words) => {
  const site = await folder().check({ 'permalinks.lock': text, 'src/pages/b.astro': '' });
  expect(site.problems).toMatchObject([{ code: 'lock-invalid', message: expect.stringContaining(words) }]);
  expect(planLockChange(site)).toBeUndefined();
});

test('conflict markers are reported, and the URLs of both sides are kept', () => {
  const sides =
    '<<<<<<< HEAD\n/a page a\n/x entry x\n||||||| base\n/base page b\n=======\n/b page b\n/x moved x to=/b\n>>>>>>> topic\n';
  const lock = parseLock(`permalock 1\n${sides}`);
  expect(headings(lock)).toEqual(['error lock-conflict permalinks.lock:2']);
  expect([...lock.urls.values()].map(({ key, state }) => `${key} ${state}`)).toEqual([
    '/a page',
    '/x moved',
    '/b page',
  ]);
});

test('is outdated only when its content would change', async () => {
  const site = folder({ options: { collections: { blog: { permalink: '/:slug' } } } });
  const { lock } = await site.publish({ 'src/content/blog/a.md': md() });
  expect(
    checkLockIsCurrent(await site.check({ 'permalinks.lock': printLock(lock).replaceAll('\n', '\r\n') })),
  ).toEqual([]);
  expect(checkLockIsCurrent(await site.check({ 'src/content/blog/b.md': md() }))).toMatchObject([
    { code: 'lock-outdated' },
  ]);
});

test('any lock round-trips, and prints the same in any order', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...' %#=-/<'),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    ),
  });
  const key = text.map((it) => toKey(toPath(it))).filter((it) => !findPathError(it));
  const file = text.map((it) => `src/${it.replaceAll('\\', '')}.md`.normalize('NFC'));
  const url = fc.oneof(
    fc.record({ key, file, state: fc.constant('entry'), slug: text.map((it) => it.normalize('NFC')) }),
    fc.record({ key, file, state: fc.constant('moved'), to: key }),
  );
  const property = fc.property(fc.uniqueArray(url, { selector: (it) => it.key }), (urls) => {
    const print = (list) => printLock(new Map(list.map((it) => [it.key, it])));
    const read = parseLock(print(urls));
    expect(read.problems).toEqual([]);
    for (const it of urls) expect(read.urls.get(it.key)).toMatchObject(it);
    expect(print(urls.toReversed())).toBe(print(urls));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the manual's sample is a lock as it is written", () => {
  const sample = findExample('docs/lock.md', 'permalock 2').code;
  const { urls, header } = parseLock(sample);
  expect(printLock(urls, header)).toBe(sample);
});

test('a document whose name cannot be a URL does not damage the lock', async () => {
  const site = folder();
  await site.publish({ 'public/a\u2028b.pdf': '', 'public/c.pdf': '' });
  const { problems, sources } = await site.check();
  expect([problems, [...sources.lock.urls.keys()]]).toEqual([[], ['/c.pdf']]);
});

test.for(['\n', '\r\n', '\r'])(
  'the header is found alone, wherever a merge has left its lines, with %j',
  (end) => {
    const text = [
      'permalock 2',
      'settings site=https://example.com base=/ format=file trailingSlash=never',
      '/a page src/pages/a.astro',
      '<<<<<<< ours',
      'collection name=blog base=posts pattern=*.md',
      '||||||| base',
      'collection name=old base=old pattern=*.md',
      '=======',
      '/b page src/pages/b.astro',
      '>>>>>>> theirs',
      'collection name=docs base=docs pattern=*.md',
    ].join(end);
    expect(parseLockHeader(text)).toEqual(parseLock(text).header);
    expect(parseLockHeader(text)).toMatchObject({
      settings: { format: 'file' },
      collections: [{ name: 'blog' }, { name: 'docs' }],
    });
  },
);
