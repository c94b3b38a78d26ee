import { createBlog, OWN_ROUTE, slugOf } from './sites.js';

/** A documentation site: pages of 60 KB, each with the same sidebar of 400 links, in which it marks itself. */
export function createDocs(name, { pages, files, ...setup }) {
  const sections = Array.from({ length: 20 }, (_, section) => ({
    label: `Section ${section}`,
    links: Array.from({ length: 20 }, (_, n) => slugOf(((section * 20 + n) * 5) % pages)),
  }));
  const own = {
    'src/sidebar.json': JSON.stringify(sections),
    'src/pages/blog/[slug].astro': ROUTE,
    'src/pages/index.astro': '<h1>Home</h1>',
    'public/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'public/robots.txt': 'Sitemap: https://example.com/sitemap-index.xml\n',
  };
  return createBlog(name, { pages, ...setup, files: { ...OWN_ROUTE, ...own, ...files } });
}

const ROUTE = `---
import { getCollection, render } from 'astro:content';
import sections from '../../sidebar.json';
export const getStaticPaths = async () =>
  (await getCollection('blog')).map((post) => ({ params: { slug: post.id }, props: { post } }));
const { post } = Astro.props;
const { Content, headings } = await render(post);
---
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>{post.data.title} — Docs</title>
    <link rel="canonical" href={new URL(Astro.url.pathname, Astro.site)} />
    <link rel="icon" href="/logo.svg" />
    <meta property="og:image" content={new URL('/logo.svg', Astro.site)} />
  </head>
  <body>
    <a href="/"><img src="/logo.svg" alt="Home" /></a>
    <nav>
      {sections.map(({ label, links }) => (
        <details open><summary>{label}</summary><ul>
          {links.map((slug) => (
            <li class="sidebar-item"><a href={\`/blog/\${slug}/\`} class="sidebar-link" aria-current={slug === post.id ? 'page' : 'false'}><span>{slug}</span></a></li>
          ))}
        </ul></details>
      ))}
    </nav>
    <aside>{headings.map(({ slug, text }) => <a href={\`#\${slug}\`}>{text}</a>)}</aside>
    <main><h1>{post.data.title}</h1><Content /></main>
  </body>
</html>
`;
