import type { HostName } from '../../core/config/host-names.ts';
import type { Project } from '../../core/config/project.ts';
import { type Fix, fixByOption } from '../../core/problems/fix.ts';

/** The `hosts` option with one name added. `without` is the name that it replaces. */
export function fixByHost(
  label: string,
  { config, options }: Project,
  add: HostName,
  without?: HostName,
): Fix {
  const kept = (options.hosts ?? []).filter((name) => name !== without && name !== add);
  const names = [...kept, add].map((name) => `'${name}'`);
  return fixByOption(label, config.configFile, `hosts: [${names.join(', ')}]`);
}
