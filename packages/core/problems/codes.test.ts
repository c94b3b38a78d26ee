import { expect, test } from 'vitest';
import { PROBLEM_CODES } from './codes.ts';

// After a change to the table, `npx vitest run packages/core/problems -u` writes the page again.
test('docs/problems.md is the table of codes', async () => {
  const rows = Object.entries(PROBLEM_CODES).map(
    ([code, { severity, meaning, remedy }]) => `| \`${code}\` | ${severity} | ${meaning} | ${remedy} |`,
  );
  await expect(`<!-- Generated from packages/core/problems/codes.ts by its test. -->

# Problem codes

A build or \`permalock check\` reports all its problems at once, the first ten of each code in full;
\`permalock check --json\` lists them all. An error fails the build. The \`checks\` option changes a level:

\`\`\`js
permalock({ checks: { 'broken-link': 'error', 'slug-style': 'off' } });
\`\`\`

A mild case of an error, such as a draft's collision, stays a warning. Turning a check down never lets a rule
hide a page, and never drops a URL from the lock.

| Code | Level | Meaning | Remedy |
|---|---|---|---|
${rows.join('\n')}
`).toMatchFileSnapshot('../../../docs/problems.md');
});
