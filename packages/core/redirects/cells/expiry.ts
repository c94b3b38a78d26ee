import { CellError, quoteCell } from './error.ts';

/** A date as spreadsheets write it, to `YYYY-MM-DD`. A time of day is ignored. */
export function parseExpiry(text: string): string | CellError {
  const readings = new Set(text.length > 60 ? [] : listReadings(text).flatMap((each) => toDate(each) ?? []));
  const [date, other] = readings;
  if (date && !other) return date;
  return date
    ? new CellError(
        `The date ${quoteCell(text)} could be ${date} or ${other}.`,
        'Write the one you mean in that form. In a spreadsheet, format the column as text first.',
      )
    : new CellError(`${quoteCell(text)} in \`expires\` is not a date.`, 'Write it as `2030-12-31`.');
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const TIME =
  /(?:T|,?\s+)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:[ap]m)?\s*(?:Z|UTC|GMT)?(?:[+-]\d\d:?(?:\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;

function listReadings(text: string): Reading[] {
  const day = text
    .replace(TIME, '')
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/i, '');
  const fields = /^(\d{4})(\d\d)(\d\d)$/.exec(day)?.slice(1) ?? day.split(/[\s,./年月日-]+/).filter(Boolean);
  const [first = '', second = '', third = ''] = fields;
  if (fields.length !== 3) return [];
  if (/^\d{4}$/.test(first)) return [[first, second, third]];
  // `31/12/30` has its year last wherever spreadsheets shorten it, but `30-12-31` may have it first.
  const yearFirst: Reading[] = /^\d\d-\d\d-\d\d$/.test(day) ? [[first, second, third]] : [];
  return [[third, second, first], [third, first, second], ...yearFirst];
}

function toDate([year, month, day]: Reading): string | undefined {
  const named = month.length >= 3 ? MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1 : 0;
  const digits = named > 0 ? String(named) : month;
  const date = `${year.length === 2 ? '20' : ''}${year}-${digits.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return /^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date) ? date : undefined;
}

type Reading = [year: string, month: string, day: string];
