import { addToGroup, groupBy } from '../basics/group.ts';
import type { Project } from '../config/project.ts';
import { isListed, placeOfField } from '../content/fields.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { compareText, decodePath, toKey, type UrlKey } from '../url/path.ts';
import type { Owner, Registry } from './owner.ts';
import { isDevOnly, isIndexable, localeOf } from './page-facts.ts';

/** The errors in the `translations` option and in translation keys. */
export function checkTranslations(project: Project, registry: Registry): Problem[] {
  const problems: Problem[] = [];
  const named = new Set(groupByOption(project, registry, problems).flat());
  const keyed = [...registry.owners.values()].filter(
    (owner) => owner.entry?.translationKey && isTranslatable(project, owner) && !named.has(owner),
  );
  return problems.concat([...groupByKey(keyed).values()].flatMap((group) => findConflicts(project, group)));
}

/** Pairs translations in linear time. Every member of a group gets the same list, so all are reciprocal. */
export function pairTranslations(project: Project, registry: Registry): Map<UrlKey, Alternate[]> {
  const alternates = new Map<UrlKey, Alternate[]>();
  const pages = [...registry.owners.values()].filter((owner) => isTranslatable(project, owner));
  const order = new Map(project.locales.all.map(({ name }, index) => [name, index]));
  for (const group of groupPages(project, registry, pages)) {
    if (group.length < 2) continue;
    const list: (Alternate & { name: string })[] = [];
    for (const owner of group) {
      const { tag, name = '' } = localeOf(project, owner) ?? {};
      const isNew = tag && !list.some(({ hreflang }) => hreflang === tag);
      if (isNew && isIndexable(project, owner)) list.push({ hreflang: tag, owner, name });
    }
    list.sort((a, b) => (order.get(a.name) ?? 0) - (order.get(b.name) ?? 0) || compareText(a.name, b.name));
    const usual = list.find(({ name }) => name === project.locales.default?.name) ?? list[0];
    if (!usual || list.length < 2) continue;
    const all = [
      ...list.map(({ hreflang, owner }) => ({ hreflang, owner })),
      { hreflang: 'x-default', owner: usual.owner },
    ];
    for (const { owner } of list) alternates.set(owner.key, all);
  }
  return alternates;
}

function isTranslatable(project: Project, owner: Owner): boolean {
  return owner.kind !== 'file' && !isDevOnly(owner) && localeOf(project, owner)?.tag !== undefined;
}

function groupByKey(pages: Owner[]): Map<string | undefined, Owner[]> {
  return groupBy(pages, ({ entry }) => entry?.translationKey);
}

/** By the `translations` option, then `translationKey`, then file name, then path. Earlier members win a locale. */
function groupPages(project: Project, registry: Registry, pages: Owner[]): Owner[][] {
  const named = groupByOption(project, registry, []);
  const taken = new Set(named.flat());
  const rest = taken.size > 0 ? pages.filter((owner) => !taken.has(owner)) : pages;
  const nameOf = ({ entry }: Owner, id = entry?.localId) => `${entry?.source.collection.name}\n${id}`;

  const keyed = groupByKey(rest.filter(({ entry }) => entry?.translationKey));
  const byName = new Map<string, Owner[]>();
  for (const [key, group] of keyed) {
    // An entry with no key still joins a translation that has its file name, or names it as its key.
    for (const owner of group)
      for (const name of [nameOf(owner, key), nameOf(owner)]) byName.set(name, group);
  }
  const plain: Owner[] = [];
  for (const owner of rest) {
    if (owner.entry?.translationKey) continue;
    // A page with a fixed path pairs by that path, whatever entry it shows.
    if (owner.kind === 'entry' ? owner.entry : owner.entry?.source.isPage)
      addToGroup(byName, nameOf(owner), owner);
    else plain.push(owner);
  }
  const groups = [...new Set([...keyed.values(), ...byName.values()])];

  // Files cannot show that `blog-en/a.md` and `blog-fr/a.md` are one page, but their paths can.
  const isLoose = ([only, other]: Owner[]) =>
    !other && only?.entry && !isListed(only.entry.source) && !only.entry.translationKey;
  const pathOf = ({ key }: Owner) => project.locales.stripPrefix(key);
  const entryPaths = new Set(
    plain.length > 0 ? pages.filter(({ kind }) => kind === 'entry').map(pathOf) : [],
  );
  // A dynamic route's page with no entry, at an entry's path in another locale, is a theme's fallback copy.
  const originals = plain.filter(
    (owner) => !entryPaths.has(pathOf(owner)) || /^[^[]*\/pages\/[^[]*$/.test(owner.file),
  );
  return [...named, ...groups, ...groupBy([...groups.filter(isLoose).flat(), ...originals], pathOf).values()];
}

function groupByOption(
  { options, config, locales }: Project,
  registry: Registry,
  problems: Problem[],
): Owner[][] {
  return options.translations.map((paths) =>
    Object.entries(paths).flatMap(([name, text]) => {
      const key = toKey(decodePath(text));
      const prefixed = toKey(decodePath((locales.find(name)?.prefix ?? '') + key));
      const owner = registry.find(locales.stripPrefix(key) === key ? prefixed : key);
      if (owner || registry.mayExist(key)) return owner ?? [];
      const message = `The \`translations\` option names ${text}, where there is no page.`;
      problems.push(
        createProblem('option-invalid', { file: config.configFile, message, hint: 'Correct the path.' }),
      );
      return [];
    }),
  );
}

function findConflicts(project: Project, group: Owner[]): Problem[] {
  return [...groupBy(group, (owner) => localeOf(project, owner)?.name)].flatMap(([locale, rivals]) => {
    if (rivals.length < 2) return [];
    const related = rivals.flatMap(({ entry }) =>
      entry ? placeOfField(entry.source, 'translationKey') : [],
    );
    return createProblem('translation-conflict', {
      ...related.at(-1),
      message: `These entries in \`${locale}\` share the translation key \`${rivals[0]?.entry?.translationKey}\`:`,
      hint: 'Give all but one another `translationKey`, or set the right `lang`.',
      related,
      provisional: rivals.some(({ presumed }) => presumed) || undefined,
    });
  });
}

export interface Alternate {
  /** A language tag, or `x-default`. */
  hreflang: string;
  owner: Owner;
}
