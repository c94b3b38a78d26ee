import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { KINDS, note, openSite, serveFolder } from './sites.ts';

const DEPLOY = { CI: 'true', PERMALOCK_BUILD: 'production' };

/** An editor's post was deployed and is deleted again. The lock never had it, and this machine has no build cache. */
async function loseDeployedPost() {
  const site = openSite({ files: { ...KINDS.observed.files, ...note('home') } });
  site.configure({ options: [`deployed: '${await serveFolder(join(site.root, 'live'))}'`] });
  await site.passes();
  const lock = site.read('permalinks.lock');
  site.write(note('post'));
  expect((await site.build(DEPLOY)).code).toBe(0);
  cpSync(join(site.root, 'dist'), join(site.root, 'live'), { recursive: true });
  site.write({ ...note('post', null), 'permalinks.lock': lock });
  const { report } = await site.build(DEPLOY);
  site.write({ 'permalinks.lock': lock, node_modules: null });
  return { site, fixes: report[0].fixes };
}

test('a URL that only a deploy had is fixed by each command, with --published or by asking the live site', async () => {
  const { site, fixes } = await loseDeployedPost();
  const printed = fixes.flatMap(({ text }) => text?.replace('NEW_URL', '/notes/home/') ?? []);
  expect(printed[0]).toBe('npx permalock retire /notes/post/ --published');
  const restore = site.save();
  expect((await site.shell('npx permalock retire /notes/psot/')).code).toBe(1);
  for (const line of [...printed, 'npx permalock retire /notes/post/', 'npx permalock forget /notes/post/']) {
    await site.ok(line);
    const { code, output } = await site.build(DEPLOY);
    expect(code, `${line}\n${output}`).toBe(0);
    restore();
  }

  expect(await site.ok('npx permalock sync')).toContain('Took in 1 URL that only a deploy had');
  await site.fails('url-removed');
});
