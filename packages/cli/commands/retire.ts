import type { Command } from 'commander';
import type { Entry } from '../../core/content/entry.ts';
import { isListed, toFlag } from '../../core/content/fields.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { typePath } from '../../core/problems/wording.ts';
import { keyOfSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import { type Cells, parseRule } from '../../core/redirects/parse.ts';
import { toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { rewriteLinks } from '../edit/links.ts';
import { nameField } from '../edit/relocate.ts';
import { toExactCells } from '../edit/rows.ts';
import { type Edit, type EditFlags, preview, refuse, runEdit } from '../edit/run.ts';
import { refuseUnknown } from '../edit/unknown.ts';
import { createWorkspace, type Workspace } from '../edit/workspace.ts';
import { showKey } from '../move/find.ts';
import { addEditFlags, readPageArgument, readUrlArgument } from '../shell/arguments.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Take a page down with a redirect, or a 410. Its entry becomes a draft; nothing is deleted.')
    .argument('<url>', 'the URL to take down')
    .option('--to <url>', 'where to send its visitors, on this site or another (default: answer 410 Gone)')
    .option('--note <text>', 'the reason, kept beside the rule');
  addEditFlags(command).action((typed: string, flags: EditFlags & { to?: string; note?: string }) =>
    runEdit(terminal, flags, (loaded) => {
      const { site } = loaded;
      const url = readPageArgument(command, site, typed);
      if (url.isSection)
        command.error(`error: retire takes one URL; for a section, add the row ${typed},,410 to the CSV`);
      const key = site.registry.find(url.key)?.key ?? url.key;
      const target = flags.to === undefined ? undefined : readTarget(command, site, flags.to);
      const rule = toRule(site, key, target);
      if (keyOfTarget(rule) === key) command.error(`error: '${typed}' cannot be redirected to itself`);
      return planRetirement(loaded, key, rule, flags.note);
    }),
  );
}

/** The target as a CSV cell. One that is itself redirected for good gives way to where it leads. */
function readTarget(command: Command, site: Site, typed: string): string {
  const isForeign = URL.canParse(typed) && !site.project.urls.fromAbsolute(new URL(typed));
  if (isForeign) return typed;
  const { key, query, fragment } = readUrlArgument(command, site, typed);
  const answer = site.plan.resolve(key);
  const final =
    answer.kind === 'redirect' && answer.status === 301 && !answer.rule.expires ? answer.key : undefined;
  return typePath(showKey(site, final ?? key)) + (query && `?${query}`) + (fragment && `#${fragment}`);
}

function toRule(site: Site, key: UrlKey, to: string | undefined): Rule {
  const cells = { ...toExactCells(showKey(site, key), undefined), ...(to && { to, type: '301' }) };
  const { rule, problems } = parseRule(cells, {
    urls: site.project.urls,
    origin: 'csv',
    place: { file: '' },
  });
  if (!rule) throw new ProblemError(problems.map((problem) => ({ ...problem, file: undefined })));
  return rule;
}

function planRetirement(loaded: LoadedSite, key: UrlKey, rule: Rule, note: string | undefined): Edit {
  const { site } = loaded;
  const work = createWorkspace(site);
  const { to = '', type } = toCells(rule);
  const summary = [`${showKey(site, key)} ${to ? `redirects to ${to}` : 'answers 410 Gone'}.`];
  const entry = findLiveEntry(site, key);
  if (entry) summary.push(...unpublish(entry, work));

  const file = entry?.source.file ?? work.lock.get(key)?.file;
  const keys = new Set([key, ...listOtherUrls(site, entry, key)]);
  for (const old of keys) {
    const cells: Cells = { ...toExactCells(showKey(site, old), undefined), to, type, ...(note && { note }) };
    // A draft's `redirect_from` is not read, so it can stay for the day the entry comes back.
    if (entry && work.rulesAt(old).some(({ place }) => place.file === file)) work.rows.add(cells);
    else work.setRule(old, cells);
    if (old === key || work.lock.has(old))
      work.lock.set(old, { key: old, state: 'former', file: work.lock.get(old)?.file ?? file });
  }
  for (const other of site.rules) {
    const target = keyOfTarget(other);
    if (other.origin !== 'csv' || !target || !keys.has(target) || keys.has(keyOfSource(other) as UrlKey))
      continue;
    work.rows.update(other, to ? { to } : { to, type });
  }

  const after = preview(loaded, work.listChanges(), work.lock).site;
  const links = rewriteLinks(after, work.texts, {
    redirect(path, query) {
      const answer = keys.has(toKey(path)) ? after.plan.resolve(path, query) : undefined;
      return answer?.kind === 'gone' ? null : answer?.kind === 'redirect' ? answer.location : undefined;
    },
  });
  return {
    changes: work.listChanges(),
    lock: work.lock,
    keys: [...keys],
    summary: [...summary, ...links.summary],
    data: { url: showKey(site, key), to: to || null, ...links.data },
    verify({ plan }) {
      const { kind } = plan.resolve(key);
      if (kind === 'gone' || kind === 'redirect') return [];
      const message = `${showKey(site, key)} would ${kind === 'live' ? 'still have a page' : 'lead nowhere'}. Nothing was written.`;
      return [
        createProblem('edit-refused', {
          file,
          message,
          hint: 'Check the target, and what else claims the URL.',
        }),
      ];
    },
  };
}

function findLiveEntry(site: Site, key: UrlKey): Entry | undefined {
  const owner = site.registry.find(key);
  const { urls } = site.sources.lock;
  if (!owner && !urls.has(key) && urls.size > 0 && site.plan.resolve(key).kind === 'none')
    refuseUnknown(site, key);
  const isAlwaysBuilt = owner?.kind === 'entry' ? urls.get(key)?.isDraft : owner && !owner.presumed;
  if (owner && isAlwaysBuilt) {
    const message = `${owner.path} is made from ${owner.file}, and marking that as a draft would not take it down.`;
    refuse(message, 'Delete the file or move it away, then run this again.', { file: owner.file });
  }
  return owner?.kind === 'entry' ? owner.entry : undefined;
}

function unpublish(entry: Entry, { texts }: Workspace): string[] {
  const { source } = entry;
  const usesPublished = !isListed(source) && toFlag(source.data.published) === true;
  const name = usesPublished ? 'published' : nameField(entry, 'draft');
  if (!name)
    refuse('The `fields` option turns `draft` off.', 'Delete the file, then run this again.', {
      file: source.file,
    });
  texts.setField(source, name, !usesPublished);
  const caveat = isListed(source)
    ? []
    : ["The site's own route must leave such entries out. The next build checks that."];
  return [`${source.file} now has \`${name}: ${!usesPublished}\`.`, ...caveat];
}

/** The URLs that lead to the page through its own front matter or through the lock, and so fall with it. */
function listOtherUrls({ rules, sources, registry }: Site, entry: Entry | undefined, key: UrlKey): UrlKey[] {
  const file = entry?.source.file;
  const earlier = [...sources.lock.urls.values()].filter(
    (url) => file && url.state === 'entry' && url.file === file,
  );
  const inbound = rules.filter(
    (rule) => (rule.origin === 'frontmatter' || rule.origin === 'history') && keyOfTarget(rule) === key,
  );
  return [...earlier.map((url) => url.key), ...inbound.flatMap((rule) => keyOfSource(rule) ?? [])].filter(
    (other) => !registry.find(other),
  );
}
