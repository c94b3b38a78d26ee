import { groupBy } from '../../core/basics/group.ts';
import type { Problem } from '../../core/problems/problem.ts';

/**
 * The errors that an edit would add. An old one may come back on another line or about fewer URLs, so errors are
 * compared by their subjects. Those without subjects are counted, by code and file.
 */
export function findNewErrors(before: Problem[], after: Problem[]): Problem[] {
  const [old, now] = [listErrors(before), listErrors(after)];
  const known = new Set(old.flatMap(listSubjects));
  const [oldByFile, byFile] = [groupBy(old, nameFile), groupBy(now, nameFile)];
  return now.filter((problem) => {
    if (problem.subjects) return listSubjects(problem).some((subject) => !known.has(subject));
    const earlier = oldByFile.get(nameFile(problem)) ?? [];
    const hasGrown = (byFile.get(nameFile(problem))?.length ?? 0) > earlier.length;
    return hasGrown && !earlier.some(({ message }) => message === problem.message);
  });
}

function listErrors(problems: Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** A lost URL is the same error whether or not its new home is known. */
function listSubjects({ code, subjects = [] }: Problem): string[] {
  return subjects.map((subject) => `${code === 'slug-changed' ? 'url-removed' : code} ${subject}`);
}

function nameFile({ code, file }: Problem): string {
  return `${code} ${file}`;
}
