import { mayHaveTheme, type SiteConfig } from '../config/config.ts';
import { fixByHand } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { toKey } from '../url/path.ts';
import type { Entry } from './entry.ts';
import { createEntryProblem } from './fields.ts';

/** Entries on which Astro would fail with an error that does not say why. */
export function checkRenderable(config: SiteConfig, entries: Entry[], isInAstro: boolean): Problem[] {
  const rendered = entries.filter(({ source, isDraft }) => !isDraft && source.collection.mode === 'rendered');
  return [...checkFormats(config, rendered, isInAstro), ...checkEndings(config, rendered)];
}

/** Outside Astro only the config's own list of integrations is known, if that, so a missing one only warns. */
function checkFormats(config: SiteConfig, entries: Entry[], isInAstro: boolean): Problem[] {
  const { integrations } = config;
  if (!isInAstro && (integrations.length === 0 || mayHaveTheme(config))) return [];
  return Object.entries({ '.mdx': 'mdx', '.mdoc': 'markdoc' }).flatMap(([extension, name]) => {
    if (integrations.includes(`@astrojs/${name}`)) return [];
    const entry = entries.find(({ source }) => source.file.endsWith(extension));
    if (!entry) return [];
    return createProblem('file-unreadable', {
      file: entry.source.file,
      message: `Astro needs @astrojs/${name} to render ${extension} files.`,
      fixes: [
        { label: 'Add it', command: `npx astro add ${name}` },
        fixByHand("Or leave those files out with the collection's `pattern`", { file: config.configFile }),
      ],
      severity: isInAstro ? undefined : 'warn',
    });
  });
}

/** Unless a slash follows, Astro cuts `.html` off a path before it looks for the page. */
function checkEndings({ format, trailingSlash }: SiteConfig, entries: Entry[]): Problem[] {
  if (format === 'directory' && trailingSlash !== 'never') return [];
  return entries
    .filter(({ path }) => path && toKey(path).endsWith('.html'))
    .map((entry) =>
      createEntryProblem('slug-invalid', entry, {
        message: `Astro cannot build a page at ${entry.path}, which ends in \`.html\`.`,
        hint: "Leave `.html` out of the slug and the permalink. Under `build.format: 'file'` the page is still served with it.",
      }),
    );
}
