import type { Command } from 'commander';
import { FORGOTTEN_FILE } from '../../core/lock/forgotten.ts';
import { isLive, type LockedUrl } from '../../core/lock/lock.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { textToKey, toKey, type UrlKey } from '../../core/url/path.ts';
import { showKey } from '../edit/old-urls.ts';
import { type Edit, type EditFlags, runEdit } from '../edit/run.ts';
import { findSimilarUrls, UnknownUrlError } from '../edit/unknown.ts';
import { createWorkspace } from '../edit/workspace.ts';
import { planForgotten } from '../history/forgotten.ts';
import { toPrefix } from '../move/request.ts';
import {
  addEditFlags,
  addPublishedFlag,
  isInSection,
  readPageArgument,
  type UrlArgument,
} from '../shell/arguments.ts';
import { listSome } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

interface ForgetFlags extends EditFlags {
  note?: string;
  published?: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Drop URLs from the lock, so that they may vanish or go to another page.')
    .argument('<url...>', "a URL, or a section such as '/tags/*'")
    .option(
      '--note <text>',
      `the reason, kept in ${FORGOTTEN_FILE} so that check --against accepts the loss`,
    );
  addEditFlags(addPublishedFlag(command)).action((typed: string[], flags: ForgetFlags) =>
    runEdit(terminal, flags, ({ site }) => {
      if (flags.note?.trim() === '') command.error('error: --note needs a reason');
      return planForgetting(
        site,
        typed.map((text) => readPageArgument(command, site, text)),
        flags,
      );
    }),
  );
}

function planForgetting(site: Site, urls: UrlArgument[], { note, published }: ForgetFlags): Edit {
  const work = createWorkspace(site);
  const keys = new Set(
    urls.flatMap((url) => findLocked(site, url, { mayBeGone: note !== undefined || published })),
  );
  if (published) for (const { key, isSection } of urls) if (!isSection) keys.add(key);
  const findPage = createPageFinder(site);
  const pages = [...keys].flatMap((key) => findPage(key) ?? []);
  for (const key of keys) work.lock.delete(key);
  for (const { key, line } of pages) if (line) work.lock.set(key, line);
  // A page that takes over a retired URL would be hidden by the rule that retired it.
  const hiding = pages.flatMap(({ key }) => work.rulesAt(key)).filter(({ origin }) => origin === 'csv');
  for (const rule of hiding) work.dropRule(rule);

  const named = urls.map(({ key, isSection }) => (isSection ? textToKey(`${toPrefix(key)}/*`) : key));
  const kept = pages.map(({ key, file }) => `${showKey(site, key)}  ${file}`);
  const isLoss = keys.size > pages.length;
  return {
    changes: [...work.listChanges(), planForgotten(site.project.config.root, named, note)],
    lock: work.lock,
    keys: pages.map(({ key }) => key),
    summary: [
      ...(keys.size > 0 ? [`Forgot ${countOf(keys.size, 'URL')}:`, ...listSome([...keys])] : []),
      ...(kept.length > 0 ? ['These have a page, and are locked afresh for it:', ...listSome(kept)] : []),
      ...(hiding.length > 0 ? [`Removed ${countOf(hiding.length, 'row')} that started there.`] : []),
      ...(isLoss && !note ? ['If CI runs `check --against`, run this again with `--note` to say why.'] : []),
    ],
    data: { forgotten: [...keys] },
  };
}

/** Finds the page that is known to be at a URL now. One that only a build can see comes with the line to lock it by. */
function createPageFinder({ registry, sources }: Site) {
  const { lastBuild, lock } = sources;
  const added = new Map(lastBuild?.added.map((line) => [line.key, line]));
  const gone = new Set(lastBuild?.gone);
  return (
    key: UrlKey,
  ): { key: UrlKey; file: string | undefined; line?: LockedUrl | undefined } | undefined => {
    const owner = registry.owners.get(key);
    const line = added.get(key) ?? lock.urls.get(key);
    const isOwnLine = line && isLive(line) && (!owner || owner.file === line.file);
    if (owner && (!owner.presumed || owner.entry))
      return { key, file: owner.file, line: owner.presumed && isOwnLine ? line : undefined };
    // Without a build, a row hides such a page. The build that failed on that row has seen it.
    const isHidden = !owner && lastBuild !== undefined && !gone.has(key);
    return isOwnLine && (isHidden || added.has(key)) ? { key, file: line.file, line } : undefined;
  };
}

/** `mayBeGone`: the line is gone already, or only a deploy's record has it. */
function findLocked(site: Site, { key, isSection }: UrlArgument, { mayBeGone = false }): UrlKey[] {
  const { urls } = site.sources.lock;
  const keys = isSection
    ? [...urls.keys()].filter((other) => isInSection(other, key))
    : urls.has(key)
      ? [key]
      : [];
  if (keys.length > 0 || mayBeGone) return keys;
  const nearest = findSimilarUrls(site, key).find((path) => urls.has(toKey(path)));
  throw new UnknownUrlError(
    `The lock holds ${isSection ? 'nothing under' : 'no'} ${key}.`,
    isSection ? undefined : nearest,
  );
}
