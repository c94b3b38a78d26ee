import { compose } from '../url/path.ts';

// A line of the lock is fields with spaces between them. Only `%`, white space and control characters are escaped.

export function escapeField(text: string): string {
  return /[^!-$&-~]/.test(text) ? text.replace(/[%\s\p{Cc}]/gu, encodeURIComponent) : text;
}

/** ` name=value` for each value that is given, once for each item of a list. */
export function printAttributes(attributes: Record<string, string | string[] | undefined>): string {
  return Object.entries(attributes)
    .flatMap(([name, value = []]) => [value].flat().map((item) => ` ${name}=${escapeField(item)}`))
    .join('');
}

/** The values of each of `names`. Undefined when a field has another name. */
export function parseAttributes<Name extends string>(
  fields: string[],
  names: Name[],
): Record<Name, string[]> | undefined {
  const lists = names.map((name) => {
    const own = fields.filter((field) => field.startsWith(`${name}=`));
    return [name, own.map((field) => field.slice(name.length + 1))] as const;
  });
  const isWhole = lists.flatMap(([, values]) => values).length === fields.length;
  return isWhole ? (Object.fromEntries(lists) as Record<Name, string[]>) : undefined;
}

/** A field that cannot be decoded comes back empty, which no line may have. */
export function splitFields(line: string): string[] {
  const isPlain = !/[^ !-$&-~]| {2}/.test(line);
  return isPlain ? line.split(' ') : line.split(/[ \t]+/).map(unescapeField);
}

function unescapeField(text: string): string {
  try {
    return compose(text.includes('%') ? decodeURIComponent(text) : text);
  } catch {
    return '';
  }
}
