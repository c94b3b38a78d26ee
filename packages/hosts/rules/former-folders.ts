import type { Owner } from '../../core/pages/owner.ts';
import type { Site } from '../../core/site/site.ts';
import { compareText, encodePart } from '../../core/url/path.ts';
import type { Abilities, PatternHostRule } from './host.ts';
import { UNPROTECTED } from './outside.ts';
import { printRegex, type RegexNode, raw } from './regex.ts';
import { toWireRegex } from './spellings.ts';

/**
 * After `build.format` has gone from `directory` to `file`, `/about/` is the same URL as before to the plan, but most
 * hosts no longer find a file for it. One rule takes many such pages: `/(about|blog/a)/` to `/$1.html`.
 */
export function listFormerFolderRules(
  { formerFolderPages, project }: Site,
  can: Abilities,
): PatternHostRule[] {
  if (can.formerFolders !== 'to-page' && can.formerFolders !== 'to-file') return [];
  const start = `${project.urls.base}/`;
  // A page whose own URL ends in a slash would be redirected to itself.
  const isToPage = can.formerFolders === 'to-page' && project.config.trailingSlash !== 'always';
  const path = [encodePart(start), { capture: 1 }, ...(isToPage ? [] : ['.html'])];
  const to = { origin: '', path, query: [], fragment: [] };
  return splitByLength(formerFolderPages).map((names) => {
    const nodes: RegexNode[] = [
      { kind: 'text', text: start },
      { kind: 'group', capture: 1, alternatives: names.map((text) => [{ kind: 'text', text }]) },
      raw('/(?:index\\.html)?'),
    ];
    const regex = printRegex(nodes);
    const rule: PatternHostRule['rule'] = {
      source: { kind: 'regex', regex, query: [] },
      target: undefined,
      status: 301,
      keepsQuery: true,
      origin: 'history',
      place: { file: project.config.configFile },
    };
    return { ...UNPROTECTED, isFormerFolder: true, rule, status: 301, to, variants: [{ regex, nodes, to }] };
  });
}

function splitByLength(pages: Owner[]): string[][] {
  const lists: string[][] = [];
  let length = Infinity;
  for (const name of pages.map(({ key }) => key.slice(1)).sort(compareText)) {
    const own = toWireRegex(name).length + 1;
    if (length + own > MAX_LENGTH) {
      lists.push([]);
      length = 0;
    }
    lists.at(-1)?.push(name);
    length += own;
  }
  return lists;
}

/** Vercel and nginx take about 4,000 characters for a rule. */
const MAX_LENGTH = 3000;
