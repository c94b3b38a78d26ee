import { fixByHand, fixByOption } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { compareText } from '../../core/url/path.ts';

/** Netlify answers the URL of a static page that has capital letters with a 301 to its lower-case form. */
export function checkCapitals({ registry, project }: Site): Problem[] {
  const [first, ...others] = [...registry.owners.values()]
    .filter(({ key, output }) => output?.endsWith('.html') && /[A-Z]/.test(key))
    .sort((a, b) => compareText(a.key, b.key));
  if (!first) return [];
  const more = others.length > 0 ? `, and does the same for ${countOf(others.length, 'more page')}` : '';
  return [
    createProblem('host-changes-url', {
      file: first.file,
      message: `Netlify redirects ${first.path} to ${first.path.toLowerCase()}${more}. Links and the sitemap then take an extra hop.`,
      subjects: [first, ...others].map(({ key }) => key),
      fixes: [
        fixByHand('Give these pages lower-case URLs', { file: first.file }),
        fixByOption('Or accept the hop', project.config.configFile, "checks: { 'host-changes-url': 'off' }"),
      ],
    }),
  ];
}
