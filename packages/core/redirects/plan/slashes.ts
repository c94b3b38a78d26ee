import { addToGroup } from '../../basics/group.ts';
import type { UrlFormat } from '../../config/url-format.ts';
import type { Owner, Registry } from '../../pages/owner.ts';
import { toPath } from '../../url/path.ts';
import { hasVariableTarget, isForeign } from '../kinds.ts';
import { fillTarget, findSplat } from '../match.ts';
import type { Rule } from '../rule.ts';
import { invertTarget, listTokens, toTarget } from './sample.ts';
import { createTree, getTargetPrefix, type PatternRule } from './tree.ts';

/**
 * Finds the live pages that each pattern can lead to, and gives its target the trailing slash that most of them
 * have. A host cannot look that up for each request, and the wrong one costs a second hop or a 404.
 */
export function chooseTargetSlashes(
  patterns: PatternRule[],
  registry: Registry,
  urls: UrlFormat,
): TargetSlashes {
  const open = patterns.filter(hasVariableTarget);
  const reached = new Map<Rule, Owner[]>();
  const tree = createTree(open, getTargetPrefix);
  for (const owner of open.length > 0 ? registry.owners.values() : []) {
    for (const rule of tree.findForPath(owner.key)) {
      if (reached.has(rule) && !canChooseSlash(rule)) continue;
      if (canLeadTo(rule, owner.key) || canLeadToFile(rule, owner)) addToGroup(reached, rule, owner);
    }
    // A target such as `/:name.html` leads to the page `/x` by the name of its file.
    const file = owner.output === `${owner.key.slice(1)}.html` ? `/${owner.output}` : undefined;
    for (const rule of file ? tree.findForPath(file) : []) {
      if (!reached.has(rule) && canLeadToFile(rule, owner)) reached.set(rule, [owner]);
    }
  }

  const slashes: TargetSlashes = { corrected: new Map(), leadToPage: new Set(), wrongSlashPages: [] };
  for (const rule of open) {
    const owners = reached.get(rule) ?? [];
    const corrected = canChooseSlash(rule) ? chooseSlash(rule, owners, urls, slashes.wrongSlashPages) : rule;
    slashes.corrected.set(rule, corrected);
    if (owners.length > 0) slashes.leadToPage.add(corrected);
  }
  return slashes;
}

export function canLeadTo(rule: Rule, key: string): boolean {
  return Boolean(invertTarget(rule, key) ?? invertTarget(rule, `${key}/`));
}

function canLeadToFile(rule: Rule, { output }: Owner): boolean {
  const last = rule.target?.path.at(-1);
  const isToFile = output !== undefined && typeof last === 'string' && last.endsWith('.html');
  return isToFile && invertTarget(rule, `/${output}`) !== undefined;
}

/** A splat at the end brings the request's own slash, and a regex's target is used as written. */
function canChooseSlash(rule: PatternRule): boolean {
  const last = rule.target?.path.at(-1);
  const isAsWritten =
    typeof last === 'string' ? last.endsWith('.html') : last?.capture === findSplat(rule.source);
  return rule.source.kind === 'pattern' && !isAsWritten && !isForeign(rule);
}

function chooseSlash(
  rule: PatternRule,
  owners: Owner[],
  urls: UrlFormat,
  wrongSlashPages: Owner[],
): PatternRule {
  const to = fillTarget(rule, listTokens(rule.source));
  if (!to) return rule;
  const bare = toPath(to.path.replace(/\/$/, ''));
  const slashed = owners.filter(({ path }) => path.endsWith('/')).length;
  const hasSlash = owners.length > 0 ? slashed * 2 >= owners.length : urls.guessPath(bare).endsWith('/');
  for (const owner of owners) if (owner.path.endsWith('/') !== hasSlash) wrongSlashPages.push(owner);
  return { ...rule, target: toTarget({ ...to, path: hasSlash ? `${bare}/` : bare }, rule.source) };
}

export interface TargetSlashes {
  /** Each pattern whose target depends on the request, with the right slash. */
  corrected: Map<Rule, PatternRule>;
  /** The corrected patterns that can lead to a live page. */
  leadToPage: Set<Rule>;
  /** The minority whose slash differs from the one chosen. Each gets an exact rule of its own. */
  wrongSlashPages: Owner[];
}
