import type { Command } from 'commander';
import { fixByCommand } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf, typePath } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { followRules, rewriteLinks } from '../edit/links.ts';
import { showKey } from '../edit/old-urls.ts';
import { refuse } from '../edit/refuse.ts';
import { type Answer, retireUrls, toAnswer } from '../edit/retire-urls.ts';
import { type Edit, type EditFlags, preview, runEdit } from '../edit/run.ts';
import { takeDown } from '../edit/take-down.ts';
import { refuseUnknown, UnknownUrlError } from '../edit/unknown.ts';
import { createWorkspace } from '../edit/workspace.ts';
import {
  addEditFlags,
  addPublishedFlag,
  isInSection,
  readPageArgument,
  readUrlArgument,
  type UrlArgument,
} from '../shell/arguments.ts';
import { listSome } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

interface RetireFlags extends EditFlags {
  to?: string;
  note?: string;
  lost?: boolean;
  delete?: boolean;
  published?: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Take a page down with a redirect, or a 410. Its entry becomes a draft, unless --delete is given.',
    )
    .argument('<url>', "the URL to take down or, with --lost, a section such as '/news/*'")
    .option('--to <url>', 'where to send its visitors, on this site or another (default: answer 410 Gone)')
    .option('--delete', 'delete the file that the page is made from')
    .option('--lost', 'retire the URLs of a section that have lost their page, and leave live pages alone')
    .option('--note <text>', 'the reason, kept beside the rule');
  addEditFlags(addPublishedFlag(command)).action((typed: string, flags: RetireFlags) =>
    runEdit(terminal, flags, (loaded) => {
      const { site } = loaded;
      const url = readPageArgument(command, site, typed);
      if (url.isSection && !flags.lost)
        command.error(
          `error: retire takes one URL; add --lost for those of a section that have lost their page, or add the row ${typed},,410 to the CSV`,
        );
      const keys = flags.lost ? findLostUrls(site, url) : [findUrl(site, url, flags)];
      const target = flags.to === undefined ? undefined : readTarget(command, site, flags.to);
      if (target?.key && keys.includes(target.key))
        command.error(`error: '${typed}' cannot be redirected to itself`);
      return planRetirement(loaded, keys, toAnswer(site, target?.cell, flags.note), flags);
    }),
  );
}

function findUrl(site: Site, url: UrlArgument, { published }: RetireFlags): UrlKey {
  const { urls } = site.sources.lock;
  const key = site.registry.find(url.key)?.key ?? url.key;
  // Before the first lock, nothing remembers the URL.
  const isKnown = urls.size === 0 || urls.has(key) || site.plan.resolve(key).kind !== 'none';
  return isKnown || published ? key : refuseUnknown(site, key);
}

/** A URL whose new home is known has moved, and is not retired along with its section. */
function findLostUrls({ losses }: Site, { key, isSection }: UrlArgument): UrlKey[] {
  const named = losses.filter(({ url }) => (isSection ? isInSection(url.key, key) : url.key === key));
  if (named.length === 0)
    throw new UnknownUrlError(`No URL ${isSection ? 'under' : 'at'} ${key} is known to be lost.`);
  const lost = named.filter(({ home }) => !home).map(({ url }) => url.key);
  if (lost.length === 0)
    refuse('Each of those URLs has a new home.', [fixByCommand('Redirect them there', 'fix', '--accept')]);
  return lost;
}

/** The target as a CSV cell. One that is itself redirected for good gives way to where it leads. */
function readTarget(command: Command, site: Site, typed: string): { cell: string; key?: UrlKey } {
  const isForeign = URL.canParse(typed) && !site.project.urls.fromAbsolute(new URL(typed));
  if (isForeign) return { cell: typed };
  const url = readUrlArgument(command, site, typed);
  const answer = site.plan.resolve(url.key);
  const isLasting = answer.kind === 'redirect' && answer.status === 301 && !answer.rule.expires;
  const path = showKey(site, (isLasting && answer.key) || url.key);
  return {
    cell: typePath(path) + (url.query && `?${url.query}`) + (url.fragment && `#${url.fragment}`),
    key: toKey(path),
  };
}

function planRetirement(loaded: LoadedSite, keys: UrlKey[], answer: Answer, flags: RetireFlags): Edit {
  const { site } = loaded;
  const { to, note } = answer;
  const work = createWorkspace(site);
  const paths = keys.map((key) => showKey(site, key));
  const [owner] = keys.flatMap((key) => site.registry.find(key) ?? []);
  const options = [...(to ? ['--to', to] : []), ...(note ? ['--note', note] : [])];
  const {
    deletions = [],
    base = loaded,
    summary = [],
    caveats = [],
  } = owner
    ? takeDown(loaded, work, owner, {
        deletes: flags.delete === true,
        args: ['retire', typePath(owner.path), ...options],
      })
    : {};
  const retired = retireUrls(site, work, keys, answer);

  const after = preview(base, [...work.listChanges(), ...deletions], work.lock).site;
  const links = rewriteLinks(after, work.texts, followRules(after, retired));
  const done =
    paths.length === 1
      ? [`${paths[0]} ${to ? `redirects to ${to}` : 'answers 410 Gone'}.`]
      : [
          `${countOf(paths.length, 'URL')} ${to ? `redirect to ${to}` : 'answer 410 Gone'}:`,
          ...listSome(paths),
        ];
  return {
    changes: [...work.listChanges(), ...deletions],
    base,
    lock: work.lock,
    keys: [...retired],
    summary: [...done, ...summary, ...links.summary],
    caveats: [...caveats, ...keys.slice(0, 1).flatMap((key) => doubtTarget(after, key))],
    data: { url: paths[0], urls: paths, to: to || null, ...links.data },
    verify: (result) => keys.flatMap((key) => verifyRetired(result, key)),
  };
}

function doubtTarget(site: Site, key: UrlKey): string[] {
  const answer = site.plan.resolve(key);
  const target = answer.kind === 'redirect' ? answer.key : undefined;
  const owner = target && site.registry.find(target);
  return target && (!owner || owner.presumed === 'guessed')
    ? [`No build has shown a page at ${showKey(site, target)} yet. The next one checks that.`]
    : [];
}

function verifyRetired(site: Site, key: UrlKey): Problem[] {
  const { kind } = site.plan.resolve(key);
  if (kind === 'gone' || kind === 'redirect') return [];
  const message = `${showKey(site, key)} would ${kind === 'live' ? 'still have a page' : 'lead nowhere'}. Nothing was written.`;
  const hint = 'Check the target, and what else claims the URL.';
  return [createProblem('edit-refused', { file: site.registry.find(key)?.file, message, hint })];
}
