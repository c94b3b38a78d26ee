import type { Project } from '../../core/config/project.ts';
import type { ContentFile } from '../../core/content/entry.ts';
import { findLinks } from '../../core/links/markdown.ts';
import { countOf } from '../../core/problems/wording.ts';
import type { Site } from '../../core/site/site.ts';
import { type SitePath, toKey } from '../../core/url/path.ts';
import { listSome } from '../shell/output.ts';
import type { TextEdits } from './files.ts';
import { type LinkTarget, readLink, respellLink } from './link-text.ts';
import { listMentions } from './mentions.ts';

export interface LinkJob {
  /** Where a link to this path should lead now, in wire form with the query; `null` when nowhere. */
  redirect(path: SitePath, query: string): string | null | undefined;
  /** For each file whose own page moves, the paths that its relative links may have been written for. */
  movedFrom?: ReadonlyMap<string, SitePath[]>;
}

export interface LinkReport {
  summary: string[];
  data: { links: number; linksLeft: string[] };
}

/** Points the links in Markdown at their new URLs, and lists the ones that need a person. `site` is the result. */
export function rewriteLinks(site: Site, texts: TextEdits, job: LinkJob): LinkReport {
  const left: string[] = [];
  let links = 0;
  for (const source of site.sources.content) {
    if (source.fault?.code === 'file-unreadable') continue;
    const text = texts.read(source);
    const judge = createJudge(site, job, source, site.findEntry(source.file)?.path);
    if (!mayHaveLink(text, judge)) continue;
    let result = '';
    let copied = 0;
    for (const { url, start, end, line } of findLinks(text, { isMdx: source.file.endsWith('.mdx') })) {
      const verdict = judge(url);
      if (verdict === undefined || start < copied) continue;
      if (verdict === null) left.push(`${source.file}:${line}  ${url}`);
      else {
        result += text.slice(copied, start) + respellLink(site.project, text.slice(start, end), verdict);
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

function createJudge(
  { project, registry }: Site,
  job: LinkJob,
  { file }: ContentFile,
  page: SitePath | undefined,
): Judge {
  const bases = [...(job.movedFrom?.get(file) ?? []), page];
  return (url) => {
    for (const base of bases) {
      const link = readLink(project, url, base);
      if (!link) return undefined;
      const location = job.redirect(link.path, link.query);
      if (location === null) return null;
      const owner = link.form === 'relative' ? registry.find(toKey(link.path)) : undefined;
      // A relative link to a page that stays must change when its own page moves.
      const wanted = location ?? (owner && project.urls.href(owner.path) + (link.query && `?${link.query}`));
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
function mayHaveLink(text: string, judge: Judge): boolean {
  const candidates = /(?:\]\(|\]:|=\s*\{?\s*["']?|(?=https?:))[\s>]*(<?[^\s"'<>)]+)(.?)/g;
  for (const [, url = '', next = ''] of text.matchAll(candidates)) {
    const mayBeCutShort =
      /^<|[(\\&]/.test(url) || (url.includes('/') && /^[ ']$/.test(next) && !url.includes('//'));
    if (mayBeCutShort || judge(url) !== undefined || judge(url.replace(/[?!.,:;*_~|\]]+$/, '')) !== undefined)
      return true;
  }
  return false;
}

/** What a link should become; `null` when it leads nowhere now, undefined when it is fine. */
type Judge = (url: string) => LinkTarget | null | undefined;
