import type { HostName } from '../core/config/host-names.ts';
import type { Project } from '../core/config/project.ts';
import { createProblem, type Problem } from '../core/problems/problem.ts';
import { HOSTS } from './list.ts';

/** The hosts to write for: the option, else the adapter, else the build environment, else a guess. */
export function chooseHosts(project: Project, env: Environment): HostChoice {
  const { options, config } = project;
  if (options.hosts) return { ...checkNamedHosts(options.hosts, config.configFile), by: 'option', notes: [] };

  const fromAdapter = ADAPTERS.get(config.adapter);
  if (fromAdapter) return { hosts: [fromAdapter], by: 'adapter', notes: [], problems: [] };

  const fromEnvironment = VARIABLES.find(([name]) => env[name] && !/^(?:0|false)$/.test(env[name]));
  if (fromEnvironment) return { hosts: [fromEnvironment[1]], by: 'environment', notes: [], problems: [] };

  // A site with another adapter runs its own server, which would publish `_redirects` and not obey it.
  const hosts: HostName[] = config.adapter ? ['html'] : ['netlify', 'html'];
  const note = config.adapter
    ? `No \`hosts\` option: redirects are refresh pages. For real statuses, name the server in front of ${config.adapter}, such as \`hosts: ['nginx']\`.`
    : "No `hosts` option: redirects are written for `['netlify', 'html']`, which works on any static host.";
  return { hosts, by: 'guess', notes: [note], problems: [] };
}

function checkNamedHosts(named: HostName[], file: string): Pick<HostChoice, 'hosts' | 'problems'> {
  const included = new Set(named.flatMap((name) => HOSTS[name].includes ?? []));
  const hosts = [...new Set(named)].filter((name) => !included.has(name));
  const [first, second] = hosts.filter((name) => HOSTS[name].dialect);
  if (!second) return { hosts, problems: [] };
  const problem = createProblem('option-invalid', {
    file,
    message: `\`hosts\` names \`${first}\` and \`${second}\`, which both read \`_redirects\`, each in its own way.`,
    hint: 'Keep one, or leave `hosts` out so that the build environment decides.',
  });
  return { hosts: hosts.filter((name) => name === first || !HOSTS[name].dialect), problems: [problem] };
}

const ADAPTERS = new Map<string | undefined, HostName>([
  ['@astrojs/netlify', 'netlify'],
  ['@astrojs/cloudflare', 'cloudflare'],
  ['@astrojs/vercel', 'vercel'],
]);

const VARIABLES: [name: string, host: HostName][] = [
  ['NETLIFY', 'netlify'],
  ['CF_PAGES', 'cloudflare'],
  ['WORKERS_CI', 'cloudflare'],
  ['VERCEL', 'vercel'],
];

export type Environment = Record<string, string | undefined>;

export interface HostChoice {
  hosts: HostName[];
  by: 'option' | 'adapter' | 'environment' | 'guess';
  notes: string[];
  problems: Problem[];
}
