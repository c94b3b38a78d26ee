import type { Owner } from '../../core/pages/owner.ts';
import type { Site } from '../../core/site/site.ts';

/** A page's alternates, as both its head and the sitemap list them. None without `site`. */
export function listAlternateLinks({ project, alternates }: Site, { key }: Owner): AlternateLink[] {
  return (alternates.get(key) ?? []).flatMap(({ hreflang, owner }) => {
    const url = project.urls.absolute(owner.path);
    return url ? { lang: hreflang, url } : [];
  });
}

export interface AlternateLink {
  lang: string;
  url: string;
}
