import type { Command } from 'commander';
import { formatPlace } from '../../core/problems/problem.ts';
import { formatSource, formatTarget } from '../../core/redirects/print.ts';
import type { Site } from '../../core/site/site.ts';
import { loadSite, type RootFlag } from '../config/load.ts';
import { listRules, listUrls, warnOfErrors } from '../report/inventory.ts';
import { printJson, printLines } from '../shell/output.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'List every page, endpoint, document and redirect, one a line, each with the file that it comes from.',
    )
    .option('--json', 'print { "urls": [...], "redirects": [...] }')
    .action(async (flags: RootFlag & { json?: boolean }) => {
      const { site } = await loadSite(terminal, flags);
      warnOfErrors(terminal, site);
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

function listPages(site: Site) {
  return listUrls(site).map(({ key, path, kind, file, entry }) => ({
    url: path,
    kind,
    file,
    collection: kind === 'entry' ? entry?.source.collection.name : undefined,
    locale: entry?.locale?.name,
    locked: site.sources.lock.urls.has(key),
  }));
}

function listRedirects(site: Site) {
  return listRules(site).map((rule) => ({
    from: formatSource(rule.source),
    to: rule.target ? formatTarget(rule) : null,
    status: rule.status,
    origin: rule.origin,
    ...rule.place,
    note: rule.note,
    expires: rule.expires,
  }));
}
