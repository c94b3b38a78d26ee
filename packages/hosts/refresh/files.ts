import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HostName } from '../../core/config/host-names.ts';
import type { Project } from '../../core/config/project.ts';
import type { FileChange } from '../../core/files/change.ts';
import type { Site } from '../../core/site/site.ts';
import { foldCase, textToKey, type UrlKey } from '../../core/url/path.ts';
import type { AddRefreshPage } from '../rules/fit.ts';
import type { ExactHostRule } from '../rules/host.ts';
import { printWireTarget } from '../rules/target.ts';
import { findOriginal, isDocument } from './documents.ts';
import { printRefreshPage } from './page.ts';

/** Finds a place for each refresh page where it replaces nothing, also on a disk that ignores case. */
export function createRefreshFiles(site: Site, hosts: HostName[], output: Output | undefined): RefreshFiles {
  const added: RefreshFiles['added'] = new Map();
  let disk: Disk | undefined;

  const add: AddRefreshPage = (rule) => {
    const wanted = findOriginal(rule, site);
    const original = wanted && (!output || findReader(wanted, output)) ? wanted : undefined;
    const planned = { isForBrowsersOnly: isDocument(rule, site) && !original };
    if (added.has(rule.key)) return planned;
    disk ??= listDisk(site);
    const name = rule.key.slice(1);
    if (!isAllowedName(name, hosts)) return { obstacle: 'its name is not allowed for a file' };
    if (RESERVED.test(name)) return { obstacle: 'hosts reserve its name' };

    const answer = `${rule.rule.keepsQuery} ${rule.to && printWireTarget(rule.to)}`;
    const folderIndex = name === '' ? 'index.html' : `${name}/index.html`;
    const file = original || isBestAsFile(name, disk, site) ? name : folderIndex;
    if (!isFree(file, answer, disk)) {
      return { obstacle: 'its file would clash with another, at least where case is ignored' };
    }
    take(file, answer, disk);
    added.set(rule.key, { rule, file, original });
    return planned;
  };
  return { add, added };
}

/** What to write into the output folder: each refresh page, and each copy of a moved feed or document. */
export function printRefreshFiles({ added }: RefreshFiles, project: Project, output: Output): FileChange[] {
  return [...added.values()].map(({ rule, file, original }) => ({
    file: join(output.outDir, file),
    content: original
      ? findReader(original, output)?.()
      : printRefreshPage(rule.to ? printWireTarget(rule.to) : '/', rule.rule.keepsQuery, project),
  }));
}

/** Gives a function that reads an output file. Undefined when the file is neither on disk nor planned. */
function findReader(name: string, { outDir, planned }: Output): (() => FileChange['content']) | undefined {
  const path = join(outDir, name);
  const change = planned.find(({ file }) => file === path);
  if (change) return () => change.content;
  return existsSync(path) ? () => readFileSync(path) : undefined;
}

/** `/x.html` gets the file `x.html`, unless `/x` is in use: many hosts would then answer `/x` with that file. */
function isBestAsFile(name: string, disk: Disk, site: Site): boolean {
  if (!/\.html?$/.test(name) || /^(?:.*\/)?(?:404|500)\.html$/.test(name)) return false;
  const bare = name.replace(/\.html?$/, '');
  if (disk.folders.has(foldCase(name)) || disk.folders.has(foldCase(bare))) return false;
  const key = textToKey(bare);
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

function isAllowedName(name: string, hosts: HostName[]): boolean {
  if (process.platform === 'win32') return !NOT_ON_WINDOWS.test(name);
  // One such file name fails a whole deploy on Netlify.
  return !(hosts.includes('netlify') && /[?#]/.test(name));
}

/** Besides some characters, Windows keeps the names of devices, with any extension: `aux`, `nul.txt`. */
const NOT_ON_WINDOWS = /[<>:"|?*#]|[. ](?:\/|$)|(?:^|\/)(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[./]|$)/i;
const RESERVED =
  /^(?:_redirects|_headers|_routes\.json|_worker\.js|\.htaccess|\.assetsignore|\.git|\.nojekyll|CNAME|staticwebapp\.config\.json)(?:\/|$)/i;

export interface Output {
  outDir: string;
  /** Files that the build has yet to write, such as the sitemap. */
  planned: FileChange[];
}

export interface RefreshFiles {
  add: AddRefreshPage;
  /** `original` is the output file that `file` is a copy of, for a feed or a document. */
  added: Map<UrlKey, { rule: ExactHostRule; file: string; original: string | undefined }>;
}

/** Names in the output folder, with their case folded. */
interface Disk {
  /** With what it says, for a refresh page. */
  files: Map<string, string | undefined>;
  folders: Set<string>;
  /** Live URLs, without the leading slash. */
  pages: Set<string>;
}
