import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import { encodePart } from '../../core/url/path.ts';
import type { HostRules, PrintContext } from '../rules/host.ts';

/** Some hosts need a file to send with a 410. That is the site's 404 page or, if it has none, a plain page of ours. */
export function planGonePage(
  rules: HostRules,
  { site, outDir }: PrintContext,
): { url: string; changes: FileChange[] } {
  const toUrl = (name: string) => encodePart(`${site.project.urls.base}/${name}`);
  if (!outDir || existsSync(join(outDir, '404.html'))) return { url: toUrl('404.html'), changes: [] };
  const file = join(outDir, '410.html');
  const hasGoneRule = [rules.leading, rules.exact, rules.patterns].some((list) => list.some(({ to }) => !to));
  return {
    url: toUrl('410.html'),
    changes: hasGoneRule && !existsSync(file) ? [{ file, content: PAGE }] : [],
  };
}

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="robots" content="noindex">
<title>Gone</title>
<p>This page has been removed.</p>
</html>
`;
