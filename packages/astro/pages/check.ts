import type { Entry } from '../../core/content/entry.ts';
import { createEntryProblem } from '../../core/content/fields.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { toKey } from '../../core/routes/path.ts';
import type { SiteConfig } from '../../core/site/config.ts';
import type { Site } from '../../core/site/site.ts';

/** Entries on which Astro would fail with an error that does not say why. */
export function checkRenderable({ project: { config }, entries }: Site): Problem[] {
  const rendered = entries.filter(({ source, isDraft }) => !isDraft && source.collection.mode === 'rendered');
  return [...checkFormats(config, rendered), ...checkEndings(config, rendered)];
}

function checkFormats({ integrations }: SiteConfig, entries: Entry[]): Problem[] {
  return Object.entries({ '.mdx': 'mdx', '.mdoc': 'markdoc' }).flatMap(([extension, name]) => {
    const entry = entries.find(({ source }) => source.file.endsWith(extension));
    if (!entry || integrations.includes(`@astrojs/${name}`)) return [];
    return createProblem('file-unreadable', {
      file: entry.source.file,
      message: `Astro needs @astrojs/${name} to render ${extension} files.`,
      hint: `Leave them out with the collection's \`pattern\`, or add it:\n  npx astro add ${name}`,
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
