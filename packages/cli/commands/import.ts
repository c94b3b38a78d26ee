import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { UrlFormat } from '../../core/config/url-format.ts';
import { type EditFlags, refuse, runEdit } from '../edit/run.ts';
import { openInput } from '../importers/input.ts';
import { planRuleImport } from '../importers/plan-rules.ts';
import { planUrlImport } from '../importers/plan-urls.ts';
import { FORMAT_NAMES, type FormatName, readImport } from '../importers/read.ts';
import { addEditFlags } from '../shell/arguments.ts';
import type { Terminal } from '../shell/terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      "Add another tool's redirects to the CSV, or lock an old site's URLs and propose their targets.",
    )
    .argument(
      '<file>',
      '_redirects, netlify.toml, vercel.json, .htaccess, a CSV export, a sitemap or a list of URLs',
    )
    .addOption(new Option('--format <name>', 'the format, if it is not recognised').choices(FORMAT_NAMES))
    .option('--old-site <origin>', "take URLs on this origin as the site's own", readHost);
  addEditFlags(command).action(
    (file: string, flags: EditFlags & { format?: FormatName; oldSite?: string }) => {
      const input = openInput(resolve(terminal.cwd, file), file);
      return runEdit(terminal, flags, ({ site }) => {
        const urls = adoptHost(site.project.urls, flags.oldSite);
        const read = readImport(input, { file, urls, origin: 'csv' }, flags.format);
        if (('urls' in read ? read.urls : read.rows).length === 0) {
          refuse(
            `Read as ${read.format}, the file holds no rule or URL.`,
            'Export it again, or name its `--format`.',
            { file },
          );
        }
        return 'urls' in read
          ? planUrlImport(site, read.format, read.urls, urls)
          : planRuleImport(site, file, read.format, read.rows);
      });
    },
  );
}

function readHost(typed: string): string {
  const address = typed.includes('://') ? typed : `https://${typed}`;
  if (!URL.canParse(address)) throw new InvalidArgumentError('Write it like https://old.example.');
  return new URL(address).host;
}

function adoptHost(urls: UrlFormat, host: string | undefined): UrlFormat {
  return {
    ...urls,
    fromAbsolute: (url) => (url.host === host ? urls.fromHref(url.pathname) : urls.fromAbsolute(url)),
  };
}
