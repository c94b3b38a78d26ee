import { EVERYTHING, type Host } from '../rules/host.ts';

/** The site's own server, under any adapter. It has no file: the integration puts the plan into the server's bundle. */
export const node: Host = {
  label: "The site's server",
  isAlwaysPrintable: true,
  isPortable: true,
  describe: ({ project }) => ({
    ...EVERYTHING,
    matchesHostname: true,
    seesOutsideBase: true,
    ...(project.config.trailingSlash !== 'always' && { formerFolders: 'served' }),
  }),
  print: async () => ({}),
};
