import { normalize } from 'node:path';
import type { Entry } from '../../core/content/entry.ts';
import { createProblem } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { ownFile } from '../internals/own-file.ts';
import { reloadModules } from '../internals/reload-modules.ts';
import type { VitePlugin } from '../internals/vite-types.ts';
import { createCompiler } from '../pages/compile.ts';
import { MODULE_PREFIX, moduleId, parseModuleId } from '../pages/module-ids.ts';
import { createRuntimeTable, listRuntimeRules } from '../runtime/table.ts';
import { getSite } from '../session/analyze.ts';
import { createFailure } from '../session/report.ts';
import { listRoutes } from '../session/routes.ts';
import type { Session } from '../session/session.ts';
import { describeStore, watchGlobs } from './globs.ts';
import { ignoreLayoutFields } from './layout-field.ts';
import { watchLoaders } from './loaders.ts';
import { hashFrontMatter, printComponents, printEntries, printJson, printSources } from './modules.ts';

export function createVitePlugins(session: Session): VitePlugin[] {
  const listed = [...session.project.options.collections.values()]
    .filter(({ permalink }) => permalink !== undefined)
    .map(({ name }) => name);
  const plugins = [
    serveModules(session, listed),
    useNativeRegex(),
    watchGlobs(session),
    watchLoaders(session),
  ];
  return listed.length > 0 ? [...plugins, ignoreLayoutFields(session)] : plugins;
}

function useNativeRegex(): VitePlugin {
  const compiler = ownFile('core/redirects/regex/compile.js');
  const code = `export * from ${JSON.stringify(ownFile('astro/runtime/native-regex.js'))};`;
  return {
    name: 'astro-permalock:native-regex',
    enforce: 'pre',
    load: {
      filter: { id: /\/regex\/compile\.js/ },
      handler: (id) => (id.split('?')[0] === compiler ? code : undefined),
    },
  };
}

function serveModules(session: Session, listed: string[]): VitePlugin {
  const compile = createCompiler(session.config);
  const compiledFiles = new Set<string>();
  // Vite 6 ignores hook filters, so each handler checks again.
  const filter = { id: new RegExp(MODULE_PREFIX) };
  return {
    name: 'astro-permalock:modules',
    configureServer(server) {
      // An edit to a body changes no URL, so no new analysis announces it.
      server.watcher.on('change', (path) => {
        if (compiledFiles.has(normalize(path))) reloadModules(server, moduleId('entries'));
      });
    },
    resolveId: { filter, handler: (id) => (id.startsWith(MODULE_PREFIX) ? `\0${id}` : undefined) },
    load: {
      filter,
      async handler(id, options) {
        if (!id.startsWith(`\0${MODULE_PREFIX}`)) return undefined;
        const { kind, collection } = parseModuleId(id);
        if (!options?.ssr) {
          if (kind === 'table') session.logger.warn(CLIENT_WARNING);
          return 'export default undefined;';
        }
        if (kind === 'sources') return printSources(listed);
        const site = await getSite(session);
        if (kind === 'table')
          return toModule(printJson(createRuntimeTable(site, listDynamicRoutes(session))));
        if (kind === 'rules') return toModule(printJson(listRuntimeRules(site)));

        const { isDefined, files } = describeStore(session, collection);
        const entries = listPageEntries(site, collection).filter(({ source }) => !files.has(source.file));
        if (kind === 'components') return printComponents(entries);
        for (const { source } of entries) compiledFiles.add(source.diskPath);
        const resolveImage = async (image: string, { source }: Entry) => {
          const found =
            (await this.resolve(`./${image}`, source.diskPath)) ??
            (await this.resolve(image, source.diskPath));
          if (found) return found.id;
          const message = `The image ${image} does not exist.`;
          const hint = 'Give its path from this file, or from the public folder with a leading slash.';
          const problem = createProblem('file-unreadable', { file: source.file, message, hint });
          throw createFailure([problem], session.config.root);
        };
        const revision = session.config.experimental.incrementalBuild ? hashFrontMatter(site) : undefined;
        return toModule(
          await printEntries(entries, { name: collection, isDefined, revision, compile, resolveImage }),
        );
      },
    },
  };
}

const CLIENT_WARNING =
  'Browser code imports astro-permalock/runtime, whose lookups work only on the server. Pass it their results as props.';

/** The empty map spares Vite from making one for megabytes of data. */
function toModule(code: string) {
  return { code, map: { mappings: '' } };
}

function listPageEntries({ registry }: Site, collection: string): Entry[] {
  return [...registry.owners.values()].flatMap(({ kind, entry }) =>
    kind === 'entry' && entry?.source.collection.name === collection ? entry : [],
  );
}

function listDynamicRoutes(session: Session): string[] {
  return listRoutes(session).flatMap(({ matcher, type, pattern }) =>
    matcher && type === 'page' ? pattern : [],
  );
}
