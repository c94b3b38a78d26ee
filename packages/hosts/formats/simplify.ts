import { typePath } from '../../core/problems/wording.ts';
import type { Cells } from '../../core/redirects/parse.ts';
import { toPath } from '../../core/url/path.ts';

/** Most regular expressions in the wild are one path or one folder. As such they work on every host. */
export function simplifyRegex(regex: string, to: string): Pick<Cells, 'from' | 'to' | 'match'> {
  const [, literal, ending] =
    /^\^(\/(?:[\p{L}\p{N}_/~-]|\\[^\w]|\.(?=\w))*?)(\/\??\$|\$|\/\(\.\*\)\$?)$/u.exec(regex) ?? [];
  const path = literal && typePath(toPath(literal.replace(/\\(.)/g, '$1'))).replace(/[*:]/g, escapeSign);
  if (path && !ending?.includes('('))
    return { from: path + (ending === '/$' ? '/' : ''), to, match: 'exact' };
  const isSplatLast = /^[^$]*(?:\/\$1)?$/.test(to) && !/\/:/.test(to);
  if (path && isSplatLast) return { from: `${path}/*`, to: to.replace('$1', ':splat'), match: 'pattern' };
  return { from: regex, to: to.startsWith('$') ? `/${to}` : to, match: 'regex' };
}

/**
 * `^/blog(/.*)$` to `https://blog.example$1` becomes `^/blog/(.*)$` to `https://blog.example/$1`, since no capture
 * may touch a host name here. Cells of any other shape come back as they are.
 */
export function separateHost(cells: Cells): Cells {
  const [, host, digit, rest = ''] = /^(https?:\/\/[^/$]+)\$(\d)([^$]*)$/.exec(cells.to ?? '') ?? [];
  if (cells.match !== 'regex' || !host) return cells;
  const { from } = cells;
  const groups = [...from.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?)/g)].filter(([token]) => token === '(');
  const start = groups[Number(digit) - 1]?.index ?? from.length;
  const [before, group] = [from.slice(0, start), from.slice(start)];
  const to = `${host}/$${digit}${rest}`;
  if (/^\^?$/.test(before) && /^\(\.[*+]/.test(group)) return { ...cells, from: `^/${group}`, to };
  if (/^\(\/[^?*|()][^|()]*\)(?![?*+{])/.test(group))
    return { ...cells, from: `${before}/(${group.slice(2)}`, to };
  return /^\(\/\.\*\)\?\$$/.test(group) ? { ...cells, from: `${before}(?:/(.*))?$`, to } : cells;
}

/** For tools that match a path without its first slash, or from a `folder`, which is a regular expression. */
export function addRootSlash(regex: string, folder = ''): string {
  // Each branch of `^a$|^b$` has an anchor of its own.
  const anchored = regex.replace(/(?<![[\\])\^(?:\\?\/\??)?/g, () => `^${folder}/`);
  if (anchored !== regex) return anchored;
  // A leading wildcard would take the slash into its capture.
  return /^\(?\.[*+]/.test(regex) ? `^${folder}/${regex}` : regex;
}

function escapeSign(sign: string): string {
  return sign === '*' ? '%2A' : '%3A';
}
