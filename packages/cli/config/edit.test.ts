import { expect, test } from 'vitest';
import { addIntegration, replaceStrings } from './edit.ts';

const IMPORT = "import permalock from 'astro-permalock'";

test.each([
  [
    "// @ts-check\nimport { defineConfig } from 'astro/config';\n\n// integrations: []\nexport default defineConfig({});\n",
    `// @ts-check\nimport { defineConfig } from 'astro/config';\n${IMPORT};\n\n// integrations: []\nexport default defineConfig({ integrations: [permalock()] });\n`,
  ],
  [
    'import a from "a" // why\r\nexport default defineConfig({\r\n\tintegrations: [\r\n\t\ta({ x: [/]/] }) // last\r\n\t],\r\n})\r\n',
    'import a from "a" // why\r\nimport permalock from "astro-permalock"\r\nexport default defineConfig({\r\n\tintegrations: [\r\n\t\ta({ x: [/]/] }), // last\r\n\t\tpermalock()\r\n\t],\r\n})\r\n',
  ],
  [
    'const config: Config = {\n  vite: { integrations: [] },\n};\nexport default config;\n',
    `${IMPORT};\n\nconst config: Config = {\n  vite: { integrations: [] },\n  integrations: [permalock()],\n};\nexport default config;\n`,
  ],
  [
    `${IMPORT};\nexport default { integrations: [a(), b()] };`,
    `${IMPORT};\nexport default { integrations: [a(), b(), permalock()] };`,
  ],
])('adds the integration to %j', (before, after) => {
  expect(addIntegration(before, {})).toBe(after);
  expect(addIntegration(after, {})).toBe(after);
});

test('adds options, and keeps those that are set', () => {
  const config = (options) =>
    `import lock from 'astro-permalock';\nexport default { integrations: [lock(${options})] };`;
  const options = { hosts: "['nginx']", onChange: "'redirect'" };
  expect(addIntegration(config(''), options)).toBe(config("{ hosts: ['nginx'], onChange: 'redirect' }"));
  expect(addIntegration(config('{ hosts: [] }'), options)).toBe(
    config("{ hosts: [], onChange: 'redirect' }"),
  );
  expect(addIntegration(config('shared'), options)).toHaveProperty('obstacle');
});

test.each([
  'export default make();',
  'export default { integrations };',
  'export default { ...base };',
  'module.exports = {};',
])('leaves %s alone', (source) => {
  expect(addIntegration(source, {})).toHaveProperty('obstacle');
});

test('replaces a pattern only where it is certain which one is meant', () => {
  const change = [['/a/:slug', '/b/:slug']];
  expect(replaceStrings('// "/a/:slug"\nx = { p: "/a/:slug" }', change)).toBe(
    '// "/a/:slug"\nx = { p: "/b/:slug" }',
  );
  expect(replaceStrings('x = { p: "/a/:slug", q: "/a/:slug" }', change)).toBeUndefined();
  expect(replaceStrings('x = { p: prefix + ":slug" }', change)).toBeUndefined();
});
