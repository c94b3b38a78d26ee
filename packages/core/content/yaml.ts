import yaml from 'js-yaml';

/** Parses YAML, keeping as text every scalar that a number or a date would spell differently. */
export function parseYaml(text: string): unknown {
  return yaml.load(text, { schema: AS_TYPED });
}

export const { YAMLException } = yaml;

// js-yaml exports its built-in types, but its type declarations leave them out.
const { types } = yaml as unknown as { types: Record<'null' | 'merge', yaml.Type> };

const scalar = (name: string, resolve: (text: string) => boolean, construct: (text: string) => unknown) =>
  new yaml.Type(`tag:yaml.org,2002:${name}`, { kind: 'scalar', resolve, construct });

// `slug: 007`, `1.10` and `2026-06-24` must not turn into 7, 1.1 and a time in some zone.
const AS_TYPED = yaml.FAILSAFE_SCHEMA.extend({
  implicit: [
    types.null,
    types.merge,
    scalar(
      'bool',
      (text) => text === 'true' || text === 'false',
      (text) => text === 'true',
    ),
    scalar('float', (text) => /^-?\d/.test(text) && String(Number(text)) === text, Number),
  ],
  explicit: ['scalar', 'sequence', 'mapping'].flatMap((kind) =>
    ['!', 'tag:'].map((tag) => new yaml.Type(tag, { kind: kind as 'scalar', multi: true })),
  ),
});
