import { defineConfig } from 'vitest/config';

const project = (name, include, timeout) => ({
  test: { name, include, testTimeout: timeout, hookTimeout: timeout, env: { ASTRO_TELEMETRY_DISABLED: '1' } },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('unit', ['packages/**/*.test.ts'], 60_000),
      project('e2e', ['test/{build,cli,dev,hosts,model,package,release,remedies}/**/*.test.ts'], 300_000),
      // These need more than npm gives: Debian's servers and Chromium, older Astro releases, real sites' data.
      project('system', ['test/system/**/*.test.ts'], 300_000),
      project('compat', ['test/compat/**/*.test.ts'], 600_000),
      project('corpora', ['test/corpora/**/*.test.ts'], 900_000),
    ],
  },
});
