import { expect, test } from 'vitest';
import { isUnclaimed, listExamples, PAGES } from '../support/manual.ts';
import { contentConfig, entryRoute } from '../support/observed.ts';
import { ASTRO_BIN, CLI_BIN, md, run, site } from '../support/site.ts';

// The manual's commands are followed as a reader would: each command goes through a shell, as printed.

const GIT =
  'git() { command git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false "$@"; }';
const NPX = `npx() { tool=$1; shift; [ "$tool" = astro ] && tool="$ASTRO_BIN" || tool="$CLI_BIN"; "$NODE" "$tool" "$@"; }`;

function shell({ root }, command) {
  return run('bash', ['-ec', `${GIT}\n${NPX}\n${command}`], {
    cwd: root,
    env: { ASTRO_BIN, CLI_BIN, NODE: process.execPath },
  });
}

/** What the guides need of Astro's blog template. */
async function createBlog(config) {
  const posts = ['First', 'Second', 'Third'].map((name) => [
    `src/content/blog/${name.toLowerCase()}-post.md`,
    md(`title: ${name} post`),
  ]);
  const blog = site({
    files: {
      ...Object.fromEntries(posts),
      ...config,
      '.gitignore': 'dist\nnode_modules\n.astro\n',
      'src/content.config.ts': contentConfig({ blog: '' }),
      'src/pages/blog/[...slug].astro': entryRoute('blog'),
      'src/pages/index.astro': '<h1>Home</h1>',
    },
  });
  await shell(blog, 'git init --quiet && git add --all && git commit --quiet --message Start');
  return blog;
}

/** A command must succeed, unless the output shown for it is an error. */
async function follow(blog, examples) {
  const steps = examples.filter((example) => isUnclaimed(example) && example.language !== 'js');
  for (const [index, { language, code, file, line }] of steps.entries()) {
    if (file) blog.write({ [file]: code });
    if (language !== 'sh') continue;
    const shown = steps[index + 1]?.language === 'text' ? steps[index + 1].code : '';
    const { code: exitCode, output } = await shell(blog, code);
    expect(exitCode, `line ${line}\n${output}`).toBe(shown.startsWith('error') ? 1 : 0);
    expect(output).toContain(shown);
  }
}

test('the walk-through works as written, and ends with a redirect', async () => {
  const config =
    "import { defineConfig } from 'astro/config';\n\nexport default defineConfig({ site: 'https://example.com' });\n";
  const blog = await createBlog({ 'astro.config.mjs': config });
  const examples = listExamples('docs/getting-started.md');
  await follow(blog, examples);
  expect(blog.read('dist/_redirects')).toMatch(/^\/blog\/first-post\/?\s+\/blog\/hello-world\/\s+301/m);
  expect((await shell(blog, 'git status --short')).output).toBe('');

  const isReport = ({ code }) => code.startsWith('error');
  expect(listExamples('README.md').find(isReport).code).toBe(examples.find(isReport).code);
});

const hasCommand = (examples) =>
  examples.some((example) => isUnclaimed(example) && example.language === 'sh');
const otherPages = PAGES.filter(
  (page) => page !== 'docs/getting-started.md' && hasCommand(listExamples(page)),
);

test.each(otherPages)('the commands in %s work as written, each section on a fresh blog', async (page) => {
  const blog = await createBlog();
  const start =
    'npx astro build; git add --all; git commit --message Lock; git update-ref refs/remotes/origin/main HEAD';
  await follow(blog, [{ language: 'sh', code: start }]);
  const reset = { language: 'sh', code: 'git reset --hard origin/main; git clean -dxf' };
  const sections = Map.groupBy(listExamples(page), ({ section }) => section);
  for (const examples of [...sections.values()].filter(hasCommand)) await follow(blog, [reset, ...examples]);
});
