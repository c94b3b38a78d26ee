import type { Project } from '../../core/config/project.ts';
import { createProblem, type Problem, ProblemError } from '../../core/problems/problem.ts';
import { createLineCounter, type FormatContext, type FormatResult } from '../formats/rows.ts';
import type { UserRules } from '../rules/host.ts';
import { readHostFile } from './read.ts';

/** The plain redirects in one of the user's host files. Its rewrites and conditional rules are left to the host. */
export async function readUserRules(project: Project, path: string, parse: Parser): Promise<UserRules> {
  try {
    const found = await readHostFile(project, path);
    if (!found?.text.trim()) return { rules: [], problems: [] };
    // A host takes the bytes as UTF-8, whatever was meant.
    const text = found.encoding === 'windows-1252' ? new TextDecoder().decode(found.bytes) : found.text;
    const { rows, problems } = await parse(text, {
      file: found.file,
      urls: project.urls,
      origin: 'host',
    });
    const rules = rows.flatMap((row) => ('rule' in row ? [row.rule] : []));
    return { rules, problems: [...problems, ...checkEncoding(found.file, text)] };
  } catch (error) {
    if (error instanceof ProblemError) return { rules: [], problems: error.problems };
    throw error;
  }
}

/** Reports the first line that is not UTF-8, unless that is only in a comment. */
function checkEncoding(file: string, text: string): Problem[] {
  const index = text.search(/^[^#\r\n]*\ufffd/m);
  if (index < 0) return [];
  const message = 'This line is not UTF-8, so the host will not read it as it was meant.';
  return [
    createProblem('host-file-invalid', {
      file,
      line: createLineCounter(text)(index),
      message,
      hint: 'Save the file as UTF-8.',
      severity: 'warn',
    }),
  ];
}

type Parser = (text: string, at: FormatContext) => Promise<FormatResult>;
