import { typePath } from '../../../core/problems/wording.ts';
import { decodePath, hasFileExtension } from '../../../core/url/path.ts';
import { CONDITIONAL, REWRITE, type RowCells, USES_VARIABLE } from '../../../hosts/formats/rows.ts';
import { simplifyRegex } from '../../../hosts/formats/simplify.ts';
import { normalizeRegex, simplifyRequestRegex } from './regex.ts';

/** The requests that a `location`, an `if` or a key of a `map` selects. */
export interface Match {
  kind: 'exact' | 'prefix' | 'regex';
  text: string;
  /** True for `$request_uri`, which holds the query too. */
  seesQuery?: boolean;
}

export const EVERY_PATH: Match = { kind: 'prefix', text: '/' };

/** The rules that send the matched requests to `target`. A prefix such as `/old` takes two: itself and what is below. */
export function toRules(match: Match, target: string, type: string): RowCells[] {
  const to = target
    .replace(/^(?:https?|\$scheme):\/\/\$(?:host|http_host|server_name)(?::\$server_port)?(?!\w)/, '')
    .replace(/^\$scheme/, 'https')
    // A rule here passes the request's query on by itself.
    .replace(/(?:\$is_args|[?&])\$(?:args|query_string)$/, '');
  const rules = match.kind === 'regex' ? [toRegexRule(match, to)] : toPathRules(match, to || '/');
  return rules.map((rule) => {
    const hasVariable = /\$\{?[a-z_]/i.test(rule.to ?? '') || (match.kind !== 'regex' && /\$\d/.test(to));
    return { ...rule, type, skipped: hasVariable ? USES_VARIABLE : rule.skipped };
  });
}

/** `rewrite regex replacement [flag]`, inside the block that selects `scope`. */
export function readRewrite([regex = '', replacement = '', flag]: string[], scope: Match): RowCells[] {
  const isRedirect = flag === 'permanent' || flag === 'redirect' || /^(?:https?:|\$scheme)/.test(replacement);
  const type = flag === 'permanent' ? '301' : '302';
  const query =
    replacement.endsWith('?') && !/\$(?:request_uri|args|query_string)/.test(replacement) ? 'drop' : '';
  const to = replacement.replace(/\?$/, '');

  // `rewrite ^ /new` and `rewrite ^(.*)$ https://new.example$1` take whatever their block selected.
  const [takesAll, slash] = /^(?:\^|\^?(\/?)\(?\.\*\)?\$?)$/.exec(regex) ?? [];
  const target = regex.includes('(') ? to.replace(slash ? '/$1' : '$1', () => '$uri') : to;
  const rules = takesAll ? toRules(scope, target, type) : toRules({ kind: 'regex', text: regex }, to, type);
  const skipped = !isRedirect ? REWRITE : takesAll || isWithin(regex, scope) ? undefined : CONDITIONAL;
  return rules.map((rule) => ({ ...rule, query, skipped: skipped ?? rule.skipped }));
}

/** True when every path that the regular expression is written for also reaches the block that holds it. */
function isWithin(regex: string, { kind, text }: Match): boolean {
  const plain = (source: string) => source.replace(/^\^|\\|\/?\??\$$/g, '');
  if (kind === 'exact') return plain(regex) === text.replace(/\/$/, '');
  return text === '/' || plain(regex).startsWith(plain(text));
}

const WHOLE_PATH = /\$(?:request_uri|uri|document_uri)(?!\w)/;

function toPathRules({ kind, text, seesQuery }: Match, to: string): RowCells[] {
  const from = seesQuery ? text : typePath(decodePath(text));
  const exact = { from, to: to.replace(WHOLE_PATH, () => from), match: 'exact' };
  if (kind === 'exact' || hasFileExtension(from)) return [exact];
  const folder = from.replace(/\/$/, '').replace(/[:*]/g, (sign) => (sign === ':' ? '%3A' : '%2A'));
  const below = {
    from: `${folder}/*`,
    to: to.replace(WHOLE_PATH, () => `${folder}/:splat`),
    match: 'pattern',
  };
  return from.endsWith('/') ? [below] : [exact, below];
}

function toRegexRule({ text, seesQuery }: Match, target: string): RowCells {
  const { regex, names } = normalizeRegex(text);
  const to = target
    .replace(/\$(?:\{(\w+)\}|([a-z_]\w*))/gi, (variable, braced?: string, bare?: string) => {
      const group = names.indexOf(braced ?? bare ?? '') + 1;
      return group > 0 ? `\${${group}}` : variable;
    })
    .replace(/\$\{(\d)\}(?!\d)/g, '$$$1');
  return seesQuery ? simplifyRequestRegex(regex, to) : simplifyRegex(regex, to);
}
