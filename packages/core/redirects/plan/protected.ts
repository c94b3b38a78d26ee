import { addToGroup } from '../../basics/group.ts';
import type { Owner, Registry } from '../../pages/owner.ts';
import { matchPath } from '../match.ts';
import type { Rule } from '../rule.ts';
import { createTree, getSourcePrefix, type PatternRule } from './tree.ts';

/** For each pattern, the live pages and files that its source matches. */
export function findProtectedUrls(patterns: PatternRule[], registry: Registry): Map<Rule, Owner[]> {
  const protectedUrls = new Map<Rule, Owner[]>();
  const tree = createTree(patterns, getSourcePrefix);
  for (const owner of patterns.length > 0 ? registry.owners.values() : []) {
    const { key } = owner;
    for (const rule of tree.findForPath(key)) {
      const { source } = rule;
      const hasSlashForm = source.kind === 'regex' && key !== '/';
      if (matchPath(source, key) || (hasSlashForm && matchPath(source, `${key}/`)))
        addToGroup(protectedUrls, rule, owner);
    }
  }
  return protectedUrls;
}
