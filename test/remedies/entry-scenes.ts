import { KINDS, page } from './sites.ts';

const RIVAL = { 'src/pages/notes/new.astro': page() };

/** The scenes whose fixes depend on how a collection gets its pages. `scenes.ts` says what a scene is. */
export function listEntryScenes(kind) {
  const { entry, files, options } = KINDS[kind];
  const isListed = options.length > 0;
  const add = (...entries) => ({ files: Object.assign({}, ...entries) });
  const site = {
    options,
    files: { ...files, ...add(...['a', 'b', 'c', 'home'].map((name) => entry(name))).files },
  };
  const scene = (name, rows, more = {}) => ({ name: `${name}: ${kind}`, ...site, ...more, rows });
  const guarded = scene(
    'published URLs',
    {
      'slug-changed': add(entry('a', { slug: 'renamed' })),
      'url-removed': add(entry('b', null)),
      ...(kind !== 'loader' && { 'alias-ambiguous': add(entry('c', { aliases: ['see'] })) }),
    },
    { files: { ...site.files, ...entry('b', { redirect_from: '/older-b' }) } },
  );
  const drafted = scene('a draft, and a URL that is taken over', {
    'url-removed': add(entry('a', { draft: true })),
    'slug-changed': add(entry('z', { slug: 'c' }), entry('c', { slug: 'c-2' })),
  });
  const claims = scene('claims', {
    'redirect-shadows-page': { files: { 'redirects.csv': 'from,to,type\n/notes/b,,410\n' } },
    'url-collision': {
      ...add(entry('new'), RIVAL),
      byHand: add(entry('new', { slug: 'newer' }), RIVAL),
    },
  });
  if (!isListed) return [guarded, drafted, claims];

  const policy = "slug: { reserved: ['admin'] }";
  const slugs = scene(
    'slugs',
    {
      ...claims.rows,
      'frontmatter-invalid': add(entry('c', { redirect_from: { not: 'a path' } })),
      'slug-invalid': add(entry('d', { slug: 'why?' })),
      'slug-style': add(entry('e', { slug: 'My Post' })),
      'slug-reserved': { ...add(entry('admin')), byHand: add(entry('admin', { slug: 'admins' })) },
      'parent-missing': add(entry('f', { parent: 'nobody' })),
      'parent-cycle': add(entry('g', { parent: 'h' }), entry('h', { parent: 'g' })),
      'locale-invalid': add(entry('i', { lang: 'not a tag', translationKey: 'i' })),
    },
    { options: [...options, policy] },
  );
  const required = scene('a required slug', { 'slug-missing': { options: ['slug: { required: true }'] } });
  const reused = scene(
    'a retired slug',
    { 'slug-retired': add(entry('a', null), entry('z', { slug: 'a' }, 'Other text.')) },
    { setUp: 'npx permalock retire /notes/a' },
  );
  return [guarded, drafted, slugs, required, reused];
}
