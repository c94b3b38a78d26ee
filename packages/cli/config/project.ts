import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findConfigFile, resolveSiteConfig, type SiteSettings } from '../../core/config/config.ts';
import type { PermalockOptions } from '../../core/config/options.ts';
import { createProject, OPTIONS_KEY, type Project } from '../../core/config/project.ts';
import { fixByCommand } from '../../core/problems/fix.ts';
import { createProblem, type ProblemDetails, ProblemError } from '../../core/problems/problem.ts';
import { recallSettings } from '../../core/site/last-build.ts';
import { readStarlightI18n, STARLIGHT, type StarlightStandIn } from './starlight.ts';

/** Where a site is. `configFile` is undefined when the folder has none. */
export interface SiteFolder {
  root: string;
  configFile: string | undefined;
}

/** Runs the site's config and takes Permalock's options from it. Throws a `ProblemError`. */
export async function loadProject(cwd: string, rootFlag?: string): Promise<Project> {
  const { root, configFile } = findSiteFolder(cwd, rootFlag);
  if (!configFile) {
    const hint = "Run this in the site's folder, or name that with `--root`.";
    throw toError({ message: `There is no astro.config.mjs, .js, .ts or .mts in ${root}.`, hint });
  }
  const config = await importConfig(root, configFile);
  const integrations = listIntegrations(config);
  const own = integrations.find((integration) => OPTIONS_KEY in integration);
  if (!own) {
    const fixes = [fixByCommand('Add `permalock()` to its `integrations`, or run', 'init')];
    throw toError({ file: configFile, message: 'The config does not use Permalock.', fixes });
  }
  if (config.site !== undefined && !URL.canParse(config.site)) {
    const hint = "Write it like 'https://example.com'.";
    throw toError({ file: configFile, message: '`site` is not a URL.', hint });
  }
  const i18n = config.i18n ?? readStarlightI18n(integrations);
  try {
    return createProject(
      addBuiltSettings({ ...config, root, configFile, integrations, i18n }),
      own[OPTIONS_KEY],
    );
  } catch (error) {
    throw error instanceof ProblemError ? error : explainFailure(error, configFile);
  }
}

/** An integration may set what the config leaves open, such as `site`. Commands run none, so they ask the last build. */
function addBuiltSettings(settings: SiteSettings): SiteSettings {
  const built = recallSettings(resolveSiteConfig(settings));
  return {
    ...settings,
    site: settings.site ?? built?.site,
    base: settings.base ?? built?.base,
    trailingSlash: settings.trailingSlash ?? built?.trailingSlash,
    build: { ...settings.build, format: settings.build?.format ?? built?.build?.format },
    i18n: settings.i18n ?? built?.i18n,
  };
}

/** `--root` is taken at its word. Without it, the nearest folder with a config is the site. */
export function findSiteFolder(cwd: string, rootFlag?: string): SiteFolder {
  const start = resolve(cwd, rootFlag ?? '.');
  for (let root = start; ; root = dirname(root)) {
    const configFile = findConfigFile(root);
    if (configFile) return { root: realpathSync(root), configFile };
    const isTop = root === dirname(root) || existsSync(join(root, 'package.json'));
    if (rootFlag !== undefined || isTop) return { root: start, configFile };
  }
}

/** Each import gets a URL of its own, or Node would give the config as it was before an edit. */
let imports = 0;

/** Node alone is quickest. Vite, which Astro also falls back to, reads what Node cannot. */
async function importConfig(root: string, configFile: string): Promise<UserConfig> {
  const path = join(root, configFile);
  try {
    if (!readFileSync(path, 'utf8').includes(STARLIGHT)) {
      const config = await import(`${pathToFileURL(path)}?load=${imports++}`).then(
        (module): UserConfig => module.default ?? {},
        () => undefined,
      );
      if (config && !listIntegrations(config).some(({ name }) => name === STARLIGHT)) return config;
    }
    return (await (await import('./vite.ts')).importWithVite(root, path)) ?? {};
  } catch (error) {
    throw explainFailure(error, configFile);
  }
}

function listIntegrations({ integrations = [] }: UserConfig): Integration[] {
  const all: unknown[] = [integrations].flat(Number.POSITIVE_INFINITY as 1);
  return all.filter((item): item is Integration => typeof item === 'object' && item !== null);
}

function explainFailure(error: unknown, file: string): ProblemError {
  const reason = (error instanceof Error ? error.message : String(error)).replace(/\s*\n\s*/g, ' ');
  const hint = "Correct it, and install the site's dependencies, so that Astro can load it too.";
  return toError({ file, message: `The config cannot be loaded: ${reason.slice(0, 400)}`, hint });
}

function toError(details: ProblemDetails): ProblemError {
  return new ProblemError([createProblem('option-invalid', details)]);
}

type UserConfig = Omit<SiteSettings, 'root' | 'integrations'> & { integrations?: unknown[] };
type Integration = StarlightStandIn & { [OPTIONS_KEY]?: PermalockOptions };
