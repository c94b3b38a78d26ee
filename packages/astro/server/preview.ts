import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { HookParameters } from 'astro';
import { attempt } from '../../core/basics/attempt.ts';
import { resolveSiteConfig, type SiteConfig } from '../../core/config/config.ts';
import type { FileChange } from '../../core/files/change.ts';
import type { Site } from '../../core/site/site.ts';
import { findPathError, type SitePath, toKey } from '../../core/url/path.ts';
import { interceptPreview } from '../internals/preview-server.ts';
import { type Answerer, createAnswerer } from '../server-table/answer.ts';
import { createServerTable } from '../server-table/table.ts';

/** Keeps a build's rules for `astro preview`. Without `hasRules`, the deployed site has only its refresh pages. */
export function planPreviewTable(site: Site, hasRules: boolean): FileChange[] {
  const file = locateTable(site.project.config);
  const table = hasRules
    ? createServerTable(
        site,
        site.plan.foreign.filter(({ origin }) => origin === 'host'),
      )
    : undefined;
  if (table && table.rules.length + table.outside.length > 0)
    return [{ file, content: JSON.stringify(table) }];
  return existsSync(file) ? [{ file, content: undefined }] : [];
}

/** Has `astro preview` of a static site answer with the rules of the last build, as its host will. */
export function servePreviewRedirects({
  config: settings,
  buildOutput,
}: HookParameters<'astro:config:done'>): void {
  // A server answers for itself, and Cloudflare's preview runs that host's own engine.
  if (buildOutput !== 'static' || settings.adapter?.name === '@astrojs/cloudflare') return;
  const config = resolveSiteConfig(settings);
  const readAnswerer = watchTable(locateTable(config));
  interceptPreview((request, response) => {
    const answer = readAnswerer()?.(request.url ?? '', request.headers.host);
    if (!answer || (answer.unlessLive && isBuilt(config.outDir, answer.unlessLive.path))) return false;
    // A browser would otherwise remember a 301 for this port, whatever site runs there next.
    response.setHeader('Cache-Control', 'no-store');
    const notFoundPage = join(config.outDir, '404.html');
    if (answer.location) response.writeHead(answer.status, { Location: answer.location }).end();
    else {
      response.writeHead(410, { 'Content-Type': 'text/html; charset=utf-8' });
      response.end(existsSync(notFoundPage) ? readFileSync(notFoundPage) : 'Gone\n');
    }
    return true;
  });
}

/** Reads the table again after each build, since the preview server goes on to serve the new files. */
function watchTable(file: string): () => Answerer | undefined {
  let loaded: { time: number | undefined; answerer: Answerer | undefined } | undefined;
  return () => {
    const time = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    if (!loaded || loaded.time !== time) {
      loaded = { time, answerer: attempt(() => createAnswerer(JSON.parse(readFileSync(file, 'utf8')))) };
    }
    return loaded.answerer;
  };
}

function isBuilt(outDir: string, path: SitePath): boolean {
  const stem = join(outDir, toKey(path));
  const isFile = (file: string) => attempt(() => statSync(file).isFile());
  return !findPathError(path) && [stem, `${stem}.html`, join(stem, 'index.html')].some(isFile);
}

/** Several sites may share a cache, so the file is named after the output folder. */
function locateTable({ cacheDir, outDir }: Folders): string {
  const name = createHash('sha1').update(outDir).digest('hex').slice(0, 12);
  return join(cacheDir, 'permalock', `preview-${name}.json`);
}

type Folders = Pick<SiteConfig, 'cacheDir' | 'outDir'>;
