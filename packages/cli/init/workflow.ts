import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findRootInRepo } from '../../core/files/git.ts';

/** A GitHub Actions workflow for the site, and where it goes: at the top of the repository. */
export function planWorkflow(root: string): { file: string; content: string } {
  const folder = findRootInRepo(root) ?? '';
  const top = resolve(root, folder.replace(/[^/]+/g, '..'));
  const manager = MANAGERS.find(([lockFile]) => [root, top].some((dir) => existsSync(join(dir, lockFile))));
  const [lockFile = '', install = 'npm install'] = manager ?? [];
  const installsAtTop = folder !== '' && manager !== undefined && !existsSync(join(root, lockFile));
  // A folder's name is data: quoted for YAML, and with no `${{` for the runner to evaluate.
  const directory = JSON.stringify(folder.replace(/\/$/, '').replaceAll('${{', `\${{ '\${{' }}`));
  const lines = [
    'name: Permalinks',
    '',
    'on: pull_request',
    '',
    'permissions:',
    '  contents: read',
    '',
    'jobs:',
    '  check:',
    '    runs-on: ubuntu-latest',
    ...(folder ? ['    defaults:', '      run:', `        working-directory: ${directory}`] : []),
    '    steps:',
    '      - uses: actions/checkout@v4',
    '        with:',
    '          fetch-depth: 0',
    '      - uses: actions/setup-node@v4',
    '        with:',
    '          node-version: 22',
    `      - run: ${install}`,
    ...(installsAtTop ? ['        working-directory: .'] : []),
    '      - name: Check that every published URL still works',
    '        run: npx --no permalock check --against "origin/$GITHUB_BASE_REF"',
    '      - name: List the URLs that change',
    '        if: success() || failure()',
    '        run: npx --no permalock diff "origin/$GITHUB_BASE_REF" --markdown >> "$GITHUB_STEP_SUMMARY"',
  ];
  return { file: join(top, '.github/workflows/permalock.yml'), content: `${lines.join('\n')}\n` };
}

const MANAGERS: [lockFile: string, install: string][] = [
  ['pnpm-lock.yaml', 'corepack enable && pnpm install --frozen-lockfile'],
  ['yarn.lock', 'corepack enable && yarn install'],
  ['bun.lock', 'npx bun install --frozen-lockfile'],
  ['package-lock.json', 'npm ci'],
];
