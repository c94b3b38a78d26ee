import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodePath } from '../../packages/core/url/path.ts';
import { workspace } from './deploy.ts';
import { indexReports, judge, listRequests } from './judge.ts';
import { randomSites } from './random.ts';
import { ASSETS, FORMER, OPEN_REDIRECTS, PAGES, REQUESTS, ROWS, STYLES } from './table.ts';

/**
 * The conformance suite for one host. A snapshot pins the rows of the table that it cannot take as they
 * are, so that a host cannot pass by giving up on more of them.
 */
export function describeConformance({ name, hosts, start, settings, files, quirks, runs = 30 }) {
  async function check(style, content, requests) {
    const site = workspace({ hosts, settings: { ...style, ...settings }, files });
    const plan = await site.build(content);
    const engine = await start(site);
    try {
      const verdict = await judge(
        engine,
        plan,
        [...listRequests(plan.site), ...requests].filter((each) => !quirks?.skips?.test(each)),
        quirks,
      );
      const base = encodePath(site.project.urls.base);
      for (const request of OPEN_REDIRECTS) {
        const { location } = await engine.get(base + request);
        if (/^(?:https?:)?\/\//.test(location ?? ''))
          verdict.wrong.push(`${request} leaves the site: ${location}`);
      }
      expect(engine.log?.() ?? '').not.toMatch(/\[(?:warn|emerg|alert)\]/);
      return { ...plan, ...verdict };
    } finally {
      await engine.stop();
    }
  }

  describe(name, () => {
    test.for(STYLES)('answers the table as the resolver does: %j', async (style) => {
      const content = { pages: PAGES, assets: ASSETS, former: FORMER, rows: ROWS };
      const { wrong, problems, site, byRule, byPage } = await check(style, content, REQUESTS);
      expect(wrong.slice(0, 8)).toEqual([]);
      expect(byRule + byPage).toBeGreaterThan(150);
      if (style !== STYLES[0]) return;
      expect(site.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      const places = site.rules.filter(indexReports(problems)).map(({ place }) => place.line);
      expect(places.map((line) => ROWS[line - 2][0]).join('  ')).toMatchSnapshot('rows that are reported');
    });

    test('takes each request of a random site where the resolver does, or reports the rule', async () => {
      let arrived = 0;
      const property = fc.asyncProperty(fc.constantFrom(...STYLES), randomSites, async (style, content) => {
        const { wrong, byRule, byPage, changes } = await check(style, content, content.requests);
        expect(wrong, changes.find(({ file }) => file.endsWith('_redirects'))?.content).toEqual([]);
        arrived += byRule + byPage;
      });
      const numRuns = Number(process.env.PERMALOCK_RUNS ?? runs);
      await fc.assert(property, { seed: 301, numRuns, endOnFailure: true });
      expect(arrived).toBeGreaterThan(numRuns * 5);
    });
  });
}
