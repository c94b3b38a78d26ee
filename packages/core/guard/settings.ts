import type { Project } from '../config/project.ts';
import { createUrlFormat } from '../config/url-format.ts';
import type { UrlSettings } from '../lock/header.ts';
import { isPage, type Lock, type LockedUrl } from '../lock/lock.ts';
import type { Registry } from '../pages/owner.ts';
import { type Fix, fixByHand } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { countOf } from '../problems/wording.ts';
import { createOldAddressRow, hasOldAddressRule } from '../redirects/outside/old-address.ts';
import type { RedirectPlan } from '../redirects/rule.ts';
import { textToKey } from '../url/path.ts';
import { withLines } from './follow.ts';

export type SettingName = keyof UrlSettings;

/** The settings to remember. A `site` that is unset or on this computer says nothing of where the site is published. */
export function readSettings({ config, urls }: Project, known: UrlSettings | undefined): UrlSettings {
  const origin = config.site && new URL(config.site).origin;
  const site = origin && !isLoopback(origin) ? origin : (known?.site ?? origin);
  return { site, base: urls.base || '/', format: config.format, trailingSlash: config.trailingSlash };
}

export function listChangedSettings(old: UrlSettings | undefined, now: UrlSettings): SettingName[] {
  const names = ['site', 'base', 'format', 'trailingSlash'] as const;
  return old
    ? names.filter(
        (name) => old[name] !== now[name] && (name !== 'site' || (!!old.site && !isLoopback(old.site))),
      )
    : [];
}

/**
 * The lock after `build.format` has changed. A page that was `about.html` and is now `about/index.html` gets a
 * redirect from its old file name. One that went the other way is marked, since some hosts need a rule for `/about/`.
 */
export function addFormerFileNames(lock: Lock, old: UrlSettings, project: Project, registry: Registry): Lock {
  const before = createUrlFormat({ ...project.config, format: old.format }, project.locales);
  const lines = [...lock.values()].filter(isPage).flatMap((url): LockedUrl | [] => {
    const { key, state, file = '' } = url;
    const now = registry.owners.get(key)?.output;
    const then = before.outputFile(key, state === 'page' && /\/index\.\w+$/.test(file));
    const fileKey = textToKey(`${key}.html`);
    if (now === undefined || now === then) return [];
    if (then.endsWith('/index.html')) return { ...url, wasFolder: true };
    return lock.has(fileKey)
      ? []
      : { key: fileKey, state: 'moved', file: url.file, to: key, isPinned: url.isPinned };
  });
  return withLines(lock, lines);
}

/** One warning for the build that first sees other settings. It offers the row that keeps the old addresses working. */
export function describeSettingsChange(
  old: UrlSettings,
  now: UrlSettings,
  {
    project,
    plan,
    redirectsFile,
    fileNames,
  }: { project: Project; plan: RedirectPlan; redirectsFile: string; fileNames: number },
): Problem[] {
  const address = { site: old.site === now.site ? undefined : old.site, base: old.base };
  const isAddress = (name: SettingName) => name === 'site' || name === 'base';
  const all = listChangedSettings(old, now);
  const needsRow = all.some(isAddress) && !hasOldAddressRule(plan, address, project.urls);
  const names = all.filter((name) => needsRow || !isAddress(name));
  if (names.length === 0) return [];

  const fixes: Fix[] = [];
  if (needsRow) {
    const { from, to } = createOldAddressRow(address, project.urls);
    const label = `To keep the old addresses working, add this row to ${redirectsFile}`;
    fixes.push({ label, edit: { kind: 'line', file: redirectsFile, text: `${from},${to}` } });
  }
  const effect =
    fileNames > 0
      ? ` The lock now redirects ${countOf(fileNames, 'old address', 'old addresses')} with \`.html\`.`
      : '';
  const changes = names.map(
    (name) => `\`${name === 'format' ? 'build.format' : name}\` was ${old[name]} and is now ${now[name]}`,
  );
  const file = project.config.configFile;
  return [
    createProblem('settings-changed', {
      file,
      message: `${changes.join('; ')}. That changes the address of every page.${effect}`,
      fixes: [...fixes, fixByHand('If it was not meant, undo it. This warning is shown once', { file })],
    }),
  ];
}

function isLoopback(origin: string): boolean {
  return /^(?:localhost|.*\.localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/.test(new URL(origin).hostname);
}
