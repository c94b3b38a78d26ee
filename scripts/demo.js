// Builds examples/shop and shows what Permalock added to the output.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { styleText } from 'node:util';

const root = fileURLToPath(new URL('../examples/shop/', import.meta.url));
const manifest = createRequire(root).resolve('astro/package.json');
const astro = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.astro);
const read = (file) => readFileSync(join(root, file), 'utf8').trim();

const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' };
const { status } = spawnSync(process.execPath, [astro, 'build'], { cwd: root, env, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

const page = 'dist/products/cast-iron-teapot/index.html';
const [entry = ''] = read('dist/sitemap-0.xml').match(/<url><loc>[^<]*brewing-green-tea.*?<\/url>/) ?? [];

show('permalinks.lock', 'every URL published so far', read('permalinks.lock'));
show('dist/_redirects', 'from redirects.csv and redirect_from, with no chains', read('dist/_redirects'));
show(
  page,
  'its head',
  read(page)
    .match(/<link rel="(?:canonical|alternate)"[^>]*>/g)
    .join('\n'),
);
show('dist/sitemap-0.xml', 'one of its URLs', entry.replace(/>(?=<(?!\/l))/g, '>\n'));

console.log(`
To see a build fail, change \`slug: launch\` in examples/shop/src/content/blog/en/launch.md
and run \`npm run demo\` again.`);

function show(file, caption, text) {
  console.log(`\n${styleText('bold', `examples/shop/${file}`)}: ${caption}\n${text.replace(/^/gm, '  ')}`);
}
