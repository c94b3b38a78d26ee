/** For a route such as `/[lang]/docs/[...slug]`: the params that make it build a key, or undefined if none do. */
export function createParamReader(pattern: string): (key: string) => Params | undefined {
  const names: string[] = [];
  const source = pattern.replace(
    /\/\[\.\.\.([^\]]+)\](?=\/|$)|\[(\.\.\.)?([^\]]+)\]|\W/g,
    (text, segments?: string, dots?: string, name?: string) => {
      const param = segments ?? name;
      if (param === undefined) return `\\${text}`;
      names.push(param);
      return segments ? '(?:/(.+))?' : dots ? '(.*)' : '([^/]+)';
    },
  );
  const matcher = new RegExp(`^${source}/?$`);
  return (key) => {
    const match = matcher.exec(key);
    return match ? Object.fromEntries(names.map((name, index) => [name, match[index + 1]])) : undefined;
  };
}

export type Params = Record<string, string | undefined>;
