import { expect, test } from 'vitest';
import { createProject } from '../config/project.ts';
import { createClassifier } from './classify.ts';

test.each([
  ['**/*.{md,mdx}', ['notes/']],
  ['{docs,blog}/**/*.{md,mdx}', ['notes/docs/', 'notes/blog/']],
  ['a/{b,c/{d,e}}/*.md', ['notes/a/b/', 'notes/a/c/d/', 'notes/a/c/e/']],
  ['docs/only.md', ['notes/docs/']],
  ['\\(old\\)/*.md', ['notes/(old)/']],
])('only the folders that %s can match are read', (pattern, folders) => {
  const project = createProject({ root: '/site' }, { collections: { notes: { base: './notes', pattern } } });
  expect(createClassifier(project, []).folders).toEqual(['src/', ...folders]);
});
