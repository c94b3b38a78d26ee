import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runProgram } from '../../packages/cli/program.ts';
import { collection, GLOB, KINDS, note, openSite, ROUTE, route } from './sites.ts';

// For a longer search: PROPERTY_SEED=7 PROPERTY_RUNS=100 npx vitest run remedies/property
const seed = Number(process.env.PROPERTY_SEED ?? 1);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 8);

const observed = (files) => ({ entry: note, options: [], files: { ...collection(), ...files } });
const SITES = {
  ...KINDS,
  'no draft filter': observed({ [ROUTE]: route() }),
  'published flag': observed({ [ROUTE]: route({ filter: 'entry.data.published !== false' }) }),
  'own ids': observed({
    ...collection(GLOB.replace(' })', ", generateId: ({ entry }) => entry.replace('.md', '') })")),
    [ROUTE]: route({ filter: '!entry.data.draft' }),
  }),
  'folder from a field': observed({
    'src/pages/[folder]/[slug].astro': route({
      params: "{ folder: entry.data.category ?? 'notes', slug: entry.id }",
    }),
  }),
};

const START = ['ant', 'bee', 'cat', 'dog'];
const old = fc.constantFrom(...START);
const name = fc.oneof(old, fc.constantFrom('elk', 'fox', 'gnu'));
const fields = fc.oneof(
  fc.record({ slug: name }),
  fc.record({ redirect_from: name.map((each) => `/old/${each}`) }),
  fc.constantFrom({}, { draft: true }, { published: false }, { category: 'misc' }),
);
const url = (names) => names.map((each) => `/notes/${each}/`);
const step = fc.oneof(
  fc.record({ write: name, fields }),
  fc.record({ write: old, fields: fc.constant(null) }),
  fc.record({ rename: old, to: name }),
  fc.record({ run: fc.tuple(fc.constant('move'), url(old), url(name)) }),
  fc.record({
    run: fc.tuple(
      fc.constant('retire'),
      url(name),
      fc.constantFrom('--note=x', '--delete', '--to=/notes/dog/'),
    ),
  }),
  fc.record({
    run: fc.constantFrom(
      ['freeze'],
      ['sync'],
      ['sync', '--redirect'],
      ['fix', '--accept'],
      ['forget', '/notes/ant/'],
    ),
  }),
);
const histories = fc
  .sample(fc.array(fc.array(step, { minLength: 1, maxLength: 2 }), { minLength: 4, maxLength: 4 }), {
    seed,
    numRuns,
  })
  .map((rounds, index) => [index, Object.keys(SITES)[index % Object.keys(SITES).length], rounds]);

async function runCommand({ root }, args) {
  const printed = [];
  const terminal = {
    cwd: root,
    env: {},
    exitCode: 0,
    print: (text) => printed.push(text),
    warn() {},
    showProgress() {},
  };
  const code = await runProgram([...args, '--json'], terminal);
  return { code, ...JSON.parse(printed.join('') || '{}') };
}

test.each(histories)('check, the commands and the build agree: history %i, %s', async (_, kind, rounds) => {
  const { entry, files, options } = SITES[kind];
  const site = openSite({ options, files: Object.assign({}, files, ...START.map((each) => entry(each))) });
  await site.passes();
  const log = [];
  const has = (each) => site.has(Object.keys(entry(each))[0]);

  for (const steps of rounds) {
    // Whether the commands alone have changed the site since it passed, and each was sure of its result.
    let isPromised = true;
    for (const { write, fields: written, rename, to, run } of steps) {
      log.push(JSON.stringify({ write, written, rename, to, run }));
      if (run) {
        const { code, caveats } = await runCommand(site, run);
        log.push(`exit ${code} ${caveats}`);
        if (code === 0 && caveats.length > 0) isPromised = false;
        continue;
      }
      isPromised = false;
      if (write && (written || has(write))) site.write(entry(write, written));
      if (rename && has(rename) && !has(to)) {
        const [[from], [next]] = [rename, to].map((each) => Object.keys(entry(each)));
        site.write({ [next]: site.read(from), [from]: null });
      }
    }
    const checked = await runCommand(site, ['check']);
    let built = await site.build();
    const explain = () =>
      `${log.join('\n')}\n${JSON.stringify(checked.problems.map(({ message }) => message))}\n${built.output}`;
    if (checked.code !== 0) expect(built.code, `check failed alone\n${explain()}`).toBe(1);
    if (isPromised) expect(built.code, `a command broke the site\n${explain()}`).toBe(0);

    // The first fix of the first error must get further each time.
    for (const seen = new Set(); built.code !== 0; built = await site.build()) {
      const [{ message, fixes, file }] = built.report;
      expect(seen.has(message), `a fix did nothing\n${explain()}`).toBe(false);
      seen.add(message);
      // What is left takes a person's judgement, as when two entries want one URL.
      if (!fixes[0].text || fixes[0].text.includes('PERMALOCK_BUILD')) return;
      log.push(fixes[0].text);
      if (fixes[0].kind !== 'command') await site.apply(fixes[0], file);
      else {
        const { output, headings } = await site.shell(fixes[0].text);
        expect(headings, `${explain()}\n${output}`).not.toContain('error edit-refused');
      }
    }
  }
});
