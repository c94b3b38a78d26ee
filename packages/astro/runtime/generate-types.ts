import type { Project } from '../../core/config/project.ts';

/** Types each listed collection's entries by its schema, where the content config defines one. */
export function generateTypes({ options }: Project): { filename: string; content: string } {
  const members = [...options.collections.values()]
    .filter(({ permalink }) => permalink !== undefined)
    .map(({ name }) => `    ${JSON.stringify(name)}: EntryOf<${JSON.stringify(name)}>;\n`);
  const content = `import type { CollectionEntry, CollectionKey } from 'astro:content';
import type { ContentEntry } from 'astro-permalock/runtime';

// Without a content config, Astro's own types are \`any\`.
type EntryOf<Name> = 0 extends 1 & CollectionKey
  ? ContentEntry
  : Name extends CollectionKey
    ? CollectionEntry<Name>
    : ContentEntry;

declare module 'astro-permalock/runtime' {
  interface Collections {
${members.join('')}  }
}
`;
  return { filename: 'types.d.ts', content };
}
