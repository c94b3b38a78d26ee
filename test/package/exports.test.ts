import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { REPO } from '../support/site.ts';

const read = (file) => readFileSync(join(REPO, file), 'utf8');
const manual = readdirSync(join(REPO, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => read(`docs/${name}`))
  .join('');

/** Values and types, but not the default export. */
function listExports(file) {
  const { statements } = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest);
  return statements.flatMap(({ exportClause, modifiers = [], name }) => {
    if (exportClause) return exportClause.elements.map((element) => element.name.text);
    const has = (kind) => modifiers.some((modifier) => modifier.kind === kind);
    return has(ts.SyntaxKind.ExportKeyword) && !has(ts.SyntaxKind.DefaultKeyword) ? name.text : [];
  });
}

// Every export is a promise. A name may join a list, with its place in the manual, and may never leave one.
test.for([
  ['.', 'CollectionOptions PermalockOptions SlugContext sitemap'],
  ['./components', 'Breadcrumbs LanguageLinks PermalinkHead'],
  [
    './runtime',
    'Collections ContentEntry LayoutProps Page Resolved findBySlug generateId getPermalink getPermalinkPaths resolve',
  ],
  [
    './core',
    'Answer PlannedRedirects Problem ProblemCode RedirectRow SiteRegistry SlugStyle createSlug planRedirects readRegistry',
  ],
])('%s exports what the manual describes, and no more', ([entry, names]) => {
  const exported = listExports(JSON.parse(read('package.json')).exports[entry].types).sort();
  expect(exported).toEqual(names.split(' '));
  expect(exported.filter((name) => !new RegExp(`\`<?${name}\\b`).test(manual))).toEqual([]);
});
