import { type Command, Option } from 'commander';
import { isLive, isPage, type LockedUrl, type LockSource } from '../../core/lock/lock.ts';
import { ProblemError } from '../../core/problems/problem.ts';
import { countOf, escapeControls } from '../../core/problems/wording.ts';
import { compareText, type UrlKey } from '../../core/url/path.ts';
import { type LoadedSite, loadSite, type RootFlag } from '../config/load.ts';
import { showKey } from '../edit/old-urls.ts';
import { readBaseline } from '../history/baseline.ts';
import { findLostUrls } from '../history/lost.ts';
import { printJson, printLines } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Show the URLs added, moved, retired and lost since the merge base with a git ref.')
    .argument('[ref]', 'a branch, tag or commit', 'HEAD')
    .addOption(new Option('--markdown', 'print Markdown for a pull request').conflicts('json'))
    .option('--json', 'print { "added", "moved", "retired", "lost" }')
    .action(async (ref: string, flags: RootFlag & { markdown?: boolean; json?: boolean }) => {
      const loaded = await loadSite(terminal, flags);
      const { site } = loaded;
      const { lock: before, notes } = readBaseline(site.project.config.root, ref, site.sources.lock.urls);
      const damaged = [before, site.sources.lock].find((lock) => lock && !lock.isWritable);
      if (damaged) throw new ProblemError(damaged.problems);
      const changes = listChanges(before, loaded);
      for (const note of notes) terminal.warn(escapeControls(note));
      if (flags.json) printJson(terminal, changes);
      else if (flags.markdown) terminal.print(toMarkdown(changes));
      else printLines(terminal, toLines(changes));
    });
}

/** A page's new URL counts as its move, not also as an addition. */
function listChanges(before: LockSource | undefined, { site, hostSources }: LoadedSite): Changes {
  const changes: Changes = { lost: [], moved: [], retired: [], added: [] };
  const destinations = new Set<UrlKey | undefined>();
  const unanswered: LockedUrl[] = [];
  for (const old of before?.urls.values() ?? []) {
    const url = showKey(site, old.key);
    const answer = site.plan.resolve(url);
    // An imported URL had no answer then either, and only a build can see whether a forwarded one has.
    if (old.state === 'imported' || old.state === 'forwarded') continue;
    if (answer.kind === 'none') unanswered.push(old);
    else if (isLive(old) && answer.kind === 'gone') changes.retired.push({ url });
    else if (isLive(old) && answer.kind === 'redirect') {
      changes.moved.push({ url, to: answer.key ? showKey(site, answer.key) : answer.location });
      destinations.add(answer.key);
    }
  }
  const lost = findLostUrls(site, unanswered, hostSources.isServedByHost);
  changes.lost = lost.map(({ key }) => ({ url: showKey(site, key) }));

  // Format 1 did not list endpoints and documents, so it cannot tell which of them are new.
  const isComparable = before?.version === 1 ? isPage : isLive;
  for (const url of site.lock.values()) {
    const old = before?.urls.get(url.key);
    const isNew = isComparable(url) && !(old && isLive(old)) && site.registry.owners.has(url.key);
    if (isNew && !destinations.has(url.key)) changes.added.push({ url: showKey(site, url.key) });
  }
  for (const list of Object.values(changes)) list.sort((a, b) => compareText(a.url, b.url));
  return changes;
}

const NO_CHANGE = 'No URL was added, moved or retired.';
/** Each list is cut at this length, because a comment on a pull request holds about 65,000 characters. */
const MAX_MARKDOWN_ITEMS = 100;

function toLines(changes: Changes): string[] {
  const lines = Object.entries(changes).flatMap(([kind, list]) =>
    list.map(({ url, to }) => `${kind.padEnd(7)}  ${url}${to ? ` → ${to}` : ''}`),
  );
  return lines.length > 0 ? lines : [NO_CHANGE];
}

function toMarkdown(changes: Changes): string {
  const titles = {
    lost: 'Lost: no page, redirect or 410',
    moved: 'Moved',
    retired: 'Retired',
    added: 'Added',
  };
  const sections = (Object.keys(titles) as (keyof Changes)[]).flatMap((kind) => {
    const list = changes[kind];
    const items = list
      .slice(0, MAX_MARKDOWN_ITEMS)
      .map(({ url, to }) => `- ${toCode(url)}${to ? ` → ${toCode(to)}` : ''}`);
    if (list.length > items.length)
      items.push(`- and ${countOf(list.length - items.length, 'more', 'more')}`);
    return list.length > 0 ? `### ${titles[kind]} (${list.length})\n\n${items.join('\n')}` : [];
  });
  return ['## URL changes', ...(sections.length > 0 ? sections : [NO_CHANGE])].join('\n\n');
}

/** A URL as a Markdown code span. Backticks are percent-encoded, so that the URL cannot end the span. */
function toCode(url: string): string {
  return `\`${escapeControls(url).replaceAll('`', '%60')}\``;
}

type Changes = Record<'lost' | 'moved' | 'retired' | 'added', { url: string; to?: string }[]>;
