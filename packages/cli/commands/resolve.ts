import type { Command } from 'commander';
import { formatPlace } from '../../core/problems/problem.ts';
import { keyOfTarget } from '../../core/redirects/kinds.ts';
import { formatSource } from '../../core/redirects/print.ts';
import type { RuleOrigin } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey } from '../../core/url/path.ts';
import { loadSite, type RootFlag } from '../config/load.ts';
import { findSimilarUrls } from '../edit/unknown.ts';
import { readUrlArgument, type UrlArgument } from '../shell/arguments.ts';
import { printJson, printLines } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Say what a request for a URL gets, and which file decides that. Exits with 1 when it gets nothing.',
    )
    .argument('<url>', 'a path or a whole URL, with its query if it has one')
    .option('--json', 'print the answer as JSON')
    .action(async (typed: string, flags: RootFlag & { json?: boolean }) => {
      const { site } = await loadSite(terminal, flags);
      const url = readUrlArgument(command, site, typed);
      const { lines, ...answer } = explain(site, url);
      const locked = site.sources.lock.urls.has(toKey(answer.url));
      if (flags.json) printJson(terminal, { ...answer, locked });
      else
        printLines(terminal, [
          `${answer.url}${url.query && `?${url.query}`}`,
          ...[...lines, locked ? 'In the lock.' : 'Not in the lock.'].map((line) => `  ${line}`),
        ]);
      if (answer.kind === 'none') terminal.exitCode = 1;
    });
}

const ORIGINS: Record<RuleOrigin, string> = {
  history: 'the lock, which remembers the move',
  frontmatter: 'front matter',
  csv: 'a row',
  astro: "Astro's `redirects`",
  built: 'a page that redirects',
  host: "the host's own file",
};

function explain(site: Site, { path, key, query }: UrlArgument) {
  const answer = site.plan.resolve(path, query);
  if (answer.kind === 'live') {
    const { kind, file, entry, presumed } = answer.owner;
    const alternates = (site.alternates.get(answer.owner.key) ?? []).map(({ hreflang, owner }) => ({
      hreflang,
      url: owner.path,
    }));
    const from = site.plan.exact.filter((rule) => keyOfTarget(rule) === answer.owner.key);
    const oldUrls = from.map(({ source }) => formatSource(source));
    const lines = [
      `200  ${kind === 'entry' ? `An entry of \`${entry?.source.collection.name}\`` : `A ${kind}`}, from ${file}.`,
      ...(presumed ? [presumed === 'locked' ? 'As of the last build.' : 'Expected, but not built yet.'] : []),
      ...alternates.map(({ hreflang, url }) => `Alternate (${hreflang}): ${url}`),
      ...oldUrls.map((old) => `Redirected from ${old}`),
    ];
    return { url: answer.owner.path, kind, status: 200, file, alternates, oldUrls, lines };
  }
  if (answer.kind !== 'none') {
    const { status, source, origin, place, note, expires } = answer.rule;
    const to = answer.kind === 'redirect' ? answer.location : undefined;
    const lines = [
      `${status}  ${to ?? 'Gone.'}`,
      `Because of ${ORIGINS[origin]}: ${formatPlace(place)}${source.kind === 'exact' ? '' : `, ${formatSource(source)}`}`,
      ...(note ? [`Note: ${note}`] : []),
      ...(expires ? [`Until ${expires}.`] : []),
    ];
    return { url: path, kind: answer.kind, status, to, origin, ...place, note, expires, lines };
  }
  const draft = site.entries.find((entry) => entry.isDraft && entry.path && toKey(entry.path) === key)?.source
    .file;
  const isPossible = !draft && site.registry.mayExist(key);
  const similar = findSimilarUrls(site, key);
  const lines = [
    isPossible
      ? 'No page or rule is known here. Only a build can tell whether a route makes one.'
      : '404  No page or rule.',
    ...(draft ? [`${draft} would be here, but is a draft.`] : []),
    ...similar.map((other) => `Similar: ${other}`),
  ];
  return { url: path, kind: 'none', status: isPossible ? null : 404, file: draft, similar, lines };
}
