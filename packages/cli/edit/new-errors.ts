import { groupBy } from '../../core/group.ts';
import type { Problem } from '../../core/problems/problem.ts';

/** The errors that an edit would add. An old one may come back on another line, or with a smaller count. */
export function findNewErrors(before: Problem[], after: Problem[]): Problem[] {
  const isError = ({ severity }: Problem) => severity === 'error';
  const old = before.filter(isError);
  const known = new Set(old.flatMap(listSubjects));
  const oldByGist = groupBy(old, toGist);
  return [...groupBy(after.filter(isError), toGist)].flatMap(([gist, problems]) => {
    const unknown = problems.filter(
      (problem) => !listSubjects(problem).every((subject) => known.has(subject)),
    );
    const isAboutUrls = problems[0]?.code === 'url-removed' || problems[0]?.code === 'slug-changed';
    return isAboutUrls || problems.length > (oldByGist.get(gist)?.length ?? 0) ? unknown : [];
  });
}

/** What a problem is about. One that lists several files stays the same problem as they are fixed one by one. */
function listSubjects({ code, file, message, related = [] }: Problem): string[] {
  if (code === 'url-removed') return [`${code} ${message.replace(/ was .*/, '')}`];
  if (code !== 'slug-changed' && !code.endsWith('-collision')) return [`${code} ${file} ${message}`];
  return [file, ...related.map((place) => place.file)].map((name) => `${code} ${name}`);
}

function toGist({ code, file, message }: Problem): string {
  return `${code} ${file} ${message.replace(/\d[\d,]*/g, '')}`;
}
