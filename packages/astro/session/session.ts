import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegrationLogger, HookParameters, IntegrationResolvedRoute } from 'astro';
import type { LoaderContext } from 'astro/loaders';
import { type Build, readBuildKind } from '../../core/config/ci.ts';
import { findConfigFile } from '../../core/config/config.ts';
import type { PermalockOptions } from '../../core/config/options.ts';
import { createProject, type Project } from '../../core/config/project.ts';
import { ProblemError } from '../../core/problems/problem.ts';
import type { FoundRecords } from '../../core/site/records/find.ts';
import type { Site, Sources } from '../../core/site/site.ts';
import type { HostSources } from '../../hosts/index.ts';
import type { Marks } from '../facts/collect.ts';
import { createFailure } from './report.ts';

/** What the hooks of one Astro command share. */
export interface Session {
  command: Setup['command'];
  logger: AstroIntegrationLogger;
  config: AstroConfig;
  project: Project;
  routes: IntegrationResolvedRoute[];
  /** The kind of build. `local` for any other command. */
  build: Build;
  /** What earlier deploys published. Looked for once, before a build. */
  records: FoundRecords;
  /** By collection, as its content is loaded. */
  globs: Map<string, WatchedGlob>;
  /** For each collection of the content config. */
  loaders: Map<string, WatchedLoader>;
  /** Set once the pages of a build are written. */
  marks?: Marks | undefined;
  /** The files as they were before any page was rendered. */
  inputs?: Promise<Inputs>;
  /** The latest analysis, which the pages are rendered from. */
  site?: Promise<Site>;
}

export interface Inputs {
  sources: Sources;
  hosts: HostSources;
}

export interface WatchedLoader {
  kind: 'object' | 'function' | 'legacy';
  /** Set once an object has loaded. */
  store?: LoaderContext['store'];
  /** By entry id: the fields that Permalock reads, as the loader had them before the schema was applied. */
  fields: Map<string, Record<string, unknown>>;
}

export interface WatchedGlob {
  /** From the site's root. */
  base: string;
  patterns: string[];
  /** By file, when the collection has a `generateId`. */
  ownIds: Map<string, string>;
  store: LoaderContext['store'];
}

/** Takes the config as the last integration sees it. Throws when the options are invalid. */
export function createSession({ command, config, logger }: Setup, options: PermalockOptions): Session {
  const configFile = findConfigFile(fileURLToPath(config.root));
  try {
    const project = createProject({ ...config, configFile }, options);
    const build = readBuildKind(command === 'build' ? process.env : {});
    return {
      command,
      logger,
      config,
      project,
      routes: [],
      build,
      records: { records: [], summary: '', problems: [] },
      globs: new Map(),
      loaders: new Map(),
    };
  } catch (error) {
    throw error instanceof ProblemError ? createFailure(error.problems, config.root) : error;
  }
}

type Setup = HookParameters<'astro:config:setup'>;
