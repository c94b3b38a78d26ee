import type { Command } from 'commander';
import { FORGOTTEN_FILE } from '../../core/lock/forgotten.ts';
import { countOf, formatCommand } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import { type Edit, type EditFlags, refuse, runEdit } from '../edit/run.ts';
import { findSimilarUrls } from '../edit/unknown.ts';
import { createWorkspace } from '../edit/workspace.ts';
import { planForgotten } from '../history/forgotten.ts';
import { toPrefix } from '../move/request.ts';
import { addEditFlags, isInSection, readPageArgument, type UrlArgument } from '../shell/arguments.ts';
import { listSome } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Drop URLs from the lock, so that they may vanish or go to another page.')
    .argument('<url...>', "a URL, or a section such as '/tags/*'")
    .option(
      '--note <text>',
      `the reason, kept in ${FORGOTTEN_FILE} so that check --against accepts the loss`,
    );
  addEditFlags(command).action((typed: string[], flags: EditFlags & { note?: string }) =>
    runEdit(terminal, flags, ({ site }) => {
      if (flags.note?.trim() === '') command.error('error: --note needs a reason');
      return planForgetting(
        site,
        typed.map((text) => readPageArgument(command, site, text)),
        flags.note,
      );
    }),
  );
}

function planForgetting(site: Site, urls: UrlArgument[], note: string | undefined): Edit {
  const work = createWorkspace(site);
  const keys = new Set(urls.flatMap((url) => findLocked(site, url, { mayBeGone: note !== undefined })));
  const owners = [...keys]
    .flatMap((key) => site.registry.owners.get(key) ?? [])
    .filter(({ presumed }) => !presumed);
  for (const key of keys) work.lock.delete(key);
  // A page that takes over a retired URL would be hidden by the rule that retired it.
  const hiding = owners.flatMap(({ key }) => work.rulesAt(key)).filter(({ origin }) => origin === 'csv');
  for (const rule of hiding) work.dropRule(rule);

  const named = urls.map(({ key, isSection }) => (isSection ? (`${toPrefix(key)}/*` as UrlKey) : key));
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

/** A reason can be given for a URL whose line is gone already. */
function findLocked(site: Site, { key, isSection }: UrlArgument, { mayBeGone = false }): UrlKey[] {
  const { urls } = site.sources.lock;
  const keys = isSection
    ? [...urls.keys()].filter((other) => isInSection(other, key))
    : urls.has(key)
      ? [key]
      : [];
  if (keys.length > 0 || mayBeGone) return keys;
  const nearest = findSimilarUrls(site, key).find((path) => urls.has(toKey(path)));
  const hint =
    nearest && !isSection
      ? `Did you mean ${nearest}?`
      : `See the URLs that it holds:\n  ${formatCommand('list')}`;
  refuse(`The lock holds ${isSection ? 'nothing under' : 'no'} ${key}.`, hint);
}
