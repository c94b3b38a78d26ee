import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { formatSource } from '../../packages/core/redirects/print.ts';
import { encodePath } from '../../packages/core/url/path.ts';
import { workspace } from './deploy.ts';
import { EVERYDAY_ANSWERS, EVERYDAY_MISSES, EVERYDAY_SITE } from './everyday.ts';
import { judge, listRequests } from './judge.ts';
import { describeOldAddresses } from './old-addresses.ts';
import { randomSites } from './random.ts';
import { ASSETS, FORMER, OPEN_REDIRECTS, PAGES, REQUESTS, ROWS, STYLES } from './table.ts';

/**
 * The conformance suite for one host. A host that has patterns must answer the everyday rules in full. For the table
 * of hard cases, a snapshot pins each limit of the host with the rows that it forces a fallback for.
 */
export function describeConformance(host) {
  const { name, hosts, start, settings, files, quirks, hasPatterns = true, runs = 30 } = host;
  async function check(style, content, requests, inspect = async (_engine, _base) => {}) {
    const site = workspace({ hosts, settings: { ...style, ...settings }, files });
    const plan = await site.build(content);
    const engine = await start(site);
    try {
      const base = encodePath(site.project.urls.base);
      const all = [...listRequests(plan.site), ...requests].filter(
        (each) => !quirks?.skips?.test(base + each),
      );
      const verdict = await judge(engine, plan, all, quirks);
      for (const request of OPEN_REDIRECTS) {
        const { location } = await engine.get(base + request);
        if (/^(?:https?:)?\/\//.test(location ?? ''))
          verdict.wrong.push(`${request} leaves the site: ${location}`);
      }
      await inspect(engine, base);
      expect(engine.log?.() ?? '').not.toMatch(/\[(?:warn|emerg|alert)\]/);
      return { ...plan, ...verdict };
    } finally {
      await engine.stop();
    }
  }

  async function expectEverydayAnswers(engine, base) {
    for (const [request, status, target] of EVERYDAY_ANSWERS) {
      const answer = await engine.get(base + request);
      const location = decodeURI(quirks?.repair?.(answer.location ?? '') ?? answer.location).replace(
        /\/(?=$|[?#])/,
        '',
      );
      const wanted = decodeURI(target.replace(/^\//, `${base}/`));
      expect([request, answer.status, location]).toEqual([request, status, wanted]);
    }
  }

  describe(name, () => {
    if (hosts || settings) describeOldAddresses(host);

    test.for(hasPatterns ? STYLES : [])('answers everyday rules with rules of its own: %j', async (style) => {
      const requests = [...EVERYDAY_ANSWERS.map(([request]) => request), ...EVERYDAY_MISSES];
      // Where pages are files, /about.html is the page itself.
      const rows = EVERYDAY_SITE.rows.filter(
        ([from]) => from !== '/about.html' || style.build.format === 'directory',
      );
      const found = await check(style, { ...EVERYDAY_SITE, rows }, requests, expectEverydayAnswers);
      expect([found.site.problems, found.problems, found.shortfalls, found.wrong]).toEqual([[], [], [], []]);
      expect([found.byPage, found.excused]).toEqual([0, 0]);
    });

    test.runIf(hasPatterns)('takes a pattern for dated URLs on a blog of any size', async () => {
      const posts = Array.from({ length: 250 }, (_, index) => `/blog/a-post-with-a-long-title-${index}`);
      const content = {
        pages: ['/', '/blog/page/2', ...posts],
        rows: [['/:year/:month/:slug', '/blog/:slug']],
      };
      const site = workspace({ hosts, settings, files });
      const plan = await site.build(content);
      expect([plan.problems, plan.shortfalls]).toEqual([[], []]);
      const engine = await start(site);
      onTestFinished(engine.stop);
      const requests = [
        '/2020/05/new/',
        '/blog/05/new',
        '/blog/page/3',
        '/blog/page/2/',
        `${posts[0]}/index.html`,
      ];
      expect(await judge(engine, plan, requests, quirks)).toMatchObject({ wrong: [], byRule: 3 });
      expect(engine.log?.() ?? '').not.toMatch(/\[warn\]/);
    });

    test.for(STYLES)('answers the table as the resolver does: %j', async (style) => {
      const content = { pages: PAGES, assets: ASSETS, former: FORMER, rows: ROWS };
      const { wrong, shortfalls, site, byRule, byPage } = await check(style, content, REQUESTS);
      expect(wrong.slice(0, 8)).toEqual([]);
      expect(byRule + byPage).toBeGreaterThan(quirks?.leastArrived ?? 150);
      if (style !== STYLES[0]) return;
      expect(site.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      const own = shortfalls.filter(({ host }) => host === (quirks?.judges ?? host));
      // A rule that the planner derives from a row has the same limit as the row that it leads to.
      const written = own.filter(({ rule }) => !rule.isDerived);
      const limits = [...Map.groupBy(written, ({ cause }) => cause)].map(
        ([cause, group]) =>
          `${cause}: ${[...new Set(group.map(({ rule }) => formatSource(rule.source)))].join('  ')}`,
      );
      expect(limits.sort()).toMatchSnapshot("the host's limits");
    });

    test('takes each request of a random site where the resolver does, or reports the rule', async () => {
      let arrived = 0;
      const property = fc.asyncProperty(fc.constantFrom(...STYLES), randomSites, async (style, content) => {
        const rows = content.rows.filter(([from]) => !quirks?.skipsRows?.test(from));
        const { wrong, byRule, byPage, changes } = await check(style, { ...content, rows }, content.requests);
        expect(wrong, changes.find(({ file }) => file.endsWith('_redirects'))?.content).toEqual([]);
        arrived += byRule + byPage;
      });
      const numRuns = Number(process.env.PERMALOCK_RUNS ?? runs);
      await fc.assert(property, { seed: 301, numRuns, endOnFailure: true });
      expect(arrived).toBeGreaterThan(numRuns * 5);
    });
  });
}
