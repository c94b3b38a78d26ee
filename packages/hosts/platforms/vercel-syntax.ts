import type { UrlFormat } from '../../core/config/url-format.ts';
import { encodePath } from '../../core/url/path.ts';
import { MARK } from '../files/json.ts';
import type { ExactHostRule, HostRule, PatternHostRule } from '../rules/host.ts';
import { isQuantifier, nestingOf, tokenize } from '../rules/regex.ts';
import { escapeRegex, KEY_END, toFullPath, toWireRegex } from '../rules/spellings.ts';
import { listCaptures, printWireTarget, type WireTarget } from '../rules/target.ts';
import type { Variant } from '../rules/variants.ts';

/** A rule as items of `redirects` in vercel.json. Undefined when its regular expression has no such form. */
export function toRedirects(rule: HostRule, urls: UrlFormat): Redirect[] | undefined {
  const rest = { statusCode: rule.status, ...toConditions(rule) };
  if (isExact(rule)) {
    const stem = encodePath(toFullPath(rule.key, urls)).replace(/[:*+?(){}[\]]/g, '\\$&');
    const source = stem ? `${stem}(|/|/index\\.html${MARK})` : `/(|index\\.html${MARK})`;
    return [{ source, destination: printTarget(rule.to), ...rest }];
  }
  const pattern = rule as PatternHostRule;
  const redirects: Redirect[] = [];
  for (const variant of pattern.variants) {
    const written = toPathPattern(variant, printGuard(pattern, urls, 1));
    if (!written) return undefined;
    redirects.push({ ...written, ...rest });
  }
  return redirects;
}

/** A rule as routes of the Build Output API. */
export function toRoutes(rule: HostRule, urls: UrlFormat): Route[] {
  const guard = isExact(rule) ? '' : printGuard(rule as PatternHostRule, urls, 0);
  const variants = isExact(rule)
    ? [{ regex: toWireRegex(toFullPath(rule.key, urls)) + KEY_END, to: rule.to }]
    : (rule as PatternHostRule).variants;
  return variants.map(({ regex, to }) => ({
    src: `^${guard}${regex}${MARK}$`,
    status: rule.status,
    ...(to ? { headers: { Location: printTarget(to) } } : { dest: '/404.html' }),
    caseSensitive: true,
    ...toConditions(rule),
  }));
}

/**
 * A source is text and groups side by side, and no group may hold another that captures. So all that lies
 * between the captures which the target uses goes into groups of its own, and the captures get new numbers.
 */
function toPathPattern(
  { regex, to }: Variant,
  guard: string,
): Pick<Redirect, 'source' | 'destination'> | undefined {
  const [first, ...tokens] = tokenize(regex);
  if (first !== '/' || isQuantifier(tokens[0] ?? '')) return undefined;
  const used = new Set(to ? listCaptures(to) : []);
  const numbers = new Map<number, number>();
  const pieces: Piece[] = guard ? [{ regex: `(?:${guard})` }] : [];
  let group = 0;
  for (const atom of splitAtoms(tokens)) {
    const inner = atom.filter((token) => token === '(').map(() => ++group);
    const own =
      atom[0] === '(' && /^[)?]$/.test(atom.at(-1) ?? '') && atom.at(-2) !== '*' ? inner.shift() : undefined;
    if (inner.some((number) => used.has(number))) return undefined;
    const plain = atom.map((token) => (token === '(' ? '(?:' : token));
    const last = pieces.at(-1);
    if (own && used.has(own)) pieces.push({ regex: plain.join(''), capture: own });
    else if (atom.length === 1 && /^[\w/-]$/.test(atom[0] ?? '')) pieces.push({ text: atom[0] });
    else if (last?.regex && !last.capture) last.regex += plain.join('');
    else pieces.push({ regex: plain.join('') });
  }
  pieces.push({ regex: MARK });
  for (const [index, { capture }] of pieces.filter(({ regex }) => regex).entries()) {
    if (capture) numbers.set(capture, index + 1);
  }
  // Vercel counts brackets without knowing of classes.
  if (tokens.some((token) => /^\[.*[()]/.test(token))) return undefined;
  const source = `/${pieces.map(({ text, regex }) => text ?? `(${regex})`).join('')}`;
  return { source, destination: printTarget(to, numbers) };
}

/** Each character, class or whole group, with its quantifier. */
function splitAtoms(tokens: string[]): string[][] {
  const atoms: string[][] = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth > 0 || isQuantifier(token)) atoms.at(-1)?.push(token);
    else atoms.push([token]);
    depth += nestingOf(token);
  }
  return atoms;
}

/** A lookahead that keeps a pattern off its protectedUrls, for use after `skipped` characters of the path. */
function printGuard(
  { protectedUrls, protectedFolders }: PatternHostRule,
  urls: UrlFormat,
  skipped: number,
): string {
  const print = (path: string) => toWireRegex(path.slice(skipped));
  const stems = protectedUrls.map((key) => toFullPath(key, urls));
  const pages = stems.filter(Boolean).map(print);
  const all = [
    ...(stems.length > pages.length ? [`${print('/')}(?:index\\.html)?$`] : []),
    ...(pages.length > 0 ? [`(?:${pages.join('|')})${KEY_END}$`] : []),
    ...protectedFolders.map((folder) => print(urls.base + folder)),
  ];
  return all.length > 0 ? `(?!${all.join('|')})` : '';
}

function printTarget(to: WireTarget | undefined, numbers?: Map<number, number>): string {
  if (!to) return '';
  return printWireTarget(to, {
    text: (text) => text.replace(/:(?=\w)|\$/g, encodeURIComponent),
    capture: (number) => `$${numbers?.get(number) ?? number}`,
  });
}

function toConditions({ rule }: HostRule): { has?: object[] } {
  const has = rule.source.query.map(([key, value]) => ({
    type: 'query',
    key,
    value: escapeRegex(value) || '^$',
  }));
  return has.length > 0 ? { has } : {};
}

function isExact(rule: HostRule): rule is ExactHostRule {
  return rule.rule.source.kind === 'exact';
}

interface Redirect {
  source: string;
  destination: string;
}

interface Route {
  src: string;
}

interface Piece {
  text?: string | undefined;
  regex?: string;
  capture?: number;
}
