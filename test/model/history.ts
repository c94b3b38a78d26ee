// Plays what a team does, step by step, and holds every build to the promise:
// - After a green deploy, each URL that an earlier one served still shows the same entry, directly or in one hop,
//   or answers 410, or was forgotten on purpose.
// - No build is red for a URL that was never committed or deployed.
// - Under `onChange: 'redirect'`, no deploy is red for an entry that only changed its slug or its file's name.
// - A red deploy turns green with a commit alone.
import { expect } from 'vitest';
import { noPost, post, readPosts } from './sources.ts';
import { createTeam } from './team.ts';

const [LOCK, CSV, FORGOTTEN] = ['permalinks.lock', 'redirects.csv', 'permalinks.forgotten'];

/** Each step takes a number, with which it makes its choices. */
export const STEPS = {
  'editor adds': (world, n) => world.main.commit(addPost(world, n)),
  'editor changes slug': (world, n) => world.main.commit(changeSlug(world, world.main, n)),
  'editor renames': (world, n) => world.main.commit(renameFile(world, world.main, n)),
  'editor changes tag'(world, n) {
    const { name, fields } = pickPost(world.main, n);
    world.edited.add(fields.title);
    world.main.commit(post(name, { ...fields, tag: world.nextName('tag') }));
  },
  'editor deletes'({ main }, n) {
    if (readPosts(main.root).length > 2) main.commit(noPost(pickPost(main, n).name));
  },
  'editor reverts'({ main }, n) {
    const commits = main.git('rev-list', '--first-parent', '--max-count=3', 'start..').match(/\w+/g);
    if (commits && !tryGit(main, 'revert', '--no-edit', '--mainline=1', pick(commits, n)))
      main.git('reset', '--hard');
  },
  'cms adds'({ team, nextName }) {
    const id = nextName('id');
    team.cms.push({ id, title: `News ${id}`, slug: nextName('news') });
  },
  'cms changes slug'(world, n) {
    const entry = pick(world.team.cms, n);
    entry.slug = chooseSlug(world, entry.title, entry.slug, n);
  },
  'cms deletes'({ team: { cms } }, n) {
    if (cms.length > 1) cms.splice(n % cms.length, 1);
  },
  'developer adds': (world, n) => world.developer.write(addPost(world, n)),
  'developer changes slug': (world, n) => world.developer.write(changeSlug(world, world.developer, n)),
  'developer renames': (world, n) => world.developer.write(renameFile(world, world.developer, n)),
  'developer moves': (world, n) =>
    runCommand(world, 'move', pickUrl(world.developer, n), `/blog/${world.nextName('moved')}`),
  async 'developer retires'(world, n) {
    if (readPosts(world.developer.root).length > 2)
      await runCommand(world, 'retire', pickUrl(world.developer, n), '--delete');
  },
  'developer syncs': (world, n) => runCommand(world, 'sync', ...(n % 2 ? ['--redirect'] : [])),
  'developer builds': async (world) => judgeErrors(world, world.developer, await world.developer.build()),
  'developer commits': commitLocally,
  async 'developer merges'(world) {
    const { developer } = world;
    commitLocally(world);
    if (!tryGit(developer, 'pull', '--no-rebase', '--no-edit', world.main.root, 'main')) {
      await developer.cli('sync');
      const conflicts = developer.git('diff', '--name-only', '--diff-filter=U').match(/.+/g);
      // Where two people changed one post, the developer gives way.
      if (conflicts.some((file) => file !== LOCK && file !== CSV))
        return developer.git('reset', '--hard', 'FETCH_HEAD');
      expect(developer.read(LOCK)).not.toContain('<<<<<<<');
      developer.write({ [CSV]: printRows(readRows(developer)) });
    }
    for (const url of listLocked(developer)) world.known.add(url);
    developer.push();
  },
  preview: async (world) => judgeErrors(world, world.team.ci, await world.team.preview(world.developer)),
  'cache is evicted'({ team, served, main, isLiveAsked, edited }) {
    team.evictCache();
    const locked = listLocked(main);
    // What is left is the lock and, under `deployed`, the public record, which has only the pages.
    for (const [url, title] of served) {
      if (!locked.includes(url) && (!isLiveAsked || url.endsWith('.md'))) served.delete(url);
      if (!isLiveAsked) edited.add(title);
    }
  },
  deploy,
};

/** `steps` are pairs of a name from STEPS and a number. The site is deployed before the first and after the last. */
export async function playHistory({ steps, onChange = 'fail', isLiveAsked = false, ...setup }) {
  const team = await createTeam({
    ...setup,
    options: { onChange, ...(isLiveAsked && { deployed: 'host' }) },
    files: { ...post('first', { tag: 'tea' }), ...post('second', { slug: 'second' }), [CSV]: printRows([]) },
    cms: [{ id: 'id', title: 'News', slug: 'news' }],
  });
  let count = 0;
  const world = {
    ...{ team, onChange, isLiveAsked, main: team.main, developer: team.clone() },
    nextName: (start) => `${start}-${++count}`,
    /** The URLs that must be answered, each with the title that it showed. */
    served: new Map(),
    /** The URLs that were ever committed to the lock or deployed. */
    known: new Set(),
    /** The URLs that a row of the CSV ever answered. To take such a row away is an error under any option. */
    ruled: new Set(),
    /** The titles of the posts that may not be known again under a new file name. */
    edited: new Set(),
    /** By title, the slugs that an entry has had. */
    slugs: new Map(),
  };
  try {
    await STEPS['developer builds'](world);
    await STEPS['developer merges'](world);
    team.main.git('tag', 'start');
    for (const [name, n = 0] of [['deploy'], ...steps, ['deploy']]) await STEPS[name](world, n);
  } finally {
    await team.dispose();
  }
}

async function deploy(world, n) {
  const { team, main, served, known } = world;
  for (const [from] of readRows(main)) world.ruled.add(from);
  for (let round = 0; ; round++) {
    const result = await team.deploy();
    if (result.code === 0) break;
    const lost = judgeErrors(world, main, result);
    if (world.onChange === 'redirect')
      expect(
        lost.filter((url) => hasOnlyMoved(world, url)),
        result.output,
      ).toEqual([]);
    expect(round, `A commit does not fix this:\n${result.output}`).toBeLessThan(4);
    repair(world, lost, n);
  }
  const pages = listPages(world, main);
  const titles = new Set(pages.values());
  for (const [url, title] of served) {
    const answer = await team.host.visit(url);
    const isRight = titles.has(title) && answer !== '410' ? answer.endsWith(` ${title}`) : answer === '410';
    expect(isRight, `${url} showed "${title}", and now answers "${answer}"`).toBe(true);
  }
  for (const [url, title] of pages) served.set(url, title);
  for (const url of [...pages.keys(), ...world.ruled]) known.add(url);
}

/** The URLs that a build says are lost. */
function judgeErrors(world, checkout, { output }) {
  const reports = output.split(/^(?=(?:error|warn) {2})/m).filter((text) => text.startsWith('error'));
  const pages = listPages(world, checkout);
  const lost = reports.flatMap((text) => {
    // The others come from rows that a later change has made wrong, and from posts that a merge has doubled.
    expect(text).toMatch(/^error {2}(?:url-removed|slug-changed|redirect-[a-z-]+|(?:url|slug)-collision)/);
    const urls = /^error {2}(?:url-removed|slug-changed)/.test(text)
      ? text.match(/(?<=\s)\/(?:blog|news|tags)\/[\w-]+(?:\.md)?/g)
      : [];
    return urls.filter((url) => !pages.has(url));
  });
  expect(
    lost.filter((url) => !world.known.has(url)),
    `Red for a URL that was never published:\n${output}`,
  ).toEqual([]);
  return [...new Set(lost)];
}

function hasOnlyMoved(world, url) {
  const title = world.served.get(url);
  const isThere = [...listPages(world, world.main).values()].includes(title);
  return isThere && !world.edited.has(title) && !world.ruled.has(url.replace(/\.md$/, ''));
}

/** What someone can do on the web page of the repository: correct the rows, add some, or forget a URL. */
function repair(world, lost, n) {
  const { main, served } = world;
  const posts = readPosts(main.root);
  for (const { name, fields } of posts) {
    if (posts.find((other) => other.fields.title === fields.title).name !== name) main.write(noPost(name));
  }
  const pages = listPages(world, main);
  const findHome = (url) => {
    const isSame = ([other, title]) =>
      title === served.get(url) && other.endsWith('.md') === url.endsWith('.md');
    return [...pages].find(isSame)?.[0] ?? '';
  };
  const rows = readRows(main).flatMap(([from, to]) =>
    pages.has(from) ? [] : [[from, pages.has(to) ? to : findHome(from)]],
  );
  for (const url of lost.filter((each) => !rows.some(([from]) => from === each))) {
    if (n % 3 > 0) {
      rows.push([url, findHome(url)]);
      world.ruled.add(url);
      continue;
    }
    const others = main
      .read(LOCK)
      .split(/^/m)
      .filter((line) => !line.startsWith(`${url} `));
    main.write({ [FORGOTTEN]: `${main.read(FORGOTTEN)}${url}\n`, [LOCK]: others.join('') });
    for (const forgotten of [url, `${url}.md`]) served.delete(forgotten);
  }
  main.commit({ [CSV]: printRows(rows) });
}

/** The title of each page and twin that a checkout builds. Lists are left out: they may vanish. */
function listPages({ team }, checkout) {
  const posts = readPosts(checkout.root).flatMap(({ id, fields }) =>
    ['', '.md'].map((end) => [`/blog/${id}${end}`, fields.title]),
  );
  return new Map([...posts, ...team.cms.map(({ slug, title }) => [`/news/${slug}`, title])]);
}

/** A command may refuse. The lines that it writes count as published. */
async function runCommand({ developer, known }, ...args) {
  const { code } = await developer.cli(...args);
  if (code === 0) for (const url of listLocked(developer)) known.add(url);
}

function commitLocally({ developer, known }) {
  developer.commit();
  for (const url of listLocked(developer)) known.add(url);
}

function addPost({ nextName }, n) {
  const name = nextName('post');
  return post(name, { slug: n % 2 ? name : undefined, tag: n % 3 ? undefined : 'tea' });
}

function changeSlug(world, checkout, n) {
  const { name, id, fields } = pickPost(checkout, n);
  return post(name, { ...fields, slug: chooseSlug(world, fields.title, id, n) });
}

function renameFile({ nextName }, checkout, n) {
  const { name, fields } = pickPost(checkout, n);
  return { ...noPost(name), ...post(nextName('file'), fields) };
}

/** A new slug or, now and then, one that the entry had before. */
function chooseSlug({ slugs, nextName }, title, current, n) {
  const earlier = (slugs.get(title) ?? []).filter((slug) => slug !== current);
  slugs.set(title, [...earlier, current]);
  return n >= 6 && earlier.length > 0 ? pick(earlier, n) : nextName('slug');
}

/** Half of the time the newest post, which the lock is least likely to have. */
function pickPost(checkout, n) {
  const numberOf = ({ fields }) => Number(fields.title.match(/\d+/) ?? 0);
  const posts = readPosts(checkout.root).sort((a, b) => numberOf(a) - numberOf(b));
  return n % 2 ? posts.at(-1) : pick(posts, n / 2);
}

function tryGit(checkout, ...args) {
  try {
    checkout.git(...args);
    return true;
  } catch {
    return false;
  }
}

const pick = (items, n) => items[n % items.length];
const pickUrl = (checkout, n) => `/blog/${pickPost(checkout, n).id}`;
const listLocked = (checkout) => checkout.read(LOCK).match(/^\/\S*/gm) ?? [];
const printRows = (rows) =>
  `from,to,type\n${rows.map(([from, to]) => `${from},${to},${to ? 301 : 410}\n`).join('')}`;

/** One row for each source, without the slashes at the ends and without git's conflict markers. */
function readRows(checkout) {
  return [
    ...new Map([...checkout.read(CSV).matchAll(/^(\/.*?)\/?,(.*?)\/?,/gm)].map((match) => match.slice(1))),
  ];
}
