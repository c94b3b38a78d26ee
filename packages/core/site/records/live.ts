import { isReservedHost } from '../../config/ci.ts';
import type { Project } from '../../config/project.ts';
import { createUrlFormat } from '../../config/url-format.ts';
import { download } from '../../files/download.ts';
import { decodeText } from '../../files/text.ts';
import type { UrlSettings } from '../../lock/header.ts';
import { type DeployRecord, parseRecord, RECORD_FILE, type RecordedUrl } from '../../lock/record.ts';
import { isListPath } from '../../pages/lists.ts';
import { encodePart, findPathError, toKey } from '../../url/path.ts';
import { parseSitemap } from '../../url/sitemap.ts';

/** For the record, or for all the sitemaps together. An outage must not hold up the deploy that ends it. */
const TIMEOUT_MS = 8000;
/** A record of 100,000 URLs takes about 15 MB. */
const MAX_BYTES = 50_000_000;
const MOST_SITEMAPS = 50;

export type LiveRecord =
  | { kind: 'record' | 'sitemap'; origin: string; record: DeployRecord }
  /** The site answers, but has neither. */
  | { kind: 'none'; origin: string }
  /** `reason` is worded to follow "because". */
  | { kind: 'unreadable'; url: string; reason: string }
  /** Nothing was requested. */
  | { kind: 'skipped'; reason: string };

/** Asks the live site what it has published. No other origin is ever requested. Undefined without `deployed`. */
export async function fetchLiveRecord(
  project: Project,
  locked: UrlSettings | undefined,
): Promise<LiveRecord | undefined> {
  const { deployed } = project.options;
  if (!deployed) return undefined;
  const address = deployed === true ? project.config.site : deployed;
  if (!address) return { kind: 'skipped', reason: 'the config has no `site`' };
  const { origin, hostname, pathname } = new URL(address);
  if (isReservedHost(hostname)) return { kind: 'skipped', reason: `${hostname} is a placeholder` };

  // After a change of `base`, the live site is still at the old one.
  const own =
    deployed !== true && pathname !== '/'
      ? [pathname]
      : [project.urls.base, locked?.base ?? project.urls.base].map(encodePart);
  const folders = [...new Set(own.map((base) => origin + base.replace(/\/?$/, '/')))];
  const get = createGetter();
  try {
    for (const url of folders.map((folder) => folder + RECORD_FILE)) {
      const text = await get(url);
      // Many hosts answer any unknown path with a page.
      if (text === undefined || /^\s*</.test(text)) continue;
      const record = parseRecord(text);
      if (typeof record === 'string') throw new Unreadable(url, record);
      return { kind: 'record', origin, record };
    }
    for (const folder of folders) {
      const urls = await readSitemaps(project, folder, locked, get);
      if (urls)
        return {
          kind: 'sitemap',
          origin,
          record: { settings: undefined, commit: undefined, time: 0, forgotten: [], urls },
        };
    }
    return { kind: 'none', origin };
  } catch (error) {
    if (error instanceof Unreadable) return { kind: 'unreadable', url: error.url, reason: error.message };
    throw error;
  }
}

/** The pages that the sitemap lists. Undefined when there is no sitemap. */
async function readSitemaps(
  { config, locales, options }: Project,
  folder: string,
  locked: UrlSettings | undefined,
  get: Getter,
): Promise<RecordedUrl[] | undefined> {
  const { origin, pathname } = new URL(folder);
  const sites = [origin, config.site, locked?.site].filter((site) => site !== undefined);
  const formats = sites.map((site) => createUrlFormat({ ...config, site, base: pathname }, locales));
  const { file, filenameBase = 'sitemap' } = (options.sitemap || {}) as {
    file?: string;
    filenameBase?: string;
  };
  for (const name of new Set([
    file ?? `${filenameBase}-index.xml`,
    'sitemap-index.xml',
    'sitemap.xml',
    'sitemap_index.xml',
  ])) {
    const urls: RecordedUrl[] = [];
    const queue = new Set([folder + name]);
    for (const url of queue) {
      const sitemap = parseSitemap((await get(url)) ?? '');
      if (!sitemap && queue.size === 1) break;
      if (!sitemap?.isComplete) throw new Unreadable(url, 'it is missing or cut short');
      for (const child of sitemap.sitemaps
        .filter((each) => URL.canParse(each.url))
        .map((each) => new URL(each.url))) {
        if (sites.some((site) => new URL(site).host === child.host))
          queue.add(origin + child.pathname + child.search);
      }
      if (queue.size > MOST_SITEMAPS)
        throw new Unreadable(url, `it lists more than ${MOST_SITEMAPS} sitemaps`);
      for (const page of sitemap.pages
        .filter((each) => URL.canParse(each.url))
        .map((each) => new URL(each.url))) {
        const path = page.search
          ? undefined
          : formats.map((format) => format.fromAbsolute(page)).find(Boolean);
        const key = path && !findPathError(path) && toKey(path);
        if (key) urls.push({ key, state: isListPath(key) ? 'list' : 'imported', file: undefined });
      }
    }
    if (urls.length > 0) return urls;
  }
  return undefined;
}

/** Gives a URL's text, or undefined where there is nothing. All its calls share one time limit. */
function createGetter(): Getter {
  const deadline = Date.now() + TIMEOUT_MS;
  return async (url) => {
    const answer = await download(url, {
      timeoutMs: Math.max(1, Math.ceil((deadline - Date.now()) / 1000) * 1000),
      maxBytes: MAX_BYTES,
    });
    if (answer.kind === 'failure') throw new Unreadable(url, answer.reason);
    if (answer.status === 404 || answer.status === 410) return undefined;
    if (answer.status !== 200) throw new Unreadable(url, `the server answered ${answer.status}`);
    return decodeText(answer.body).text;
  };
}

type Getter = (url: string) => Promise<string | undefined>;

class Unreadable extends Error {
  readonly url: string;

  constructor(url: string, reason: string) {
    super(reason);
    this.url = url;
  }
}
