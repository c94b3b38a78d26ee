import type { Collection } from '../../core/config/options.ts';
import { fixByOption } from '../../core/problems/fix.ts';
import { quoteScript, toProperty } from '../../core/problems/wording.ts';
import { readSources } from '../../core/site/read.ts';
import { replaceStrings } from '../config/edit.ts';
import { type LoadedSite, reanalyze } from '../config/load.ts';
import { type TextEdits, toTextFile } from '../edit/files.ts';
import { refuse } from '../edit/refuse.ts';
import { type Section, toPrefix } from './request.ts';

/** Changes the `permalink` patterns that start with the section in `astro.config`. Undefined when there is none. */
export async function movePatterns(
  loaded: LoadedSite,
  section: Section,
  texts: TextEdits,
): Promise<{ loaded: LoadedSite; summary: string[] } | undefined> {
  const { project } = loaded.site;
  const [from, to] = [`${toPrefix(section.from)}/`, `${toPrefix(section.to)}/`];
  const changes: [option: string, old: string, next: string][] = [];
  const collections = new Map<string, Collection>();
  for (const [name, collection] of project.options.collections) {
    const move = (pattern: string) => {
      if (!pattern.startsWith(from) || (to.startsWith(from) && pattern.startsWith(to))) return pattern;
      const next = to + pattern.slice(from.length);
      changes.push([`collections.${name}.permalink`, pattern, next]);
      return next;
    };
    const { permalink } = collection;
    const moved =
      typeof permalink === 'object'
        ? Object.fromEntries(Object.entries(permalink).map(([locale, pattern]) => [locale, move(pattern)]))
        : permalink && move(permalink);
    collections.set(name, { ...collection, permalink: moved });
  }
  if (changes.length === 0) return undefined;

  const { root, configFile } = project.config;
  const config = toTextFile(root, configFile);
  const hasOwnRoute = changes.some(([option]) =>
    [...collections.values()].some(
      ({ name, mode }) => mode === 'own-route' && option === `collections.${name}.permalink`,
    ),
  );
  const text = hasOwnRoute
    ? undefined
    : replaceStrings(
        texts.read(config),
        changes.map(([, old, next]) => [old, next]),
      );
  if (text === undefined) {
    const edits = [...collections.values()].flatMap(({ name, permalink }) =>
      changes.some(([option]) => option === `collections.${name}.permalink`)
        ? `${toProperty(name)}: { permalink: ${typeof permalink === 'string' ? quoteScript(permalink) : JSON.stringify(permalink)} }`
        : [],
    );
    const label = `${hasOwnRoute ? 'Move the route in src/pages, and set' : 'Set'} this first, then run this again`;
    const fix = fixByOption(label, configFile, `collections: { ${edits.join(', ')} }`);
    refuse(`A URL pattern puts pages under ${from}.`, [fix], { file: configFile });
  }
  texts.write(config, text);
  const next = { ...project, options: { ...project.options, collections } };
  return {
    loaded: reanalyze(loaded, next, await readSources(next)),
    summary: changes.map(([option, , pattern]) => `\`${option}\` is now \`${pattern}\`.`),
  };
}
