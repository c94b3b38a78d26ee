import type { Command } from 'commander';
import { addToGroup } from '../../core/basics/group.ts';
import { createProblem, formatPlace, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, textToKey, toKey } from '../../core/url/path.ts';
import type { LoadedSite } from '../config/load.ts';
import { rewriteLinks } from '../edit/links.ts';
import { showKey } from '../edit/old-urls.ts';
import { type Edit, type EditFlags, runEdit } from '../edit/run.ts';
import { createWorkspace } from '../edit/workspace.ts';
import { relocatePage } from '../move/page.ts';
import { writeRedirects } from '../move/redirect.ts';
import type { MoveRequest, Moves } from '../move/request.ts';
import { relocateSection } from '../move/section.ts';
import { addEditFlags, addPublishedFlag, readPageArgument } from '../shell/arguments.ts';
import { listSome } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Change the slug unless that is done, add the 301, collapse chains and rewrite internal links.',
    )
    .argument('<from>', "the old URL, or a section such as '/news/*'")
    .argument('<to>', "the new URL, or a section such as '/articles/*'")
    .option('--note <text>', 'the reason, kept beside the redirect');
  addEditFlags(addPublishedFlag(command)).action(
    (from: string, to: string, flags: EditFlags & { note?: string; published?: boolean }) =>
      runEdit(terminal, flags, (loaded) => {
        const source = readPageArgument(command, loaded.site, from);
        const target = readPageArgument(command, loaded.site, to.replace(/\/:splat$/, '/*'));
        if (source.isSection !== target.isSection)
          command.error("error: end both URLs in '/*' to move a section, or neither");
        if (source.key === target.key) command.error(`error: '${from}' and '${to}' are the same URL`);
        const oldKey = loaded.site.registry.find(source.key)?.key ?? source.key;
        return planMove(loaded, {
          from: oldKey,
          to: target.key,
          isSection: source.isSection,
          isPublished: flags.published === true,
          note: flags.note,
        });
      }),
  );
}

async function planMove(loaded: LoadedSite, request: MoveRequest): Promise<Edit> {
  const { site } = loaded;
  const work = createWorkspace(site);
  const relocate = request.isSection ? relocateSection : relocatePage;
  const { next, moves, summary, base, expected = [] } = await relocate(loaded, request, work);
  const rules = writeRedirects({ site, next, request, moves, work });

  const movedFrom = new Map<string, SitePath[]>();
  for (const [key, path] of moves)
    addToGroup(movedFrom, next.registry.find(toKey(path))?.file ?? '', showKey(site, key));
  const links = rewriteLinks(next, work.texts, {
    movedFrom,
    redirect(path, query) {
      const isFileName = path.endsWith('.html') && site.project.config.format !== 'directory';
      const target =
        moves.get(toKey(path)) ??
        (isFileName ? moves.get(textToKey(path.slice(0, -'.html'.length))) : undefined);
      return target && site.project.urls.href(target) + (query && `?${query}`);
    },
  });
  const changes = work.listChanges();
  const done = [`Redirected ${countOf(moves.size, 'URL')}:`, ...listSome(rules)];
  const targets = [...new Set([...moves.values()].map(toKey))];
  const unseen = targets.filter(
    (key) => (next.registry.find(key) ?? { presumed: 'guessed' }).presumed === 'guessed',
  );
  const [doubted, ...others] = changes.length > 0 ? [...new Set([...expected, ...unseen])] : [];
  const more = others.length > 0 ? ` and ${countOf(others.length, 'other URL')}` : '';
  return {
    changes,
    base,
    lock: work.lock,
    keys: [...moves].flatMap(([key, path]) => [key, toKey(path)]),
    // Where a theme has the route, the lock is all that tells the other commands of the page.
    unconfirmed: expected.filter((key) => next.registry.mayExist(key)),
    caveats: doubted
      ? [
          `Only a build can confirm that the site's own route makes ${showKey(next, doubted)}${more}. The next one checks that.`,
        ]
      : [],
    summary:
      changes.length === 0
        ? ['That move is already made.']
        : [...summary, ...(rules.length > 0 ? done : []), ...links.summary],
    data: { moves: [...moves].map(([key, to]) => ({ from: showKey(site, key), to })), ...links.data },
    verify: (after) => verifyMoves(after, moves),
  };
}

function verifyMoves({ plan, registry }: Site, moves: Moves): Problem[] {
  return [...moves].flatMap(([key, path]) => {
    const answer = plan.resolve(key);
    const hasPage = registry.find(toKey(path)) !== undefined || registry.mayExist(toKey(path));
    if (answer.kind === 'redirect' && answer.key === toKey(path) && hasPage) return [];
    const rule = 'rule' in answer && hasPage ? answer.rule : undefined;
    const reason = rule
      ? `the rule in ${formatPlace(rule.place)} comes first`
      : hasPage
        ? 'its rule would not apply'
        : 'that would have no page';
    const message = `${key} would not lead to ${path}: ${reason}. Nothing was written.`;
    return [
      createProblem('edit-refused', { ...rule?.place, message, hint: 'Fix that, and run this again.' }),
    ];
  });
}
