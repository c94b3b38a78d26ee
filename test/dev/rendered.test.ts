import { expect, onTestFinished, test } from 'vitest';
import { PATIENCE, startDev } from '../support/dev.ts';
import { md, site } from '../support/site.ts';

test('pages follow their files when Astro’s store does not hold them', async () => {
  const self = site({
    options:
      "{ collections: { guides: { permalink: '/guides/:slug' }, news: { permalink: '/news/:slug', render: false } } }",
    files: {
      'src/content/guides/start.md': md('title: Start'),
      'src/content/news/first.md': md('title: First'),
      'src/pages/news/[slug].astro': `---
import { getPermalinkPaths } from 'astro-permalock/runtime';
export const getStaticPaths = () => getPermalinkPaths('news');
---
<h1>{Astro.props.entry.data.title}</h1>`,
    },
  });
  const dev = await startDev(self.root);
  onTestFinished(dev.stop);
  expect([await dev.answer('/guides/start/'), await dev.answer('/news/first/')]).toEqual(['200', '200']);

  self.write({
    'src/content/guides/start.md': md('title: Start\nslug: begin'),
    'src/content/news/second.md': md('title: Second'),
  });
  for (const path of ['/guides/begin/', '/news/second/'])
    await expect.poll(() => dev.answer(path), PATIENCE).toBe('200');
});
