import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../core/files/text.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';

/** How a GitHub Actions job installs a site's dependencies and runs its programs. */
export interface PackageManager {
  name: ManagerName;
  /** Where to install: the folder of the package manager's lockfile, from the top of the repository. */
  folder: string;
  /** The step that puts the package manager itself on the runner. */
  setup?: { uses: string } | { run: string };
  install: string;
  /** Goes before the name of a program in `node_modules`. It prints nothing of its own. */
  exec: string;
}

/** `folders` are the site's folder and each one above it, nearest first, from the top of the repository. */
export function detectPackageManager(top: string, folders: [string, ...string[]]): PackageManager {
  const declared = folders.map((folder) => readManifest(join(top, folder)).packageManager).find(Boolean);
  const lockFiles = folders.flatMap((folder) =>
    LOCK_FILES.map(([file, name]) => ({ name, folder, path: join(top, folder, file) })),
  );
  const found = lockFiles.filter(({ path }) => existsSync(path));
  // A site that changed its package manager may have kept the old lockfile.
  const named = LOCK_FILES.find(([, name]) => String(declared).startsWith(`${name}@`))?.[1];
  const name = named ?? found[0]?.name ?? 'npm';
  const lock = found.find((lockFile) => lockFile.name === name);
  const text = lock ? readFileSync(lock.path, 'latin1') : '';
  const common = { name, folder: lock?.folder ?? folders[0] };
  const frozen = lock ? ' --frozen-lockfile' : '';
  const corepack = 'npm install --global corepack && corepack enable';

  switch (name) {
    case 'npm':
      return { ...common, install: lock ? 'npm ci' : 'npm install', exec: 'npx --no' };
    case 'pnpm': {
      const major = PNPM_BY_LOCK_FORMAT[/^lockfileVersion: ['"]?(\d+)/m.exec(text)?.[1] ?? ''] ?? 10;
      const setup = { run: named ? corepack : `npm install --global pnpm@${major}` };
      return { ...common, setup, install: `pnpm install${frozen}`, exec: 'pnpm exec' };
    }
    case 'yarn': {
      // Yarn 2 and later write this key. Where `.yarnrc.yml` names a release, Yarn 1 hands over to it.
      const install = `yarn install${/^__metadata:/m.test(text) ? ' --immutable' : frozen}`;
      const setup = { run: named ? corepack : 'npm install --global yarn@1' };
      return { ...common, setup, install, exec: 'yarn run --silent' };
    }
    case 'bun':
      return {
        ...common,
        setup: { uses: 'oven-sh/setup-bun@v2' },
        install: `bun install${frozen}`,
        exec: 'bun run --silent',
      };
  }
}

/** The fields of a folder's `package.json` that matter here. Empty when the folder has none. */
export function readManifest(folder: string): { packageManager?: unknown; scripts?: { build?: unknown } } {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return {};
  const { text } = decodeText(readFileSync(path));
  try {
    return JSON.parse(text) ?? {};
  } catch (error) {
    const message = `${path} is not valid JSON, so the workflow cannot be written: ${(error as Error).message}`;
    const hint = 'Correct it, and run this again.';
    throw new ProblemError([
      createProblem('file-unreadable', { message: message.replace(/\s+/g, ' '), hint }),
    ]);
  }
}

const LOCK_FILES = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
] as const;

/** A newer pnpm refuses an older lockfile in CI. */
const PNPM_BY_LOCK_FORMAT: Record<string, number> = { 5: 7, 6: 8 };

type ManagerName = (typeof LOCK_FILES)[number][1];
