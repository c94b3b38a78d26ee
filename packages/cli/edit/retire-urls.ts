import { groupBy } from '../../core/basics/group.ts';
import { indexEntryLines } from '../../core/lock/lock.ts';
import { ProblemError } from '../../core/problems/problem.ts';
import { keyOfSource, keyOfTarget } from '../../core/redirects/kinds.ts';
import { type Cells, parseRule } from '../../core/redirects/parse.ts';
import { toCells } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { toPath, type UrlKey } from '../../core/url/path.ts';
import { indexOrphanedUrls, showKey } from './old-urls.ts';
import { toExactCells } from './rows.ts';
import type { Workspace } from './workspace.ts';

/** What a retired URL answers, as cells of the CSV. `to` is empty for a 410. */
export type Answer = Pick<Cells, 'type' | 'note'> & { to: string };

/** Throws when `to` cannot be a target. */
export function toAnswer({ project }: Site, to: string | undefined, note: string | undefined): Answer {
  const cells = { ...toExactCells(toPath('/retired'), undefined), ...(to && { to, type: '301' }) };
  const { rule, problems } = parseRule(cells, { urls: project.urls, origin: 'csv', place: { file: '' } });
  if (!rule) throw new ProblemError(problems.map((problem) => ({ ...problem, file: undefined })));
  const parsed = toCells(rule);
  return { to: parsed.to ?? '', type: parsed.type, ...(note && { note }) };
}

/** Gives the URLs their answer, and the same to every URL that led to them. Returns all those URLs. */
export function retireUrls(site: Site, work: Workspace, keys: UrlKey[], answer: Answer): Set<UrlKey> {
  const { registry, sources } = site;
  const findOrphans = indexOrphanedUrls(site);
  const inbound = groupBy(site.rules, keyOfTarget);
  const retired = new Set<UrlKey>();
  for (const key of keys) {
    const owner = registry.find(key);
    const file = (owner?.kind === 'entry' ? owner.file : undefined) ?? work.lock.get(key)?.file;
    const earlier = owner?.kind === 'entry' ? (indexEntryLines(sources.lock.urls).get(file) ?? []) : [];
    // A copy or a twin follows its original without a row.
    const isOwnPast = (rule: Rule) =>
      rule.origin === 'frontmatter' ||
      (rule.origin === 'history' && !work.lock.get(keyOfSource(rule) ?? key)?.of);
    const others = [
      ...earlier.map((url) => url.key),
      ...(inbound.get(key) ?? []).filter(isOwnPast).flatMap((rule) => keyOfSource(rule) ?? []),
      ...findOrphans(key),
    ];
    for (const old of [key, ...others.filter((other) => !registry.find(other))]) {
      if (retired.has(old)) continue;
      retired.add(old);
      const cells = { ...toExactCells(showKey(site, old), undefined), ...answer };
      // The `redirect_from` of an entry without a page is not read, so it can stay for the day the entry comes back.
      const isInFrontMatter = work.rulesAt(old).some(({ origin }) => origin === 'frontmatter');
      if (isInFrontMatter && old !== key) work.rows.add(cells);
      else work.setRule(old, cells);
      if (old === key || work.lock.has(old))
        work.lock.set(old, { key: old, state: 'former', file: work.lock.get(old)?.file ?? file });
    }
  }
  const { to, type } = answer;
  for (const rule of [...retired].flatMap((key) => inbound.get(key) ?? [])) {
    const source = keyOfSource(rule);
    if (rule.origin === 'csv' && !(source && retired.has(source)))
      work.rows.update(rule, to ? { to } : { to, type });
  }
  return retired;
}
