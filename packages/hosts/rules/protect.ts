import { isLive } from '../../core/lock/lock.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { isExact } from '../../core/redirects/kinds.ts';
import type { ExactSource, PlannedPattern, Rule } from '../../core/redirects/rule.ts';
import type { Site } from '../../core/site/site.ts';
import {
  compareText,
  encodePart,
  type SitePath,
  textToKey,
  toKey,
  toPath,
  type UrlKey,
} from '../../core/url/path.ts';
import type { PatternHostRule } from './host.ts';
import { toFullPath } from './spellings.ts';
import type { Variant } from './variants.ts';

/**
 * Finds the URLs that a pattern must leave alone. The plan names the live pages that it matches. On a host it could
 * also match a page's file name (`/a/index.html`), a bundled asset, or the source of an `unwritten` exact rule.
 */
export function createProtector(site: Site, unwritten: UrlKey[], isCommitted: boolean) {
  const generated = [`/${site.project.config.assets}/`, '/_server-islands/', '/_actions/'].map(toPath);
  let index: Candidate[] | undefined;
  let indexed = 0;
  let isKnown: ((owner: Owner) => boolean) | undefined;

  return (rule: PlannedPattern, variants: Variant[]): Protected => {
    index ??= listCandidates(site, isCommitted);
    // Each pattern that is not written adds its own old URLs, which the later ones must leave alone as well.
    if (unwritten.length > indexed) {
      index = index
        .concat(unwritten.slice(indexed).flatMap((key) => toCandidates({ key }, site)))
        .sort(byWire);
      indexed = unwritten.length;
    }
    isKnown ??= isCommitted ? createKnownTest(site) : () => true;
    const found: Candidate[] = rule.protectedUrls.map((owner) => ({ wire: '', key: owner.key, owner }));
    for (const { regex } of variants) for (const each of findMatches(index, regex)) found.push(each);

    const result: Protected = {
      protectedUrls: [],
      protectedFolders: [],
      protectsOnDemandPage: false,
      foreign: [],
    };
    const keys = new Set<UrlKey>();
    const folders = new Set<SitePath>();
    for (const { key, owner, foreign } of found) {
      const folder = generated.find((each) => key.startsWith(each));
      if (foreign) result.foreign.push(foreign);
      else if (folder) folders.add(folder);
      else if (!owner || isKnown(owner)) keys.add(key);
      else if (!owner.presumed && !isExpected(site, key)) result.hiddenUrl ??= owner.path;
      result.protectsOnDemandPage ||= owner !== undefined && owner.output === undefined;
    }
    return {
      ...result,
      protectedUrls: [...keys].sort(compareText),
      protectedFolders: [...folders].sort(compareText),
    };
  };
}

/** Sorted by wire path. */
function listCandidates(site: Site, isCommitted: boolean): Candidate[] {
  const { config } = site.project;
  const candidates: Candidate[] = [];
  const add = (candidate: Omit<Candidate, 'wire'>, ends?: string[]) =>
    candidates.push(...toCandidates(candidate, site, ends));
  for (const owner of site.registry.owners.values()) {
    const { key, output } = owner;
    add({ key, owner }, owner.kind === 'file' && !output?.endsWith('.html') ? [''] : undefined);
    const alias = textToKey(key.endsWith('.html') ? key.slice(0, -'.html'.length) : `${key}.html`);
    if (output?.endsWith('.html') && site.registry.find(alias) === owner) add({ key: alias, owner }, ['']);
  }
  const assets = ASSET_NAMES.map((name) => `/${config.assets}/${name}`);
  for (const path of [...assets, ...(config.adapter ? ENDPOINTS : []), ...listExpected(site)]) {
    add({ key: textToKey(path) }, ['']);
  }
  for (const rule of site.plan.foreign) {
    if (!isExact(rule) || (isCommitted && rule.origin === 'built')) continue;
    const key = toKey(rule.source.path);
    const answer = site.plan.resolve(key);
    if ('rule' in answer && answer.rule.origin === rule.origin) add({ key, foreign: rule });
  }
  return candidates.sort(byWire);
}

function toCandidates(
  candidate: Omit<Candidate, 'wire'>,
  { project }: Site,
  ends = ['', '/', '/index.html'],
) {
  const stem = encodePart(toFullPath(candidate.key, project.urls));
  return ends.map((end): Candidate => ({ ...candidate, wire: stem + end }));
}

function byWire(a: Candidate, b: Candidate): number {
  return compareText(a.wire, b.wire);
}

function findMatches(index: Candidate[], regex: string): Candidate[] {
  // Only paths with the regex's literal start can match. Its last character is left out, as it may be optional.
  const prefix = (/^[\w/-]*/.exec(regex)?.[0] ?? '').slice(0, -1);
  let low = 0;
  for (let high = index.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((index[middle]?.wire ?? '') < prefix) low = middle + 1;
    else high = middle;
  }
  const matcher = new RegExp(`^${regex}$`);
  const matches: Candidate[] = [];
  for (let each = index[low]; each?.wire.startsWith(prefix); each = index[++low]) {
    if (matcher.test(each.wire)) matches.push(each);
  }
  return matches;
}

/** True for what `permalock sync` and a build both know, so that they commit the same file. */
function createKnownTest({ lock, sources }: Site): (owner: Owner) => boolean {
  const publicFiles = new Set(sources.publicFiles);
  const routes = new Set(sources.routes.filter(({ matcher }) => !matcher).map(({ file }) => file));
  return ({ key, output, file, entry }) => {
    const locked = lock.get(key);
    return (
      (locked !== undefined && isLive(locked)) || !!entry || routes.has(file) || publicFiles.has(output ?? '')
    );
  };
}

/** The files that Permalock itself adds to a build. */
function listExpected({ project: { options, config } }: Site): string[] {
  const sitemap = options.sitemap && config.site ? ['/sitemap-index.xml', '/sitemap-0.xml'] : [];
  return [...sitemap, ...(options.routeTable ? [`/${options.routeTable}`] : [])];
}

function isExpected(site: Site, key: UrlKey): boolean {
  return (
    listExpected(site).includes(key) || /^\/(?:_redirects|_headers|\.htaccess|\.assetsignore)$/.test(key)
  );
}

/** Bundled files get new names with every build, so patterns are tried on these examples. */
const ASSET_NAMES = ['js', 'css', 'webp', 'avif', 'png', 'jpg', 'svg', 'woff2'].map((type) => `a.B1.${type}`);
const ENDPOINTS = ['/_image', '/_server-islands/A', '/_actions/a'];

interface Candidate {
  wire: string;
  key: UrlKey;
  owner?: Owner;
  foreign?: Rule<ExactSource>;
}

interface Protected
  extends Pick<PatternHostRule, 'protectedUrls' | 'protectedFolders' | 'protectsOnDemandPage'> {
  /** Exact rules that others serve. */
  foreign: Rule<ExactSource>[];
  /** A live URL that a committed file cannot protect, because only a build knows of it. */
  hiddenUrl?: SitePath;
}
