import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegrationLogger, HookParameters, IntegrationResolvedRoute } from 'astro';
import { findConfigFile } from '../../core/config/config.ts';
import type { PermalockOptions } from '../../core/config/options.ts';
import { createProject, type Project } from '../../core/config/project.ts';
import { ProblemError } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { createFailure } from './report.ts';

/** What the hooks of one Astro command share. */
export interface Session {
  command: Setup['command'];
  logger: AstroIntegrationLogger;
  config: AstroConfig;
  project: Project;
  routes: IntegrationResolvedRoute[];
  /** The latest analysis, which the pages are rendered from. */
  site?: Promise<Site>;
}

/** Takes the config as the last integration sees it. Throws when the options are invalid. */
export function createSession({ command, config, logger }: Setup, options: PermalockOptions): Session {
  const configFile = findConfigFile(fileURLToPath(config.root));
  try {
    const project = createProject({ ...config, configFile }, options);
    return { command, logger, config, project, routes: [] };
  } catch (error) {
    throw error instanceof ProblemError ? createFailure(error.problems, config.root) : error;
  }
}

type Setup = HookParameters<'astro:config:setup'>;
