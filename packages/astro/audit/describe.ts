import type { ProblemCode } from '../../core/problems/codes.ts';
import { suggestName } from '../../core/problems/nearest.ts';
import { formatPlace } from '../../core/problems/problem.ts';
import { formatCommand } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { decodePath, toKey } from '../../core/url/path.ts';
import { createPathMatcher } from '../../core/url/similar.ts';
import type { PageFacts } from '../html/page.ts';
import type { Fault } from './judge.ts';

/** The code under which a fault is reported. Undefined when it is no problem in that role. */
export function toProblemCode({ lock }: Site, role: Role, fault: Fault): ProblemCode | undefined {
  if (role !== 'link') return fault.kind === 'fragment' ? undefined : `broken-${role}`;
  if (fault.kind === 'fragment') return 'broken-fragment';
  if (fault.kind !== 'redirect') return 'broken-link';
  // Temporary redirects and short links to other sites, such as `/chat`, exist to be linked to.
  const isPermanent = fault.status === 301 || fault.status === 308;
  const isShortLink = fault.key === undefined && !lock.has(toKey(fault.path));
  return isPermanent && !isShortLink ? 'link-via-redirect' : undefined;
}

/** Words a fault: `what` follows the link in a sentence. */
export function createDescriber(site: Site, facts: ReadonlyMap<string, PageFacts>): Describer {
  const { urls } = site.project;
  let findSimilar: ReturnType<typeof createPathMatcher> | undefined;
  return (fault, isInMarkdown) => {
    switch (fault.kind) {
      case 'none': {
        findSimilar ??= createPathMatcher([...site.registry.owners.values()].map(({ path }) => path));
        const [similar] = findSimilar(fault.path);
        const hint = similar ? `Did you mean ${urls.href(similar)}?` : 'Correct it, or remove it.';
        return { what: 'leads to no page or file', hint };
      }
      case 'gone':
        return {
          what: `leads to a URL that was retired at ${formatPlace(fault.rule.place)}`,
          hint: 'Point it at another page, or remove it.',
        };
      case 'base':
        return { what: `lacks the site's base, ${urls.base}`, hint: `Write ${urls.href(fault.owner.path)}.` };
      case 'redirect':
        return {
          what: `is redirected to ${fault.location}`,
          hint: `Point it at the final URL${isInMarkdown ? `, or run:\n  ${formatCommand('fix')}` : '.'}`,
        };
      case 'fragment': {
        const ids = facts.get(fault.owner.output ?? '')?.ids ?? [];
        const nearest = suggestName(
          decodePath(fault.hash).slice(1),
          ids.map((id) => `#${id}`),
        );
        return {
          what: `names a fragment that ${fault.owner.path} lacks`,
          hint: nearest ?? 'Correct it, or restore the heading.',
        };
      }
    }
  };
}

export type Role = 'link' | 'canonical' | 'hreflang';
type Describer = (fault: Fault, isInMarkdown: boolean) => { what: string; hint: string };
