import { createProblem, type Problem } from '../problems/problem.ts';
import { readAstroData } from './astro-data.ts';
import type { Entry } from './entry.ts';

/** Asks the collection's `filter`. An entry for which it throws is reported, and held back to be safe. */
export function isHeldBack({ source, id, locale }: Entry, problems: Problem[]): boolean {
  const { name, filter } = source.collection;
  if (!filter || source.error) return false;
  try {
    return !filter({
      id,
      collection: name,
      file: source.file,
      locale: locale?.name,
      data: readAstroData(source),
    });
  } catch (error) {
    const message = `\`collections.${name}.filter\` threw for this entry: ${String(error)}`;
    const hint = 'Correct the function, or add the field that it expects.';
    problems.push(createProblem('option-invalid', { file: source.file, message, hint }));
    return true;
  }
}
