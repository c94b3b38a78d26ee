import { type HostName, HTML_ALIASES } from '../core/config/host-names.ts';
import type { Project } from '../core/config/project.ts';
import { fixByOption } from '../core/problems/fix.ts';
import { createProblem, type Problem } from '../core/problems/problem.ts';
import { type DetectedHost, detectHostByEnvironment, detectHostByFiles, type Environment } from './detect.ts';
import { HOSTS } from './list.ts';

export interface HostChoice {
  hosts: HostName[];
  /** With `file` and `guess` the site may be deployed elsewhere, so `hosts` ends in `html` and nothing is an error. */
  by: 'option' | 'adapter' | 'environment' | 'file' | 'guess';
  /** The host that runs this build, when it reads none of the files that are written. */
  unserved?: DetectedHost | undefined;
  notes: string[];
  problems: Problem[];
}

/** The hosts to write for: by the option, the adapter, the build environment or a host's config file, else a guess. */
export function chooseHosts(project: Project, env: Environment): HostChoice {
  const { options, config } = project;
  const builder = detectHostByEnvironment(env);
  if (options.hosts) {
    const { hosts, problems } = checkNamedHosts(options.hosts, config.configFile);
    const isServed = hosts.length === 0 || hosts.some((name) => builder && isReadBy(builder.host, name));
    return { hosts, by: 'option', unserved: isServed ? undefined : builder, notes: [], problems };
  }

  // With any other adapter the site runs its own server, wherever it is built.
  if (config.adapter)
    return { hosts: [ADAPTERS.get(config.adapter) ?? 'node'], by: 'adapter', notes: [], problems: [] };

  const byFile = detectHostByFiles(config.root);
  if (builder) {
    const host = byFile && HOSTS[byFile.host].includes?.includes(builder.host) ? byFile.host : builder.host;
    return { hosts: [host], by: 'environment', notes: [], problems: [] };
  }

  const hosts: HostName[] = [byFile?.host ?? 'netlify', 'html'];
  const reason = byFile ? `because the site has ${byFile.evidence}` : 'which works on any static host';
  const note = `No \`hosts\` option: redirects are written for \`['${hosts[0]}', 'html']\`, ${reason}.`;
  return { hosts, by: byFile ? 'file' : 'guess', notes: [note], problems: [] };
}

function isReadBy(platform: HostName, name: HostName): boolean {
  const { isPortable = false, includes = [] } = HOSTS[name];
  return name === platform || isPortable || includes.includes(platform);
}

function checkNamedHosts(typed: HostName[], file: string): Pick<HostChoice, 'hosts' | 'problems'> {
  const named = typed.map((name) => (HTML_ALIASES.some((alias) => alias === name) ? 'html' : name));
  const included = new Set(named.flatMap((name) => HOSTS[name].includes ?? []));
  const hosts = [...new Set(named)].filter((name) => !included.has(name));
  const [first, second] = hosts.filter((name) => HOSTS[name].dialect);
  if (!second) return { hosts, problems: [] };
  const kept = hosts.filter((name) => name === first || !HOSTS[name].dialect);
  const problem = createProblem('option-invalid', {
    file,
    message: `\`hosts\` names \`${first}\` and \`${second}\`, which both read \`_redirects\`, each in its own way.`,
    fixes: [
      fixByOption(
        'Keep one, or leave `hosts` out so that the build environment decides',
        file,
        `hosts: [${kept.map((name) => `'${name}'`).join(', ')}]`,
      ),
    ],
  });
  return { hosts: kept, problems: [problem] };
}

const ADAPTERS = new Map<string, HostName>([
  ['@astrojs/netlify', 'netlify'],
  ['@astrojs/cloudflare', 'cloudflare'],
  ['@astrojs/vercel', 'vercel'],
]);
