import type { Command } from 'commander';
import { formatPlace } from '../../core/problems/problem.ts';
import { hasFragmentSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import { formatSource } from '../../core/redirects/print.ts';
import type { Rule, RuleOrigin } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { decodePart, decodePath, textToKey, toKey } from '../../core/url/path.ts';
import { loadSite, type RootFlag } from '../config/load.ts';
import { findSimilarUrls } from '../edit/unknown.ts';
import { warnOfErrors } from '../report/inventory.ts';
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
      warnOfErrors(terminal, site);
      const { lines, query, ...answer } =
        explainOutside(site, typed) ?? explainInside(site, readUrlArgument(command, site, typed));
      const locked = site.sources.lock.urls.has(textToKey(answer.url));
      if (flags.json) printJson(terminal, { ...answer, locked });
      else
        printLines(terminal, [
          `${answer.url}${query ? `?${query}` : ''}`,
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

interface Explanation extends Record<string, unknown> {
  url: string;
  kind: string;
  lines: string[];
  query?: string;
}

/** For a URL on a host that the site used to have, or outside its `base`. Undefined when no rule takes it. */
function explainOutside({ plan, project, registry }: Site, typed: string): Explanation | undefined {
  const url = URL.canParse(typed, 'https://unknown.invalid')
    ? new URL(typed, 'https://unknown.invalid')
    : undefined;
  if (!url) return undefined;
  const [host, path] = [URL.canParse(typed) ? url.host : undefined, decodePath(url.pathname)];
  // A page may be typed without the base.
  if (!host && project.urls.base !== '' && registry.find(toKey(path))) return undefined;
  const answer = plan.outside.resolve(host, path, url.search.slice(1));
  if (answer.kind === 'live' || answer.kind === 'none') return undefined;
  return explainRule(typed, answer.rule, answer.kind === 'redirect' ? answer.location : undefined);
}

function explainInside(site: Site, url: UrlArgument): Explanation {
  const anchor = url.fragment ? site.plan.fragments.find(url.key, decodePart(url.fragment)) : undefined;
  if (anchor) return explainRule(`${url.path}#${url.fragment}`, anchor.rule, anchor.location);
  return { ...explainPath(site, url), query: url.query };
}

function explainRule(url: string, rule: Rule, to: string | undefined): Explanation {
  const { status, source, origin, place, note, expires } = rule;
  const lines = [
    `${status}  ${to ?? 'Gone.'}`,
    `Because of ${ORIGINS[origin]}: ${formatPlace(place)}${source.kind === 'exact' ? '' : `, ${formatSource(source)}`}`,
    ...(hasFragmentSource(rule) ? ['The browser follows it, since a server never sees a fragment.'] : []),
    ...(note ? [`Note: ${note}`] : []),
    ...(expires ? [`Until ${expires}.`] : []),
  ];
  return { url, kind: to ? 'redirect' : 'gone', status, to, origin, ...place, note, expires, lines };
}

function explainPath(site: Site, { path, key, query }: UrlArgument): Explanation {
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
  if (answer.kind !== 'none')
    return explainRule(path, answer.rule, answer.kind === 'redirect' ? answer.location : undefined);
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
