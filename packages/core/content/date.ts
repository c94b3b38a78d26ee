/** A date as its author wrote it. `Date` is not used: it would shift the day by the machine's time zone. */
export interface WrittenDate {
  year: string;
  month: string;
  day: string;
  /** In the W3C form that sitemaps take. */
  text: string;
}

/** Reads `2024-12-31`, with or without a time, `2024/12/31`, `Dec 31 2024` and `31 December 2024`. */
export function parseWrittenDate(value: unknown): WrittenDate | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.trim();
  const found = (NUMERIC.exec(text) ?? MONTH_FIRST.exec(text) ?? DAY_FIRST.exec(text))?.groups;
  if (!found?.year || !found.month || !found.day) return undefined;
  const monthNumber = Number(found.month) || MONTHS.indexOf(found.month.slice(0, 3).toLowerCase()) + 1;
  const daysInMonth = new Date(Date.UTC(Number(found.year), monthNumber, 0)).getUTCDate();
  if (monthNumber < 1 || monthNumber > 12 || Number(found.day) < 1 || Number(found.day) > daysInMonth)
    return undefined;
  const [year, month, day] = [found.year, pad(monthNumber), pad(found.day)];
  return { year, month, day, text: `${year}-${month}-${day}${formatTime(found.rest ?? '')}` };
}

const NUMERIC = /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?<rest>\D.*)?$/;
const MONTH_FIRST =
  /^(?:[a-z]+,? )?(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})\b/i;
const DAY_FIRST =
  /^(?:[a-z]+,? )?(?<day>\d\d?)(?:st|nd|rd|th)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})\b/i;
const TIME =
  /^[T ]+([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)? *(?:Z|([+-])([01]?\d):?([0-5]\d)?)?$/i;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** A time with no zone is UTC, as in YAML. */
function formatTime(rest: string): string {
  const [, hour, minute, second = '00', sign, zoneHour = '', zoneMinute = '00'] = TIME.exec(rest) ?? [];
  if (hour === undefined) return '';
  return `T${pad(hour)}:${minute}:${second}${sign ? `${sign}${pad(zoneHour)}:${zoneMinute}` : 'Z'}`;
}

function pad(value: string | number): string {
  return String(value).padStart(2, '0');
}
