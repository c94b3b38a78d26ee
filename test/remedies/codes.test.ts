import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROBLEM_CODES } from '../../packages/core/problems/codes.ts';
import { SCENES } from './scenes.ts';
import { openSite, serveFolder } from './sites.ts';

test('every code has a row', () => {
  const provoked = new Set(SCENES.flatMap(({ rows }) => Object.keys(rows)));
  expect([...provoked].sort()).toEqual(Object.keys(PROBLEM_CODES).sort());
});

test.each(SCENES.map((scene) => [scene.name, scene]))('every printed fix works: %s', async (_, scene) => {
  const site = openSite(scene);
  const { options, config } = site;
  const origin = await serveFolder(join(site.root, 'dist'));
  const look = () => (scene.command ? site.shell(scene.command, { SERVER: origin }) : site.build(scene.env));
  const start = await site.build();
  expect(start.code, start.output).toBe(0);
  if (scene.setUp) await site.ok(scene.setUp);

  const rows = Object.entries(scene.rows);
  const configure = (changes) =>
    site.configure({
      options: [...options, ...changes.flatMap((change) => change.options ?? [])].map((text) =>
        text.replace('BROKEN_SERVER', `${origin}/broken`),
      ),
      config: [...config, ...changes.flatMap((change) => change.config ?? [])],
    });
  const undo = new Map(
    rows.map(([code, { files = {} }]) => [
      code,
      Object.fromEntries(Object.keys(files).map((file) => [file, site.has(file) ? site.read(file) : null])),
    ]),
  );
  for (const [, row] of rows) site.write(row.files ?? {});
  configure(rows.map(([, row]) => row));

  const { report, output } = await look();
  const problems = rows.map(([code]) => report.find((problem) => problem.code === code));
  expect(
    problems.map((problem) => problem?.code),
    output,
  ).toEqual(rows.map(([code]) => code));

  // Round n applies the nth fix of every problem, or its first. Only the first round is needed for advice in words.
  const restore = site.save();
  for (let round = 0; round === 0 || problems.some(({ fixes }) => round < fixes.length); round++) {
    if (round > 0 && problems.every(({ fixes }) => !fixes[round]?.text)) continue;
    if (round > 0) restore();
    const chosen = problems.map((problem) => ({
      problem,
      fix: problem.fixes[round]?.text ? problem.fixes[round] : (problem.fixes[0] ?? {}),
    }));
    const isByHand = (code) => chosen.some(({ problem, fix }) => problem.code === code && !fix.text);
    // A command comes first, so that it meets the site as it was when the command was printed.
    for (const { fix } of chosen.filter((each) => each.fix.kind === 'command')) {
      const result = await site.shell(fix.text.replace('NEW_URL', '/notes/home/'));
      const isOnlyForOthers =
        result.report.length > 0 &&
        result.report.every(({ code }) => code !== 'edit-refused' && code in scene.rows);
      expect(result.code === 0 || isOnlyForOthers, `${fix.text}\n${result.output}`).toBe(true);
      if (scene.isFixedByItsCommand) return expect(result.headings).toEqual([]);
    }
    for (const [code, { byHand }] of rows.filter(([each]) => isByHand(each))) {
      site.write(undo.get(code));
      site.write(byHand?.files ?? {});
    }
    configure(
      rows.flatMap(([code, row]) =>
        !isByHand(code) ? row : row.byHand?.options ? row.byHand : row.byHand ? { options: row.options } : [],
      ),
    );
    for (const { problem, fix } of chosen)
      if (fix.text && fix.kind !== 'command') await site.apply(fix, problem.file);

    const applied = chosen.map(({ fix }) => fix.text ?? fix.label).join('\n');
    const after = await look();
    const left = after.report.filter(({ code, severity }) =>
      problems.some((problem) => problem.code === code && problem.severity === severity),
    );
    expect([after.code, ...left.map(({ code }) => code)], `${applied}\n${after.output}`).toEqual([0]);
    if (scene.command) expect((await site.build()).code).toBe(0);
  }
});
