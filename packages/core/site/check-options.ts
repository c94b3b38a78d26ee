import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Collection } from '../config/options.ts';
import type { Project } from '../config/project.ts';
import { suggestName } from '../problems/nearest.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { findPathError, toPath } from '../url/path.ts';
import type { Sources } from './site.ts';

/** The errors in options that show only beside the site's config and files. */
export function checkOptions(project: Project, sources: Sources): { problems: Problem[]; notes: string[] } {
  const { config, options, locales } = project;
  const file = config.configFile;
  const problems: Problem[] = [];
  const refuse = (message: string, hint: string) =>
    problems.push(createProblem('option-invalid', { file, message, hint }));
  const checkLocales = (option: string, byLocale: object) => {
    for (const name of Object.keys(byLocale).filter((key) => !locales.find(key))) {
      const nearest = suggestName(
        name,
        locales.all.map((locale) => locale.name),
      );
      refuse(
        `\`${option}\` names \`${name}\`, which is not a locale of the site.`,
        nearest ?? 'Add it to `i18n.locales`.',
      );
    }
  };

  for (const { name } of locales.all.filter(({ tag }) => !tag)) {
    const hint = `Give it one in \`i18n.locales\`, such as { path: '${name}', codes: ['en-GB'] }.`;
    problems.push(
      createProblem('locale-invalid', {
        file,
        message: `The locale \`${name}\` has no valid language tag.`,
        hint,
      }),
    );
  }
  checkLocales('domains', options.domains);
  for (const paths of options.translations) checkLocales('translations', paths);

  const hasEntries = (name: string) =>
    [sources.content, sources.loaded].some((all) =>
      all.some(({ collection }) => collection.name === name && collection.mode !== 'skipped'),
    );
  const notes: string[] = [];
  for (const collection of options.collections.values()) {
    const { name, permalink, layout, mode } = collection;
    const option = `collections.${name}`;
    if (typeof permalink === 'object') checkLocales(`${option}.permalink`, permalink);
    for (const pattern of listPatterns(collection)) {
      const error = /[?#*[\]]/.test(pattern) ? 'holds one of ? # * [ ]' : findPathError(toPath(pattern));
      if (error)
        refuse(
          `\`${option}.permalink\` cannot be \`${pattern}\`: it ${error}.`,
          "Write it like '/blog/:slug'.",
        );
    }
    if (layout && mode !== 'rendered') {
      refuse(
        `\`${option}.layout\` is only used for pages that Permalock renders.`,
        'Remove it, or set `permalink` and no `render: false`.',
      );
    } else if (layout?.startsWith('.') && !existsSync(resolve(config.root, layout))) {
      refuse(
        `\`${option}.layout\` names ${layout}, which does not exist.`,
        "Give its path from the site's root.",
      );
    }
    if (permalink && !hasEntries(name)) {
      const forLoader =
        collection.mode === 'rendered'
          ? ' If a loader fills it, add `render: false`: Permalock renders only Markdown files.'
          : '';
      notes.push(
        `The collection \`${name}\` has no files. If that is a surprise, check its \`base\` and \`pattern\`.${forLoader}`,
      );
    }
  }
  return { problems, notes };
}

function listPatterns({ permalink = {} }: Collection): string[] {
  return typeof permalink === 'string' ? [permalink] : Object.values(permalink);
}
