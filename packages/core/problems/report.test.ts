import { expect, test } from 'vitest';
import { createProblem, settleProblems } from './problem.ts';
import { formatAnnotations, formatProblems } from './report.ts';

test('caps each code and counts the rest', () => {
  const many = Array.from({ length: 1200 }, (_, line) =>
    createProblem('broken-link', { file: 'a.md', line, message: 'x' }),
  );
  const text = formatProblems(settleProblems([...many, createProblem('url-removed', { message: 'y' })], {}));
  expect(text.match(/^warn {2}broken-link/gm)).toHaveLength(10);
  expect(text).toMatch(
    /^error {2}url-removed\n.*… and 1,190 more broken-link problems\.\n\n1 error, 1,200 warnings$/s,
  );
});

test('checks change a severity, but never raise a mild case', () => {
  const problems = [
    createProblem('url-collision', { message: 'draft', severity: 'warn' }),
    createProblem('broken-link', { message: 'link' }),
    createProblem('slug-style', { message: 'style' }),
  ];
  const settled = settleProblems(problems, {
    'url-collision': 'error',
    'broken-link': 'error',
    'slug-style': 'off',
  });
  expect(settled.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
    'error link',
    'warn draft',
  ]);
});

test("users' text cannot start a workflow command or move the cursor", () => {
  const problem = createProblem('slug-invalid', {
    file: 'a,b:c.md',
    line: 2,
    message: '::stop::\n::x::\u001b[2J 5% ##[y]',
  });
  expect(formatProblems([problem]).split('\n')[1]).toBe('  \\::stop::\\u000a::x::\\u001b[2J 5% ##\\[y]');
  expect(formatAnnotations([problem], 'site')).toEqual([
    '::error file=site/a%2Cb%3Ac.md,line=2,title=slug-invalid::\\::stop::\\u000a::x::\\u001b[2J 5%25 ##\\[y]',
  ]);
});
