import { resolve } from 'node:path';
import { attempt } from '../../core/basics/attempt.ts';
import type { FileChange } from '../../core/files/change.ts';
import { readIfPresent } from '../../core/files/journal.ts';
import { ProblemError } from '../../core/problems/problem.ts';
import { editRedirects, type RedirectEdits } from '../../core/redirects/csv/edit.ts';
import type { Cells } from '../../core/redirects/parse.ts';
import { toCells } from '../../core/redirects/print.ts';
import { createExactRule, type Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import type { SitePath } from '../../core/url/path.ts';
import { refuse } from './refuse.ts';

/** Planned edits to the redirects files. New rows go to the end of the first. */
export interface RowEdits {
  add(cells: Cells): void;
  update(rule: Rule, cells: Partial<Cells>): void;
  remove(rule: Rule): void;
  isRemoved(rule: Rule): boolean;
  list(): FileChange[];
}

export function createRowEdits({ project, sources }: Site): RowEdits {
  const edits = new Map(
    sources.redirects.map(({ file, problems }) => [
      file,
      { problems, add: [] as Cells[], update: new Map<number, Partial<Cells>>(), remove: new Set<number>() },
    ]),
  );
  const [first] = edits.values();
  return {
    add(cells) {
      if (!first)
        refuse('The `redirects` option names no file to add a row to.', 'Name one, or remove the option.');
      first.add.push(cells);
    },
    update({ place: { file, line = 0 } }, cells) {
      const update = edits.get(file)?.update;
      update?.set(line, { ...update.get(line), ...cells });
    },
    remove: ({ place: { file, line = 0 } }) => void edits.get(file)?.remove.add(line),
    isRemoved: ({ place: { file, line = 0 } }) => edits.get(file)?.remove.has(line) === true,
    list: () =>
      [...edits].flatMap(([file, { problems, ...edit }]) => {
        if (edit.add.length + edit.update.size + edit.remove.size === 0) return [];
        const bytes = readBytes(resolve(project.config.root, file));
        if (bytes === undefined) throw new ProblemError(problems);
        return [{ file, content: editFile(file, bytes, edit), expected: bytes }];
      }),
  };
}

/** A 301, or a 410 when there is no target. */
export function toExactCells(from: SitePath, to: SitePath | undefined): Cells {
  return toCells(createExactRule(from, to, { status: to ? 301 : 410, origin: 'csv', place: { file: '' } }));
}

/** The rule's target cell with another path, and its own query and fragment. */
export function toTargetCell(rule: Rule, path: SitePath): Partial<Cells> {
  return { to: toCells({ ...rule, target: { query: [], fragment: [], ...rule.target, path: [path] } }).to };
}

function editFile(file: string, bytes: Uint8Array | null, edits: RedirectEdits): Uint8Array {
  try {
    return editRedirects(bytes ?? undefined, edits);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(error.problems.map((problem) => ({ ...problem, file })));
  }
}

/** Undefined when the file is there and cannot be read, which reading the site has reported. */
function readBytes(path: string): Uint8Array | null | undefined {
  return attempt(() => readIfPresent(path));
}
