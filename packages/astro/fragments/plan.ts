import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';
import type { FileChange } from '../../core/files/change.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { describeRule } from '../../core/redirects/plan/describe.ts';
import { formatSource } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import { FRAGMENT_SCRIPT } from './script.ts';
import { locateScript, printFragmentTag } from './tag.ts';

/** Adds the fragment script to each built page that has fragment rules. No other page is read or changed. */
export function planFragmentPages(
  site: Site,
  outDir: string,
): { changes: FileChange[]; problems: Problem[] } {
  const changes: FileChange[] = [];
  const problems: Problem[] = [];
  let needsScript = false;
  for (const [page, redirects] of site.plan.fragments.byPage) {
    const tag = printFragmentTag(site, page);
    const owner = site.registry.find(page);
    needsScript ||= tag !== undefined;
    if (!tag || owner?.output === undefined) continue;
    const file = join(outDir, owner.output);
    const bytes = readFileSync(file);
    changes.push({ file, content: insertTag(bytes, tag) });
    const ids = listIds(bytes.toString());
    for (const [id, { rule }] of redirects)
      if (ids.has(id)) problems.push(describeLiveAnchor(rule, id, owner.file));
  }
  if (needsScript) changes.push({ file: join(outDir, locateScript(site.project)), content: FRAGMENT_SCRIPT });
  return { changes, problems };
}

/** At the end of the body, in place of an earlier tag. Latin-1 keeps every other byte, whatever the encoding. */
function insertTag(bytes: Buffer, tag: string): Buffer {
  const html = bytes.toString('latin1').replace(/<script data-permalock-fragments=[^>]*><\/script>/, '');
  const end = /(?:<\/body>\s*)?(?:<\/html>\s*)?$/i.exec(html.slice(-200))?.[0] ?? '';
  return Buffer.from(html.slice(0, html.length - end.length) + tag + end, 'latin1');
}

function listIds(html: string): Set<string> {
  const ids = new Set<string>();
  new Parser({ onattribute: (name, value) => name === 'id' && ids.add(value) }).end(html);
  return ids;
}

function describeLiveAnchor(rule: Rule, id: string, file: string): Problem {
  return describeRule('redirect-shadows-page', rule, {
    severity: 'warn',
    message: `${formatSource(rule.source)} is not redirected, because the page that it shows has the id ${JSON.stringify(id)}.`,
    fixes: [fixByHand('Remove the row', rule.place), fixByHand('Or give that element another id', { file })],
  });
}
