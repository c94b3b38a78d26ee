import { createHash } from 'node:crypto';
import type { Project } from '../../core/config/project.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toPath, type UrlKey } from '../../core/url/path.ts';
import { FRAGMENT_SCRIPT } from './script.ts';

/** The script's place among the bundled files. Those are cached for ever, so its name holds a hash. */
export function locateScript({ config }: Project): SitePath {
  return toPath(`${config.assets}/permalock-fragments.${DIGEST.toString('hex').slice(0, 8)}.js`);
}

/** The tag that applies a page's fragment rules, in ASCII. Undefined when it has none. `astro dev` has it inline. */
export function printFragmentTag(
  { plan, project }: Site,
  page: UrlKey,
  { isInline = false } = {},
): string | undefined {
  const rules = [...(plan.fragments.byPage.get(page) ?? [])].flatMap(([id, { rule, location, key }]) => {
    if (!location) return [];
    // A bare fragment keeps the address as it was spelt, query included, so the page is not loaded again.
    const anchor = key === page && rule.keepsQuery ? /^[^?#]*(#.*)/.exec(location)?.[1] : undefined;
    return [[id, anchor ?? location, !anchor && rule.keepsQuery]];
  });
  if (rules.length === 0) return undefined;
  const data = `data-permalock-fragments='${escapeAttribute(JSON.stringify(rules))}'`;
  if (isInline) return `<script ${data}>${FRAGMENT_SCRIPT}</script>`;
  const source = escapeAttribute(project.urls.href(locateScript(project)));
  return `<script ${data} defer src="${source}" integrity="sha256-${DIGEST.toString('base64')}"></script>`;
}

const DIGEST = createHash('sha256').update(FRAGMENT_SCRIPT).digest();

function escapeAttribute(text: string): string {
  return text.replace(/[&'<>]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}
