import { existsSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { parse, stringify } from 'yaml';
import { attempt } from '../../core/basics/attempt.ts';
import { findRootInRepo } from '../../core/files/git.ts';
import { detectPackageManager, readManifest } from './package-manager.ts';

/** A GitHub Actions workflow that builds and checks the site. */
export function printWorkflow(root: string): string {
  const { top, folders } = locateSite(root);
  const [folder] = folders;
  const job = {
    'runs-on': 'ubuntu-latest',
    ...(folder !== '.' && { defaults: { run: { 'working-directory': escapeExpressions(folder) } } }),
    steps: listSteps(top, folders),
  };
  const sections = [
    { name: folder === '.' ? 'Permalinks' : escapeExpressions(`Permalinks (${folder})`) },
    { on: { push: { branches: ['**'] }, pull_request: null } },
    { permissions: { contents: 'read' } },
    { jobs: { check: job } },
  ];
  const style = { lineWidth: 0, nullStr: '', singleQuote: true };
  return [HEADER, ...sections.map((section) => stringify(section, style))].join('\n');
}

const HEADER = `# Checks that every published URL still works. It deploys nothing, so its build counts as a preview.
# If the build needs secrets, such as a CMS token, add them to the \`env\` of the build step.
`;

/** A push to the default branch is compared with the commit before it, unless a forced push removed that. */
const FIND_BASE = `base="origin/$BRANCH"
if [ "$GITHUB_REF" = "refs/heads/$BRANCH" ] && git cat-file -e "$BEFORE^{commit}" 2>/dev/null; then
  base="$BEFORE"
fi
echo "BASE=$base" >> "$GITHUB_ENV"
`;

function listSteps(top: string, folders: [string, ...string[]]): object[] {
  const manager = detectPackageManager(top, folders);
  const hasBuildScript = readManifest(join(top, folders[0])).scripts?.build !== undefined;
  const versionFile = folders
    .flatMap((folder) => ['.nvmrc', '.node-version'].map((name) => posix.join(folder, name)))
    .find((file) => existsSync(join(top, file)));
  return [
    { uses: 'actions/checkout@v7', with: { 'fetch-depth': 0 } },
    {
      uses: 'actions/setup-node@v7',
      with: versionFile ? { 'node-version-file': escapeExpressions(versionFile) } : { 'node-version': 24 },
    },
    ...(manager.setup ? [manager.setup] : []),
    {
      run: manager.install,
      ...(manager.folder !== folders[0] && { 'working-directory': escapeExpressions(manager.folder) }),
    },
    {
      name: 'Find the commit to compare with',
      id: 'base',
      env: {
        BRANCH: toExpression('github.base_ref || github.event.repository.default_branch'),
        BEFORE: toExpression('github.event.before'),
      },
      run: FIND_BASE,
    },
    {
      name: 'Build the site',
      env: { PERMALOCK_BUILD: 'preview' },
      run: hasBuildScript ? `${manager.name} run build` : `${manager.exec} astro build`,
    },
    {
      name: 'Check that no URL has left the lock since the merge base',
      run: `${manager.exec} permalock check --against "$BASE"`,
    },
    {
      name: 'List the URLs that change',
      if: toExpression("!cancelled() && steps.base.outcome == 'success'"),
      run: `${manager.exec} permalock diff "$BASE" --markdown >> "$GITHUB_STEP_SUMMARY"`,
    },
  ];
}

/**
 * Where the site's workflow is or will be: `permalock.yml` for the first site of a repository, then
 * `permalock-apps-docs.yml` and the like. The file exists only if this site has its workflow already.
 */
export function findWorkflowFile(root: string): string {
  const { top, folders } = locateSite(root);
  const [folder] = folders;
  const slug = folder.replace(/[^a-z0-9]+/gi, '-').replace(/^-|-$/g, '') || 'site';
  const toFile = (suffix: string) => join(top, `.github/workflows/permalock${suffix}.yml`);
  const files = [toFile(''), toFile(`-${slug}`)];
  for (let number = 2; existsSync(files.at(-1) ?? ''); number++) files.push(toFile(`-${slug}-${number}`));
  return (
    files.find((file) => isWorkflowFor(file, folder)) ?? files.find((file) => !existsSync(file)) ?? toFile('')
  );
}

/** A file that cannot be parsed counts as this site's, so that no second one is added beside it. */
function isWorkflowFor(file: string, folder: string): boolean {
  const readFolders = () =>
    Object.values<Job>(parse(readFileSync(file, 'utf8'), { logLevel: 'error' }).jobs).map((job) =>
      posix.resolve('/', job.defaults?.run?.['working-directory'] ?? '.'),
    );
  const wanted = posix.resolve('/', escapeExpressions(folder));
  return existsSync(file) && (attempt(readFolders)?.includes(wanted) ?? true);
}

/** The top of the repository, and from there the site's folder and each one above it: `apps/web`, `apps`, `.`. */
function locateSite(root: string): { top: string; folders: [string, ...string[]] } {
  const folders = listFoldersUpwards(findRootInRepo(root)?.replace(/\/$/, '') || '.');
  return { top: resolve(root, ...folders.slice(1).map(() => '..')), folders };
}

function listFoldersUpwards(folder: string): [string, ...string[]] {
  return folder === '.' ? [folder] : [folder, ...listFoldersUpwards(posix.dirname(folder))];
}

function toExpression(source: string): string {
  return `\${{ ${source} }}`;
}

/** A folder's name is data, so it must hold nothing that the runner would evaluate. */
function escapeExpressions(text: string): string {
  return text.replaceAll('${{', () => toExpression("'${{'"));
}

interface Job {
  defaults?: { run?: { 'working-directory'?: string } };
}
