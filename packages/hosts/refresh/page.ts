import type { Project } from '../../core/config/project.ts';

/**
 * The script goes first and forwards the query and the fragment, which a meta refresh cannot do. It reads
 * the target from the page, so it is the same everywhere: no URL becomes code, and one CSP hash allows it.
 */
export function printRefreshPage(url: string, keepsQuery: boolean, { config }: Project): string {
  const canonical = (url.startsWith('/') && config.site ? new URL(config.site).origin + url : url).split(
    '#',
  )[0];
  const href = escapeHtml(url);
  return `<!doctype html>
<html data-to="${href}" data-query="${keepsQuery ? 'keep' : 'drop'}">
<meta charset="utf-8">
<title>Redirecting</title>
<link rel="canonical" href="${escapeHtml(canonical ?? url)}">
<script>${SCRIPT}</script>
<meta http-equiv="refresh" content="0;url=${href}">
<a href="${href}">This page has moved to ${href}</a>
</html>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

// Without `stop()` the browser would go on to the meta refresh, which could overtake the script's navigation.
const SCRIPT = [
  'const d=document.documentElement.dataset,u=new URL(d.to,location.href)',
  'if(d.query=="keep"&&location.search)u.search+=(u.search?"&":"")+location.search.slice(1)',
  'u.hash||=location.hash',
  'stop()',
  'location.replace(u.href)',
].join(';');
