// The site that a team works on: Markdown posts with `.md` twins and tags, and news from a CMS.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const POSTS = 'src/content/blog';

const page = (title, body = '') => `<html><head><title>${title}</title></head><body>${body}</body></html>\n`;

const GET_POSTS = "await getCollection('blog', ({ data }) => !data.draft || process.env.DRAFTS)";

export const SITE_FILES = {
  '.gitignore': 'node_modules\ndist\n.astro\n',
  'package.json': '{ "type": "module" }\n',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = {
  blog: defineCollection({ loader: glob({ base: './${POSTS}', pattern: '**/*.md' }) }),
  news: defineCollection({ loader: () => JSON.parse(process.env.CMS_ENTRIES) }),
};
`,
  'src/pages/index.astro': page('Home'),
  'src/pages/blog/[slug].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (${GET_POSTS}).map((entry) => ({ params: { slug: entry.id }, props: { entry } }));
const { Content } = await render(Astro.props.entry);
---
${page('{Astro.props.entry.data.title}', '<Content />')}`,
  'src/pages/blog/[slug].md.js': `import { getCollection } from 'astro:content';
export const getStaticPaths = async () =>
  (${GET_POSTS}).map((entry) => ({ params: { slug: entry.id }, props: { entry } }));
export const GET = ({ props }) => new Response(\`<title>\${props.entry.data.title}</title>\`);
`,
  'src/pages/tags/[tag].astro': `---
import { getCollection } from 'astro:content';
export async function getStaticPaths() {
  const tags = new Set((${GET_POSTS}).flatMap(({ data }) => data.tag ?? []));
  return [...tags].map((tag) => ({ params: { tag } }));
}
---
${page('{Astro.params.tag}')}`,
  'src/pages/news/[slug].astro': `---
import { getCollection } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('news')).map((entry) => ({ params: { slug: entry.data.slug }, props: { entry } }));
---
${page('{Astro.props.entry.data.title}')}`,
};

/** `astro.config.mjs`. Its settings and options are JSON, each on a line of its own, so that `readConfig` needs no import. */
export function printConfig({ settings, options, isReal }) {
  const standIn = `const permalock = (options) => ({ name: 'astro-permalock', [Symbol.for('astro-permalock.options')]: options });`;
  return `${isReal ? "import permalock from 'astro-permalock';" : standIn}
const settings = ${JSON.stringify(settings)};
const options = ${JSON.stringify(options)};
export default { ...settings, integrations: [permalock(options)] };
`;
}

export function readConfig(root) {
  const text = readFileSync(join(root, 'astro.config.mjs'), 'utf8');
  const read = (name) => JSON.parse(new RegExp(`^const ${name} = (.*);$`, 'm').exec(text)[1]);
  return { settings: read('settings'), options: read('options') };
}

/** The change that writes one post. Its title tells it from every other, whatever its name and its slug. */
export function post(name, { title = name, body = 'Text.', ...fields } = {}) {
  const lines = Object.entries({ title, ...fields }).filter(([, value]) => value !== undefined);
  const head = lines.map(([field, value]) => `${field}: ${value}\n`).join('');
  return { [`${POSTS}/${name}.md`]: `---\n${head}---\n\n${body}\n` };
}

export const noPost = (name) => ({ [`${POSTS}/${name}.md`]: null });

/** Each post of a checkout: `fields` is what `post` takes, and `id` ends its URL. */
export function readPosts(root) {
  const folder = join(root, POSTS);
  return (existsSync(folder) ? readdirSync(folder).sort() : []).map((file) => {
    const [, head, body] = readFileSync(join(folder, file), 'utf8').split(/^---\n/m);
    const fields = Object.fromEntries([...head.matchAll(/^(\w+): (.*)$/gm)].map((match) => match.slice(1)));
    const name = file.replace(/\.md$/, '');
    return { name, id: fields.slug ?? name, fields: { ...fields, body: body.trim() } };
  });
}
