import type { Command } from 'commander';
import { formatPlace } from '../../core/problems/problem.ts';
import { formatSource, formatTarget } from '../../core/redirects/print.ts';
import type { Site } from '../../core/site/site.ts';
import { compareText } from '../../core/url/path.ts';
import { loadSite, type RootFlag } from '../config/load.ts';
import { printJson, printLines } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description('List every page and redirect, one a line, each with the file that it comes from.')
    .option('--json', 'print { "urls": [...], "redirects": [...] }')
    .action(async (flags: RootFlag & { json?: boolean }) => {
      const { site } = await loadSite(terminal, flags);
      const [urls, redirects] = [listPages(site), listRedirects(site)];
      if (flags.json) return printJson(terminal, { urls, redirects });
      printLines(terminal, [
        ...urls.map(({ url, file }) => `200  ${url}  ${file}`),
        ...redirects.map(
          (rule) => `${rule.status}  ${rule.from}${rule.to ? ` → ${rule.to}` : ''}  ${formatPlace(rule)}`,
        ),
      ]);
    });
}

function listPages({ registry, sources }: Site) {
  return [...registry.owners.values()]
    .filter(({ kind, output }) => kind !== 'file' || output?.endsWith('.html'))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ key, path, kind, file, entry }) => ({
      url: path,
      kind,
      file,
      collection: kind === 'entry' ? entry?.source.collection.name : undefined,
      locale: entry?.locale?.name,
      locked: sources.lock.urls.has(key),
    }));
}

/** As the hosts get them: with chains flattened. */
function listRedirects({ plan }: Site) {
  return [...plan.exact, ...plan.patterns, ...plan.foreign].map((rule) => ({
    from: formatSource(rule.source),
    to: rule.target ? formatTarget(rule) : null,
    status: rule.status,
    origin: rule.origin,
    ...rule.place,
    note: rule.note,
    expires: rule.expires,
  }));
}
