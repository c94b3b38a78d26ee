import { suggestName } from '../../problems/nearest.ts';
import type { Source, Status } from '../rule.ts';
import { CellError, quoteCell } from './error.ts';

export function parseStatus(text: string): Status | CellError {
  if (text === '' || text === '301') return 301;
  const spelling = text.toLowerCase();
  // `301.0` is what a spreadsheet makes of a number, and `301 Moved Permanently` what a crawler exports.
  const code = /^(\d{3})(?:[.,]0+|\s[\sa-z()-]+)?$/.exec(spelling)?.[1];
  const status = STATUSES.get(code ?? spelling);
  if (status) return status;
  const hint = code === '200' ? 'A rewrite belongs in the host’s own file. ' : '';
  return new CellError(
    `${quoteCell(text)} is not a type of redirect.`,
    `${hint}Use 301, 302, 303, 307 or 308, or 410 for a page that is gone.`,
  );
}

export function parseMatch(text: string): Source['kind'] | undefined | CellError {
  return text === '' ? undefined : choose(text, 'match', MATCHES, '`exact`, `pattern` or `regex`');
}

/** True when the request's query is kept. */
export function parseQueryChoice(text: string): boolean | CellError {
  return text === '' || choose(text, 'query', QUERIES, '`keep` or `drop`');
}

const STATUSES = new Map<string, Status>([
  ...([301, 302, 303, 307, 308, 410] as const).map((status): [string, Status] => [String(status), status]),
  ['permanent', 301],
  ['moved permanently', 301],
  ['temporary', 302],
  ['temp', 302],
  ['found', 302],
  ['gone', 410],
]);

const MATCHES = new Map<string, Source['kind']>([
  ['exact', 'exact'],
  ['plain', 'exact'],
  ['pattern', 'pattern'],
  ['wildcard', 'pattern'],
  ['regex', 'regex'],
  ['regexp', 'regex'],
]);

const QUERIES = new Map([
  ['keep', true],
  ['drop', false],
]);

function choose<Value>(text: string, column: string, choices: Map<string, Value>, listed: string) {
  return (
    choices.get(text.toLowerCase()) ??
    new CellError(
      `${quoteCell(text)} is not a value of \`${column}\`.`,
      suggestName(text.slice(0, 40), choices.keys()) ?? `Use ${listed}, or leave the cell empty.`,
    )
  );
}
