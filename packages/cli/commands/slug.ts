import type { Command } from 'commander';
import { suggestName } from '../../core/problems/nearest.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { findFreeSlug } from '../../core/site/free-slug.ts';
import { loadSite, type RootFlag } from '../config/load.ts';
import { printJson, printLines } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Print a slug for some text that no page of the site has or had.')
    .argument('<text...>', 'a title')
    .option('--collection <name>', "use this collection's slug policy and URL pattern")
    .option('--locale <name>', 'transliterate for this locale, and look for clashes in it')
    .option('--json', 'print { "slug": ... }')
    .action(
      async (words: string[], flags: RootFlag & { collection?: string; locale?: string; json?: boolean }) => {
        const { site } = await loadSite(terminal, flags);
        const { options, locales } = site.project;
        const { collection, locale } = flags;
        const reject = (kind: string, name: string, known: string[]) =>
          command.error(
            `error: the site has no ${kind} '${name}'. ${suggestName(name, known) ?? `It has: ${known.join(', ') || 'none'}.`}`,
          );
        const collections = new Set([
          ...options.collections.keys(),
          ...site.entries.map(({ source }) => source.collection.name),
        ]);
        if (collection !== undefined && !collections.has(collection))
          reject('collection', collection, [...collections]);
        if (locale !== undefined && !locales.find(locale))
          reject(
            'locale',
            locale,
            locales.all.map(({ name }) => name),
          );

        const text = words.join(' ');
        const slug = findFreeSlug(site, text, { collection, locale });
        if (slug === '') {
          const message = `No slug can be made: ${JSON.stringify(text)} has no letter or digit to use.`;
          throw new ProblemError([createProblem('slug-invalid', { message, hint: 'Add a word.' })]);
        }
        if (flags.json) printJson(terminal, { slug });
        else printLines(terminal, [slug]);
      },
    );
}
