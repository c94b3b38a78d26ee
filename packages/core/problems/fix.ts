import { formatCommand } from './wording.ts';

/** One way to make a problem go away: a command to run, or an edit to make. `label` is a sentence with no full stop. */
export type Fix = { label: string; command: string } | { label: string; edit: FixEdit };

/** An edit to one of the site's files, which is named from the site's root. */
export type FixEdit =
  /** Adds properties to the options of `permalock()`. `text` is JavaScript: `hosts: ['netlify']`. */
  | { kind: 'option'; file: string; text: string }
  /** Sets a front matter field. `text` is the whole line: `slug: launch`. */
  | { kind: 'field'; file: string; text: string }
  /** Adds `text` as a line at the end of a file, such as a row of the CSV. */
  | { kind: 'line'; file: string; text: string }
  /** Takes a person's judgement. The label says what to do. */
  | { kind: 'manual'; file?: string | undefined; line?: number | undefined };

/** A `permalock` command. Its arguments are quoted for a shell. */
export function fixByCommand(label: string, ...args: string[]): Fix {
  return { label, command: formatCommand(...args) };
}

export function fixByOption(label: string, configFile: string, text: string): Fix {
  return { label, edit: { kind: 'option', file: configFile, text } };
}

/** Sets a front matter field. A loader's entry has none, and is changed wherever it is edited. */
export function fixByField(
  label: string,
  { file, format, loaded }: { file: string; format: string; loaded?: object | undefined },
  name: string,
  value: string,
): Fix {
  if (loaded) return fixByHand(`${label}: set \`${name}\` to \`${value}\` where the entry is edited`);
  // YAML would read `no`, `null` or `1.0` as something other than text.
  const isPlain =
    format !== 'toml' && /^(?!(?:true|false|null|yes|no|on|off)$)[\p{L}/][\p{L}\p{N}_./-]*$/iu.test(value);
  const text = `${name}${format === 'toml' ? ' =' : ':'} ${isPlain ? value : JSON.stringify(value)}`;
  return { label, edit: { kind: 'field', file, text } };
}

export function fixByHand(
  label: string,
  { file, line }: { file?: string | undefined; line?: number | undefined } = {},
): Fix {
  return { label, edit: { kind: 'manual', file, line } };
}

/** The hint that is printed below a problem: each label, and under it whatever there is to copy. */
export function formatFixes(fixes: Fix[]): string {
  return fixes
    .map((fix) => {
      const text = 'command' in fix ? fix.command : fix.edit.kind === 'manual' ? undefined : fix.edit.text;
      if (text !== undefined) return `${fix.label}:\n  ${text.replaceAll('\n', '\n  ')}`;
      return /[.?]$|\n/.test(fix.label) ? fix.label : `${fix.label}.`;
    })
    .join('\n');
}
