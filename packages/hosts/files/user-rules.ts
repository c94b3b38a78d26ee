import { type Problem, ProblemError } from '../../core/problems/problem.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { UrlFormat } from '../../core/routes/format.ts';
import type { Project } from '../../core/site/project.ts';
import type { UserRules } from '../host.ts';
import { readHostFile } from './read.ts';

/** The plain redirects in one of the user's host files. Its rewrites and conditional rules are left to the host. */
export async function readUserRules(project: Project, path: string, parse: Parser): Promise<UserRules> {
  try {
    const found = await readHostFile(project, path);
    if (!found?.text.trim()) return { rules: [], problems: [] };
    const { rows, problems } = await parse(found.text, {
      file: found.file,
      urls: project.urls,
      origin: 'host',
    });
    return { rules: rows.flatMap((row) => ('rule' in row ? [row.rule] : [])), problems };
  } catch (error) {
    if (error instanceof ProblemError) return { rules: [], problems: error.problems };
    throw error;
  }
}

type Parser = (
  text: string,
  at: { file: string; urls: UrlFormat; origin: 'host' },
) => Promise<{ rows: ({ rule: Rule } | { skipped: string })[]; problems: Problem[] }>;
