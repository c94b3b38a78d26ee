import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../../packages/core/config/project.ts';
import { readRedirects } from '../../packages/core/redirects/csv/read.ts';
import { toKey } from '../../packages/core/url/path.ts';
import { createPathMatcher } from '../../packages/core/url/similar.ts';
import { mdnPages } from '../support/mdn.ts';
import { DATA } from '../support/site.ts';

// The figures in docs/migrating.md. The odd rows are for tuning, so only the even ones are counted.
test("proposals on MDN's own redirects", () => {
  const { urls } = createProject({ root: '.' });
  const { rules } = readRedirects(readFileSync(join(DATA, 'mdn/redirects.csv')), 'redirects.csv', urls);
  const heldOut = rules.filter(({ target }, index) => index % 2 === 1 && !target.origin);
  const findSimilar = createPathMatcher(mdnPages().map(({ slug }) => `/en-US/docs/${slug}`));
  const ranks = heldOut.map(({ source, target }) => {
    const proposals = findSimilar(source.path);
    return proposals.length > 0 ? proposals.indexOf(toKey(target.path[0])) : undefined;
  });
  const percent = (holds) => Math.round((ranks.filter(holds).length / ranks.length) * 100);
  expect({
    urls: ranks.length,
    firstIsRight: percent((rank) => rank === 0),
    amongThree: percent((rank) => rank >= 0),
    noProposal: percent((rank) => rank === undefined),
  }).toMatchInlineSnapshot(`
    {
      "amongThree": 74,
      "firstIsRight": 67,
      "noProposal": 3,
      "urls": 8328,
    }
  `);
});
