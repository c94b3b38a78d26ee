// Modules that only exist inside an Astro site, declared for this package's own type check.

declare module 'virtual:astro-permalock/table' {
  /** A `RuntimeTable` as JSON. Undefined in the browser. */
  const json: string | undefined;
  export default json;
}

declare module 'virtual:astro-permalock/rules' {
  /** `RuntimeRule[]` as JSON. */
  const json: string;
  export default json;
}

declare module 'virtual:astro-permalock/sources' {
  const loaders: Map<string, () => Promise<import('./pages/load.ts').LoadedEntry[]>>;
  export default loaders;
}

declare module 'astro:content' {
  type ContentEntry = import('./runtime/types.ts').ContentEntry;
  export function getCollection(name: string): Promise<ContentEntry[]>;
  export function render(entry: ContentEntry): Promise<{
    Content: unknown;
    headings: import('astro').MarkdownHeading[];
    remarkPluginFrontmatter: object;
  }>;
}

declare module 'astro:assets' {
  export function getImage(
    options: import('astro').UnresolvedImageTransform,
  ): Promise<import('astro').GetImageResult>;
}

declare module '*.astro' {
  const component: (props: Record<string, unknown>) => unknown;
  export default component;
}
