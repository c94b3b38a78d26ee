import type { HostName } from '../../core/config/host-names.ts';
import type { Project } from '../../core/config/project.ts';
import { type Fix, fixByOption } from '../../core/problems/fix.ts';

/** The `hosts` option with a name added. It replaces the other names of its platform, and those of `without`'s. */
export function fixByHost(label: string, { config, options }: Project, add: HostName, without = add): Fix {
  const toPlatform = (name: HostName) => name.split('-')[0];
  const kept = (options.hosts ?? []).filter(
    (name) => ![add, without].map(toPlatform).includes(toPlatform(name)),
  );
  const names = [...kept, add].map((name) => `'${name}'`);
  return fixByOption(label, config.configFile, `hosts: [${names.join(', ')}]`);
}
