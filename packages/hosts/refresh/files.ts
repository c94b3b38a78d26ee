import type { HostName } from '../../core/config/host-names.ts';
import type { Site } from '../../core/site/site.ts';
import { foldCase, toKey, toPath, type UrlKey } from '../../core/url/path.ts';
import type { ExactHostRule } from '../rules/host.ts';
import { printWireTarget } from '../rules/target.ts';

/** Finds a place for each refresh page where it replaces nothing, also on a disk that ignores case. */
export function createRefreshFiles(site: Site, hosts: HostName[]): RefreshFiles {
  const added: RefreshFiles['added'] = new Map();
  const forbidden = findForbiddenCharacters(hosts);
  let disk: Disk | undefined;

  function add(rule: ExactHostRule): string | undefined {
    if (added.has(rule.key)) return undefined;
    disk ??= listDisk(site);
    const name = rule.key.slice(1);
    if (forbidden?.test(name)) return 'its name is not allowed for a file';
    if (RESERVED.test(name)) return 'hosts reserve its name';

    const answer = `${rule.rule.keepsQuery} ${rule.to && printWireTarget(rule.to)}`;
    const folderIndex = name === '' ? 'index.html' : `${name}/index.html`;
    const file = isBestAsFile(name, disk, site) ? name : folderIndex;
    if (!isFree(file, answer, disk))
      return 'its file would clash with another, at least where case is ignored';
    take(file, answer, disk);
    added.set(rule.key, { rule, file });
    return undefined;
  }
  return { add, added };
}

/** Hosts also answer `/x` with `x.html`, so beside a page `/x` that file would hide it, or loop. */
function isBestAsFile(name: string, disk: Disk, site: Site): boolean {
  if (!/\.html?$/.test(name) || /^(?:.*\/)?(?:404|500)\.html$/.test(name)) return false;
  const bare = name.replace(/\.html?$/, '');
  if (disk.folders.has(foldCase(name)) || disk.folders.has(foldCase(bare))) return false;
  const key = toKey(toPath(bare));
  return site.plan.resolve(key).kind === 'none' && !site.registry.mayExist(key);
}

function isFree(file: string, answer: string, { files, folders, pages }: Disk): boolean {
  const folded = foldCase(file);
  // Two refresh pages may share a file when they say the same.
  if (files.has(folded)) return files.get(folded) === answer;
  if (pages.has(folded.replace(/\/?index\.html$/, ''))) return false;
  return !folders.has(folded) && listFolders(folded).every((folder) => !files.has(folder));
}

function take(file: string, answer: string | undefined, { files, folders }: Disk): void {
  const folded = foldCase(file);
  files.set(folded, answer);
  for (const folder of listFolders(folded)) folders.add(folder);
}

function listDisk({ registry }: Site): Disk {
  const disk: Disk = { files: new Map(), folders: new Set(), pages: new Set() };
  for (const { key, output } of registry.owners.values()) {
    disk.pages.add(foldCase(key.slice(1)));
    if (output !== undefined) take(output, undefined, disk);
  }
  return disk;
}

function listFolders(file: string): string[] {
  const folders: string[] = [];
  for (let end = file.indexOf('/'); end > 0; end = file.indexOf('/', end + 1))
    folders.push(file.slice(0, end));
  return folders;
}

function findForbiddenCharacters(hosts: HostName[]): RegExp | undefined {
  if (process.platform === 'win32') return /[<>:"|?*#]|[. ](?:\/|$)/;
  // One such file name fails a whole deploy there.
  return hosts.includes('netlify') ? /[?#]/ : undefined;
}

const RESERVED =
  /^(?:_redirects|_headers|_routes\.json|_worker\.js|\.htaccess|\.assetsignore|\.git|\.nojekyll|CNAME)(?:\/|$)/i;

export interface RefreshFiles {
  /** Returns why the rule can have no page. */
  add(rule: ExactHostRule): string | undefined;
  added: Map<UrlKey, { rule: ExactHostRule; file: string }>;
}

/** Names in the output folder, with their case folded. */
interface Disk {
  /** With what it says, for a refresh page. */
  files: Map<string, string | undefined>;
  folders: Set<string>;
  /** Live URLs, without the leading slash. */
  pages: Set<string>;
}
