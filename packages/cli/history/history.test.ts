import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toKey } from '../../core/url/path.ts';
import { cliSite, post } from '../cli.fixture.ts';
import { loadSite } from '../config/load.ts';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const ACTIONS = [
  'add',
  'add',
  'rename',
  'reslug',
  'move',
  'move',
  'back',
  'section',
  'draft',
  'delete',
  'retire',
  'merge',
  'sync',
  'sync',
  'obey',
  'fix',
];
const step = fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(5), fc.constantFrom(...NAMES));
const file = (name) => `src/content/blog/${name}.md`;

test('whatever is done to a site, each URL it ever published is live, one hop from a page, retired or reported', async () => {
  const succeeded = new Set();
  const property = fc.asyncProperty(
    fc.constantFrom('fail', 'redirect'),
    fc.array(step, { minLength: 8, maxLength: 16 }),
    async (onChange, steps) => {
      const options = `{ onChange: '${onChange}', collections: { blog: { permalink: '/blog/:slug' } } }`;
      const folder = cliSite({ options, files: { [file('a')]: post(), [file('b')]: post('slug: b') } });
      const load = async () => (await loadSite({ cwd: folder.root, env: {} }, {})).site;
      const published = new Set();
      const moves = [];
      let site = await load();
      for (const [action, index, name] of [['sync', 0, 'a'], ...steps]) {
        const wasSound = !site.problems.some(({ severity }) => severity === 'error');
        const command = act(folder, site, moves, { action, index, name });
        const before = folder.snapshot();
        const { code } = command ? await folder.run(command) : {};
        if (code) expect(folder.snapshot()).toEqual(before);
        site = await load();
        const errors = site.problems.filter(({ severity }) => severity === 'error');
        if (code === 0) succeeded.add(action);
        if (code === 0 && wasSound) expect(errors).toEqual([]);
        // The lock is written where a build would pass, and a site with errors is never deployed.
        if (code === 0 && action === 'sync')
          for (const key of site.registry.owners.keys()) published.add(key);

        for (const key of published) {
          expect(site.sources.lock.urls.has(key), `${key} is locked`).toBe(true);
          const first = site.plan.resolve(key);
          const isKept =
            first.kind === 'redirect' ? site.plan.resolve(first.key).kind === 'live' : first.kind !== 'none';
          const isReported = errors.some(
            (error) => isNamedIn(error, key) || (first.key && isNamedIn(error, first.key)),
          );
          expect(isKept || isReported, `${key} after ${command ?? action}`).toBe(true);
        }
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.PERMALOCK_RUNS ?? 40) });
  expect([...succeeded].sort()).toEqual([
    'back',
    'fix',
    'merge',
    'move',
    'obey',
    'retire',
    'section',
    'sync',
  ]);
});

function isNamedIn(problem, key) {
  return new RegExp(`(?<![\\w/])${key}(?!/?\\w)`).test(JSON.stringify(problem));
}

/** Changes files as an editor would, or returns the command to run. */
function act(folder, { entries, problems, project }, moves, { action, index, name }) {
  const entry = entries[index % entries.length];
  const prefix = project.options.collections.get('blog').permalink.replace('/:slug', '');
  const url = entry?.path && toKey(entry.path);
  const text = entry && folder.read(entry.source.file);
  if (action === 'sync' || action === 'fix') return action;
  if (action === 'section') return `move ${prefix}/* ${['/blog', '/news', '/articles'][index % 3]}/*`;
  if (action === 'back') return moves.length > 0 ? `move ${moves.pop().reverse().join(' ')}` : undefined;
  if (action === 'obey')
    return /permalock ((?:move|sync|retire)(?!.*NEW_URL).*)/.exec(
      problems.map(({ hint }) => hint).join('\n'),
    )?.[1];
  if (action === 'add' && !folder.has(file(name))) folder.write({ [file(name)]: post() });
  if (!url) return undefined;
  if (action === 'rename' && !folder.has(file(name)))
    folder.write({ [entry.source.file]: null, [file(name)]: text });
  if (action === 'reslug') folder.write({ [entry.source.file]: post(`slug: ${name}`) });
  if (action === 'draft')
    folder.write({ [entry.source.file]: post(`slug: ${entry.slug}\ndraft: ${!entry.isDraft}`) });
  if (action === 'delete') folder.write({ [entry.source.file]: null });
  if (action === 'retire') return `retire ${url}`;
  if (action === 'merge') return `retire ${url} --to ${prefix}/${name}`;
  if (action !== 'move') return undefined;
  moves.push([url, `${prefix}/${name}`]);
  return `move ${url} ${prefix}/${name}`;
}
