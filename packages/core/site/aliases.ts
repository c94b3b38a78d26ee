import { posix } from 'node:path';
import type { Project } from '../config/project.ts';
import type { ContentFile, Entry } from '../content/entry.ts';
import { isListed } from '../content/fields.ts';
import { findFieldLine } from '../content/front-matter.ts';
import { readEntry } from '../content/read-entry.ts';
import { type Fix, fixByHand, fixByOption } from '../problems/fix.ts';
import { createProblem, formatPlace, type Place, type Problem } from '../problems/problem.ts';
import { countOf, quoteScript, toProperty, typePath } from '../problems/wording.ts';
import { parseRule } from '../redirects/parse.ts';
import type { Rule } from '../redirects/rule.ts';
import { type SitePath, toKey } from '../url/path.ts';

export interface AliasRules {
  rules: Rule[];
  /** The places of the items of `aliases`, as `formatPlace` gives them. */
  places: Set<string>;
  problems: Problem[];
}

/** `redirect_from` and `aliases`, for the entries that have a page. */
export function readAliasRules(project: Project, entries: Entry[]): AliasRules {
  const found: AliasRules = { rules: [], places: new Set(), problems: [] };
  const bare: (Place & { note: string })[] = [];
  for (const { source, path, oldUrls, isDraft } of entries) {
    if (!path || (isDraft && isListed(source))) continue;
    for (const { text, field } of oldUrls) {
      const place = { file: source.file, line: findFieldLine(source, field, text) };
      const cells = { from: resolveRelative(text, path), to: typePath(path), match: 'exact' };
      const { rule, problems } = parseRule(cells, { urls: project.urls, origin: 'frontmatter', place });
      if (rule) found.rules.push(rule);
      found.problems.push(...problems);
      if (!source.collection.fields.aliases.includes(field)) continue;
      found.places.add(formatPlace(place));
      if (rule && /^[^/.]+$/.test(text)) bare.push({ ...place, note: text });
    }
  }
  return { ...found, problems: [...found.problems, ...describeBareNames(project, bare)] };
}

/** Many tools use `aliases` for something else, so each problem that stems from it says how to turn it off. */
export function adviseOnAliases(project: Project, problems: Problem[], places: Set<string>): Problem[] {
  if (places.size === 0) return problems;
  return problems.map((problem) => {
    const isFromAlias =
      problem.code.startsWith('redirect-') &&
      [problem, ...(problem.related ?? [])].some((place) => places.has(formatPlace(place)));
    return isFromAlias
      ? createProblem(problem.code, { ...problem, fixes: [...problem.fixes, turnAliasesOff(project)] })
      : problem;
  });
}

/** The files that list old URLs, but that a collection's `pattern` leaves out, as it does Hugo's `_index.md`. */
export function checkSkippedFiles({ config, locales }: Project, content: ContentFile[]): Problem[] {
  return content.flatMap((source) => {
    const { name, mode, pattern } = source.collection;
    const entry = mode === 'skipped' ? readEntry(source, locales, []) : undefined;
    const field = entry?.isDraft ? undefined : entry?.oldUrls[0]?.field;
    if (!field) return [];
    const wider = [...pattern.filter((glob) => !glob.startsWith('!')), '!**/_!(index).*'];
    const option = `collections: { ${toProperty(name)}: { pattern: [${wider.map(quoteScript).join(', ')}] } }`;
    const isIndex = /(?:^|\/)_index\./.test(source.name) && pattern.includes('!**/_*.*');
    const place = { file: source.file, line: findFieldLine(source, field) };
    return createProblem('entry-untied', {
      ...place,
      severity: 'warn',
      message: `The \`pattern\` of \`${name}\` leaves this file out, so it has no page and its \`${field}\` do nothing.`,
      fixes: [
        ...(isIndex
          ? [
              fixByOption(
                "To make each `_index` file its folder's page, add this to the collection's options",
                config.configFile,
                option,
              ),
            ]
          : []),
        fixByHand('If it is to have no page, move its old URLs to the CSV', place),
      ],
    });
  });
}

/** `./old` and `../old` start from the folder that holds the page, as they do in Hugo. */
function resolveRelative(text: string, page: SitePath): string {
  return /^\.\.?\//.test(text) ? posix.join(posix.dirname(typePath(toKey(page))), text) : text;
}

function describeBareNames(project: Project, bare: (Place & { note: string })[]): Problem[] {
  const [first] = bare;
  if (!first) return [];
  const { note, ...place } = first;
  const others = bare.length > 1 ? ` So do ${countOf(bare.length - 1, 'other')}.` : '';
  return [
    createProblem('alias-ambiguous', {
      ...place,
      message: `The alias \`${note}\` has no slash in front, and gets a redirect from /${note}.${others}`,
      related: bare.slice(1),
      fixes: [
        turnAliasesOff(project),
        fixByHand(`If it is a path, write \`/${note}\`, or \`./${note}\` for one beside this page`, place),
      ],
    }),
  ];
}

function turnAliasesOff({ config }: Project): Fix {
  return fixByOption(
    'If `aliases` holds other names and not old URLs',
    config.configFile,
    'fields: { aliases: false }',
  );
}
