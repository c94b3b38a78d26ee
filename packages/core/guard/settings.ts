import type { Project } from '../config/project.ts';
import { createUrlFormat } from '../config/url-format.ts';
import type { UrlSettings } from '../lock/header.ts';
import { isLocalOnly, isPage, type LockedUrl } from '../lock/lock.ts';
import { type Fix, fixByHand } from '../problems/fix.ts';
import { createProblem, type Problem } from '../problems/problem.ts';
import { countOf } from '../problems/wording.ts';
import { createOldAddressRow, hasOldAddressRule } from '../redirects/outside/old-address.ts';
import type { RedirectPlan } from '../redirects/rule.ts';
import { textToKey } from '../url/path.ts';
import type { ReconcileInput } from './reconcile.ts';

export type SettingName = Exclude<keyof UrlSettings, 'former'>;

/** How a build's settings differ from those that the site was published with. */
export interface SettingsReview {
  old: UrlSettings | undefined;
  now: UrlSettings;
  /** The differences that nobody has been warned of yet. */
  changed: SettingName[];
  /** The lines that the lock needs after a change of `build.format`. */
  fileNames: LockedUrl[];
}

type ReviewInput = Pick<ReconcileInput, 'project' | 'registry' | 'lock' | 'committed'>;

/** `locked` are the lock's settings, and `old` the published ones, which may be newer or older than those. */
export function reviewSettings(
  locked: UrlSettings | undefined,
  old: UrlSettings | undefined,
  input: ReviewInput,
): SettingsReview {
  const now = readSettings(input.project, old);
  const fileNames = old && old.format !== now.format ? listFormerFileNames(old, input) : [];
  // Whoever committed the change to the lock has had the warning. But a stale lock may have a setting by chance.
  function isInLock(name: SettingName): boolean {
    if (locked?.[name] !== now[name]) return false;
    if (name === 'site' || name === 'base') return locked?.former?.[name] === old?.[name];
    return name !== 'format' || fileNames.every(({ key, of = key }) => input.lock.get(of)?.isFromRecord);
  }
  return { old, now, fileNames, changed: listChangedSettings(old, now).filter((name) => !isInLock(name)) };
}

/**
 * The settings to remember, after those that the site was `published` with. A `site` that is unset or on this computer
 * says nothing of where the site is published.
 */
export function readSettings({ config, urls }: Project, published: UrlSettings | undefined): UrlSettings {
  const origin = config.site && /^https?:/i.test(config.site) ? new URL(config.site).origin : undefined;
  const site = isPublicSite(origin) ? origin : (published?.site ?? origin);
  const now = { site, base: urls.base || '/', format: config.format, trailingSlash: config.trailingSlash };
  const hasMoved = published && listChangedSettings(published, now).some(isAddress);
  return { ...now, former: hasMoved ? { site: published.site, base: published.base } : published?.former };
}

export function listChangedSettings(old: UrlSettings | undefined, now: UrlSettings): SettingName[] {
  if (!old) return [];
  const names = ['site', 'base', 'format', 'trailingSlash'] as const;
  return names.filter((name) => old[name] !== now[name] && (name !== 'site' || isPublicSite(old.site)));
}

export function isPublicSite(site: string | undefined): boolean {
  return (
    !!site && !/^(?:localhost|.*\.localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/.test(new URL(site).hostname)
  );
}

/**
 * The lines that a change of `build.format` calls for. A page that was `about.html` and is now `about/index.html` gets a
 * redirect from its old file name. One that went the other way is marked, since some hosts need a rule for `/about/`.
 */
function listFormerFileNames(
  old: UrlSettings,
  { project, registry, lock, committed }: ReviewInput,
): LockedUrl[] {
  const before = createUrlFormat({ ...project.config, format: old.format }, project.locales);
  const pages = [...lock.values()].filter((url) => isPage(url) && !isLocalOnly(url, committed));
  return pages.flatMap((url): LockedUrl | [] => {
    const { key, state, file, isPinned } = url;
    const isIndex = state === 'page' && /\/index\.\w+$/.test(file ?? '');
    const owner = registry.owners.get(key);
    // A page that has moved in the same change had the old file name too. One that renders on demand had none.
    const [then, now] = [
      before.outputFile(key, isIndex),
      owner ? owner.output : project.urls.outputFile(key, isIndex),
    ];
    if (now === undefined || now === then) return [];
    if (then.endsWith('/index.html')) return url.wasFolder ? [] : { ...url, wasFolder: true };
    const fileKey = textToKey(`${key}.html`);
    return lock.has(fileKey) ? [] : { key: fileKey, state: 'moved', file, to: key, of: key, isPinned };
  });
}

/** One warning for the build that first sees other settings. It offers the row that keeps the old addresses working. */
export function describeSettingsChange(
  { old, now, changed, fileNames }: SettingsReview,
  { project, plan, redirectsFile }: { project: Project; plan: RedirectPlan; redirectsFile: string },
): Problem[] {
  if (!old) return [];
  const address = { site: changed.includes('site') ? old.site : undefined, base: old.base };
  const needsRow = changed.some(isAddress) && !hasOldAddressRule(plan, address, project.urls);
  const names = changed.filter((name) => needsRow || !isAddress(name));
  if (names.length === 0) return [];

  const fixes: Fix[] = [];
  if (needsRow) {
    const { from, to } = createOldAddressRow(address, project.urls);
    const label = `To keep the old addresses working, add this row to ${redirectsFile}`;
    fixes.push({ label, edit: { kind: 'line', file: redirectsFile, text: `${from},${to}` } });
  }
  const redirects = fileNames.filter(({ state }) => state === 'moved').length;
  const effect =
    redirects > 0
      ? ` The lock now redirects ${countOf(redirects, 'old address', 'old addresses')} with \`.html\`.`
      : '';
  const changes = names.map(
    (name) => `\`${name === 'format' ? 'build.format' : name}\` was ${old[name]} and is now ${now[name]}`,
  );
  const file = project.config.configFile;
  return [
    createProblem('settings-changed', {
      file,
      message: `${changes.join('; ')}. That changes the addresses of the site's pages.${effect}`,
      fixes: [...fixes, fixByHand('If it was not meant, undo it. This warning is shown once', { file })],
    }),
  ];
}

function isAddress(name: SettingName): boolean {
  return name === 'site' || name === 'base';
}
