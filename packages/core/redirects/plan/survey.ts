import type { UrlFormat } from '../../config/url-format.ts';
import { addToGroup } from '../../group.ts';
import type { Owner, Registry } from '../../pages/owner.ts';
import type { SitePath } from '../../url/path.ts';
import { isForeign, isOpenEnded } from '../kinds.ts';
import { fillTarget, findSplat, matchPath } from '../match.ts';
import type { Rule } from '../rule.ts';
import { invertTarget, listTokens, toTarget } from './sample.ts';
import { createTree, type PatternRule, stemOfSource, stemOfTarget } from './tree.ts';

/** For each pattern, the live pages and files that its source matches. */
export function findSpares(patterns: PatternRule[], registry: Registry): Map<Rule, Owner[]> {
  const spares = new Map<Rule, Owner[]>();
  const tree = createTree(patterns, stemOfSource);
  for (const owner of patterns.length > 0 ? registry.owners.values() : []) {
    const { key } = owner;
    for (const rule of tree.along(key)) {
      const { source } = rule;
      const hasSlashForm = source.kind === 'regex' && key !== '/';
      if (matchPath(source, key) || (hasSlashForm && matchPath(source, `${key}/`)))
        addToGroup(spares, rule, owner);
    }
  }
  return spares;
}

/**
 * Finds the live pages that each pattern can lead to, and gives its target the trailing slash that most of them
 * have. A host cannot look that up for each request, and the wrong one costs a second hop or a 404.
 */
export function surveyTargets(patterns: PatternRule[], registry: Registry, urls: UrlFormat): Survey {
  const open = patterns.filter(isOpenEnded);
  const reached = new Map<Rule, Owner[]>();
  const tree = createTree(open, stemOfTarget);
  for (const owner of open.length > 0 ? registry.owners.values() : []) {
    for (const rule of tree.along(owner.key)) {
      if (reached.has(rule) && !canBeStyled(rule)) continue;
      if (canLeadTo(rule, owner.key) || canLeadToFile(rule, owner)) addToGroup(reached, rule, owner);
    }
    // `/x.html` is filed under another name than its page.
    const file = owner.output === `${owner.key.slice(1)}.html` ? `/${owner.output}` : undefined;
    for (const rule of file ? tree.along(file) : []) {
      if (!reached.has(rule) && canLeadToFile(rule, owner)) reached.set(rule, [owner]);
    }
  }

  const survey: Survey = { styled: new Map(), alive: new Set(), misfits: [] };
  for (const rule of open) {
    const owners = reached.get(rule) ?? [];
    const styled = canBeStyled(rule) ? styleTarget(rule, owners, urls, survey.misfits) : rule;
    survey.styled.set(rule, styled);
    if (owners.length > 0) survey.alive.add(styled);
  }
  return survey;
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
function canBeStyled(rule: PatternRule): boolean {
  const last = rule.target?.path.at(-1);
  const isAsWritten =
    typeof last === 'string' ? last.endsWith('.html') : last?.capture === findSplat(rule.source);
  return rule.source.kind === 'pattern' && !isAsWritten && !isForeign(rule);
}

function styleTarget(rule: PatternRule, owners: Owner[], urls: UrlFormat, misfits: Owner[]): PatternRule {
  const to = fillTarget(rule, listTokens(rule.source));
  if (!to) return rule;
  const bare = to.path.replace(/\/$/, '') as SitePath;
  const slashed = owners.filter(({ path }) => path.endsWith('/')).length;
  const hasSlash = owners.length > 0 ? slashed * 2 >= owners.length : urls.guessPath(bare).endsWith('/');
  for (const owner of owners) if (owner.path.endsWith('/') !== hasSlash) misfits.push(owner);
  return { ...rule, target: toTarget({ ...to, path: hasSlash ? `${bare}/` : bare }, rule.source) };
}

export interface Survey {
  /** Each pattern whose target depends on the request, with the right slash. */
  styled: Map<Rule, PatternRule>;
  /** Those of them, as styled, that can lead to a live page. */
  alive: Set<Rule>;
  /** Pages and files that a pattern now leads to with the wrong slash. */
  misfits: Owner[];
}
