import type { UrlFormat } from '../../core/config/url-format.ts';
import { fixByCommand, fixByHand } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { keyOfSource } from '../../core/redirects/kinds.ts';
import { parseRule } from '../../core/redirects/parse.ts';
import { formatSource, formatTarget } from '../../core/redirects/print.ts';
import { loadRegex } from '../../core/redirects/regex/compile.ts';
import type { Rule, Source } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { decodePath, textToKey, toKey } from '../../core/url/path.ts';
import { type FormatRow, REWRITE, type SourceCells } from '../../hosts/formats/rows.ts';

/**
 * Warns of each skipped rule that took requests from a later, imported one. Most tools stop at the first rule that
 * matches, so without `/api/*` as a proxy before it, a rule for `/*` now redirects `/api/users` too.
 */
export function findUncoveredRules(rows: FormatRow[], imported: Set<Rule>, urls: UrlFormat): Problem[] {
  const problems: Problem[] = [];
  const laterExact = new Map<string, Rule>();
  const laterPatterns: Rule[] = [];
  for (const row of rows.toReversed()) {
    if ('rule' in row) {
      const key = keyOfSource(row.rule);
      if (imported.has(row.rule) && key) laterExact.set(key, row.rule);
      else if (imported.has(row.rule) && row.rule.source.kind !== 'exact') laterPatterns.unshift(row.rule);
      continue;
    }
    const source = row.source && imported.size > 0 ? readSource(row.source, urls) : undefined;
    if (!source) continue;
    const example = writeExample(source);
    const wider =
      laterExact.get(textToKey(example)) ?? laterPatterns.find((rule) => isMatch(rule.source, example));
    // A rewrite has no condition, so a narrower rule after it never ran at all.
    const narrower = row.skipped === REWRITE ? [...laterExact.values(), ...laterPatterns] : [];
    const affected = wider ? [wider] : narrower.filter((rule) => isMatch(source, writeExample(rule.source)));
    const [first] = affected;
    if (!first) continue;
    const place = { file: first.place.file, line: row.line };
    problems.push(
      createProblem('import-differs', {
        ...place,
        message: `The skipped rule for ${row.source?.from} came first. Without it, ${countOf(affected.length, 'imported rule answers', 'imported rules answer')} its requests too:`,
        related: affected.map((rule) => ({ ...rule.place, note: formatSource(rule.source) })),
        fixes: [
          fixByHand(
            "Narrow or remove the imported rule, or keep the skipped one in the host's own file",
            place,
          ),
        ],
      }),
    );
  }
  return problems.reverse();
}

/** Warns of patterns such as `/css/:hover` to `/reference/:hover`, where that target is the very path of a page. */
export function findLiteralPatterns({ registry }: Site, imported: Set<Rule>, args: string[]): Problem[] {
  const patterns = [...imported].filter(({ source }) => source.kind === 'pattern');
  const literal = patterns.filter((rule) => {
    const target = formatTarget(rule).replace(/[?#].*/s, '');
    return /\/:/.test(target) && registry.find(toKey(decodePath(target))) !== undefined;
  });
  const [first] = literal;
  if (!first) return [];
  const byHand = fixByHand('Set the `match` column of such a row to `exact` in the redirects file');
  const byCommand = fixByCommand('Import every row as one exact path', 'import', ...args, '--exact');
  return [
    createProblem('import-differs', {
      ...first.place,
      message: `${formatSource(first.source)} was read as a pattern that takes any path in its place, but ${formatTarget(first)} is a page of that very name.`,
      related: literal.slice(1).map((rule) => ({ ...rule.place, note: formatSource(rule.source) })),
      // The flag would also turn the file's real patterns into paths.
      fixes: literal.length === patterns.length ? [byCommand, byHand] : [byHand, byCommand],
    }),
  ];
}

/** Of a regular expression that no rule here can hold, such as one with a lookahead, its plain start stands in. */
function readSource({ from, match }: SourceCells, urls: UrlFormat): Source | undefined {
  const parse = (text: string) =>
    parseRule({ from: text, match, type: '410' }, { urls, origin: 'csv', place: { file: '' } }).rule?.source;
  const start = match === 'regex' ? /^\^\/[\w/-]+/.exec(from)?.[0] : undefined;
  return parse(from) ?? (start === undefined ? undefined : parse(start));
}

/** A path that the source matches. */
function writeExample(source: Source): string {
  if (source.kind === 'exact') return source.path;
  if (source.kind === 'regex') return loadRegex(source.regex).example([]);
  return `/${source.segments.map((segment) => (segment.kind === 'text' ? segment.text : 'x')).join('/')}`;
}

function isMatch(source: Source, path: string): boolean {
  if (source.kind === 'regex') return loadRegex(source.regex).match(path) !== undefined;
  if (source.kind === 'exact') return source.query.length === 0 && toKey(source.path) === textToKey(path);
  const parts = path.split('/').filter(Boolean);
  const fixed = source.segments.filter(({ kind }) => kind !== 'splat');
  const fits =
    fixed.length < source.segments.length ? parts.length >= fixed.length : parts.length === fixed.length;
  return fits && fixed.every((segment, index) => segment.kind !== 'text' || segment.text === parts[index]);
}
