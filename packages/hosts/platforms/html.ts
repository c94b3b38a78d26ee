import { ALL_STATUSES, type Host } from '../rules/host.ts';

/** A host with no rules at all: every exact redirect becomes a refresh page, and a 410 needs no file. */
export const html: Host = {
  label: 'A host without redirect rules',
  isPortable: true,
  describe: () => ({
    statuses: ALL_STATUSES,
    isPagesOnly: true,
    matchesQuery: false,
    dropsQuery: true,
    mergesQuery: true,
    refusePattern: () => 'cannot match a pattern',
  }),
  print: async () => ({}),
};
