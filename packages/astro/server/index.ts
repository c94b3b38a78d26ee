import { fileURLToPath } from 'node:url';
import type { HookParameters } from 'astro';
import type { FileChange } from '../../core/files/change.ts';
import { fixByOption } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import type { Site } from '../../core/site/site.ts';
import { readHostSources } from '../../hosts/index.ts';
import { HOSTS } from '../../hosts/list.ts';
import type { HostSources } from '../../hosts/sources.ts';
import type { Session } from '../session/session.ts';
import { fillServerTable, findServerFiles, type ServerFile } from './bundle.ts';
import { createServerPlugin } from './plugin.ts';
import { planPreviewTable } from './preview.ts';

/** For the `node` host, has the build put the code that answers redirects into the adapter's server. */
export async function setUpServer(
  { project, command }: Session,
  { updateConfig }: HookParameters<'astro:config:setup'>,
): Promise<void> {
  if (command !== 'build' || !project.config.adapter) return;
  const { hosts } = await readHostSources(project, process.env);
  if (hosts.includes('node')) updateConfig({ vite: { plugins: [createServerPlugin()] } });
}

/**
 * Plans the redirect table of the built server, or of `astro preview`. Write the other hosts' files for the
 * `hostSources` that it returns: where there is no server to hold the table, refresh pages stand in for it.
 */
export function planServer(
  session: Session,
  site: Site,
  hostSources: HostSources,
): { hostSources: HostSources; changes: FileChange[]; problems: Problem[] } {
  const { hosts } = hostSources;
  const files = hosts.includes('node') ? readServerOnce(session) : [];
  if (files.length > 0) return { hostSources, changes: fillServerTable(files, site), problems: [] };

  const others = hosts.filter((name) => name !== 'node');
  const hasRules = others.some((name) => !HOSTS[name].describe(site).isPagesOnly);
  const changes = planPreviewTable(site, hasRules);
  if (others.length === hosts.length) return { hostSources, changes, problems: [] };
  const hasRedirects = site.plan.exact.length + site.plan.patterns.length > 0;
  return {
    hostSources: { ...hostSources, hosts: [...new Set([...others, 'html' as const])] },
    changes,
    problems: hasRedirects ? [describeMissingServer(site)] : [],
  };
}

/** A build plans again when the lock changes under it, and by then the placeholder has been filled. */
function readServerOnce(session: Session): ServerFile[] {
  const files = servers.get(session) ?? findServerFiles(fileURLToPath(session.config.build.server));
  servers.set(session, files);
  return files;
}

const servers = new WeakMap<Session, ServerFile[]>();

function describeMissingServer({ project: { config } }: Site): Problem {
  const cause = config.adapter
    ? `${config.adapter} left no server in the output folder`
    : 'the site has no adapter';
  return createProblem('host-fallback', {
    file: config.configFile,
    message: `The \`node\` host needs a server, and ${cause}, so refresh pages stand in.`,
    fixes: [
      fixByOption(
        "Name the site's host, or keep the refresh pages with",
        config.configFile,
        "hosts: ['html']",
      ),
    ],
  });
}
