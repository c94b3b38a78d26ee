import type { Project } from '../../core/config/project.ts';
import type { ContentFile } from '../../core/content/entry.ts';
import { findCanonicalLinks } from '../../core/links/canonical.ts';
import { findLinks } from '../../core/links/markdown.ts';
import { countOf } from '../../core/problems/wording.ts';
import { findFinalUrl, followLink, hasWrongSlash } from '../../core/site/follow-link.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toKey, type UrlKey } from '../../core/url/path.ts';
import { listSome } from '../shell/output.ts';
import type { TextEdits } from './files.ts';
import { type LinkTarget, readLink, respellLink } from './link-text.ts';
import { listMentions } from './mentions.ts';

export interface LinkJob {
  /** Where a link to this path should lead now, in wire form with the query; `null` when nowhere. */
  redirect(path: SitePath, query: string): string | null | undefined;
  /** For each file whose own page moves, the paths that its relative links may have been written for. */
  movedFrom?: ReadonlyMap<string, SitePath[]>;
  /** Also corrects trailing slashes, where the site enforces a form. */
  fixesSlashes?: boolean;
}

export interface LinkReport {
  summary: string[];
  data: { links: number; linksLeft: string[] };
}

/** Points the links in Markdown straight at their final URLs, with the trailing slash that the site demands. */
export function fixLinks(site: Site, texts: TextEdits): LinkReport {
  return rewriteLinks(site, texts, {
    fixesSlashes: true,
    redirect(path, query) {
      const journey = followLink(site, path, query);
      return journey.end.kind === 'gone' ? null : findFinalUrl(site, journey);
    },
  });
}

/** Sends links to these URLs where the site's rules send their visitors. */
export function followRules({ plan }: Site, keys: ReadonlySet<UrlKey>): LinkJob {
  return {
    redirect(path, query) {
      const answer = keys.has(toKey(path)) ? plan.resolve(path, query) : undefined;
      return answer?.kind === 'gone' ? null : answer?.kind === 'redirect' ? answer.location : undefined;
    },
  };
}

/**
 * Points the links in Markdown, and the canonical URLs in front matter, at their new URLs. Lists the links that need
 * a person. `site` is the site as it will be after the edit.
 */
export function rewriteLinks(site: Site, texts: TextEdits, job: LinkJob): LinkReport {
  const left: string[] = [];
  let links = 0;
  for (const source of site.sources.content) {
    // An entry from a loader may have no file.
    if (source.diskPath === '' || source.error?.code === 'file-unreadable') continue;
    const text = texts.read(source);
    const plan = createLinkPlanner(site, job, source);
    const isMdx = source.file.endsWith('.mdx');
    const found = [
      ...findCanonicalLinks(text, source).map((link) => ({
        ...link,
        base: findOmittedBase(site.project, link.url),
      })),
      ...(mayHaveLink(text, plan) ? findLinks(text, { isMdx }) : []).map((link) => ({ ...link, base: '' })),
    ];
    let result = '';
    let copied = 0;
    for (const { url, start, end, line, base } of found) {
      const target = plan(base + url);
      if (target === undefined || start < copied) continue;
      if (target === null) left.push(`${source.file}:${line}  ${url}`);
      else {
        const respelt = respellLink(site.project, base + text.slice(start, end), target);
        result +=
          text.slice(copied, start) +
          (respelt.startsWith(base) ? respelt.slice(base.length) || '/' : respelt);
        copied = end;
        links++;
      }
    }
    texts.write(source, result + text.slice(copied));
  }
  const linksLeft = [...left, ...listMentions(site, (url) => isAffected(site.project, job, url))];
  const heading = `${countOf(linksLeft.length, 'link')} to change by hand:`;
  return {
    summary: [
      ...(links > 0 ? [`Updated ${countOf(links, 'link')}.`] : []),
      ...(linksLeft.length > 0 ? [heading, ...listSome(linksLeft, 50)] : []),
    ],
    data: { links, linksLeft },
  };
}

/** A path in front matter may leave the base out. */
function findOmittedBase({ urls }: Project, url: string): string {
  return /^\/(?!\/)/.test(url) && urls.fromHref(url) === undefined ? urls.base : '';
}

function createLinkPlanner(site: Site, job: LinkJob, { file }: ContentFile): LinkPlanner {
  const { project, registry } = site;
  const page = site.findEntry(file)?.path;
  const bases = [...(job.movedFrom?.get(file) ?? []), page];
  return (url) => {
    for (const base of bases) {
      const link = readLink(project, url, base);
      if (!link) return undefined;
      const location = job.redirect(link.path, link.query);
      if (location === null) return null;
      const owner = registry.find(toKey(link.path));
      const own = owner && project.urls.href(owner.path) + (link.query && `?${link.query}`);
      if (job.fixesSlashes && !location && own && hasWrongSlash(project, link.pathname, owner))
        return { link, location: own, page };
      // A relative link to a page that stays must change when its own page moves.
      const wanted = location ?? (link.form === 'relative' ? own : undefined);
      if (wanted === undefined) continue;
      const now = readLink(project, url, page);
      const isRight = now && project.urls.href(toKey(now.path)) === wanted.replace(/(?<=.)\/?(?:\?.*)?$/, '');
      return link.form === 'relative' && isRight ? undefined : { link, location: wanted, page };
    }
    return undefined;
  };
}

function isAffected(project: Project, job: LinkJob, url: string): boolean {
  const link = readLink(project, url, undefined);
  return link !== undefined && job.redirect(link.path, link.query) !== undefined;
}

/** Parsing Markdown is slow, so a file is parsed only if something in it that looks like a link would change. */
function mayHaveLink(text: string, plan: LinkPlanner): boolean {
  const candidates = /(?:\]\(|\]:|=\s*\{?\s*["']?|(?=https?:))[\s>]*(<?[^\s"'<>)]+)(.?)/g;
  for (const [, url = '', next = ''] of text.matchAll(candidates)) {
    const mayBeCutShort =
      /^<|[(\\&]/.test(url) || (url.includes('/') && /^[ ']$/.test(next) && !url.includes('//'));
    if (mayBeCutShort || plan(url) !== undefined || plan(url.replace(/[?!.,:;*_~|\]]+$/, '')) !== undefined)
      return true;
  }
  return false;
}

/** What a link should become; `null` when it leads nowhere now, undefined when it is fine. */
type LinkPlanner = (url: string) => LinkTarget | null | undefined;
