import type { Command } from 'commander';
import { FORGOTTEN_FILE } from '../../core/lock/forgotten.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { textToKey, toKey, type UrlKey } from '../../core/url/path.ts';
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
  const owners = [...keys]
    .flatMap((key) => site.registry.owners.get(key) ?? [])
    .filter(({ presumed, entry }) => !presumed || entry);
  for (const key of keys) work.lock.delete(key);
  // A page that takes over a retired URL would be hidden by the rule that retired it.
  const hiding = owners.flatMap(({ key }) => work.rulesAt(key)).filter(({ origin }) => origin === 'csv');
  for (const rule of hiding) work.dropRule(rule);

  const named = urls.map(({ key, isSection }) => (isSection ? textToKey(`${toPrefix(key)}/*`) : key));
  const kept = owners.map(({ path, file }) => `${path}  ${file}`);
  const isLoss = keys.size > owners.length;
  return {
    changes: [...work.listChanges(), planForgotten(site.project.config.root, named, note)],
    lock: work.lock,
    keys: owners.map(({ key }) => key),
    summary: [
      ...(keys.size > 0 ? [`Forgot ${countOf(keys.size, 'URL')}:`, ...listSome([...keys])] : []),
      ...(kept.length > 0 ? ['These have a page, and are locked afresh for it:', ...listSome(kept)] : []),
      ...(hiding.length > 0 ? [`Removed ${countOf(hiding.length, 'row')} that started there.`] : []),
      ...(isLoss && !note ? ['If CI runs `check --against`, run this again with `--note` to say why.'] : []),
    ],
    data: { forgotten: [...keys] },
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
