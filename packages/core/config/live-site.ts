import { isReservedHost } from './ci.ts';
import type { Project } from './project.ts';

/** Where `deployed` says that the live site is. Undefined without that option, and for a placeholder. */
export function findLiveSite({ options: { deployed }, config }: Project): URL | undefined {
  const address = deployed === true ? config.site : deployed;
  return address && !isReservedHost(new URL(address).hostname) ? new URL(address) : undefined;
}
