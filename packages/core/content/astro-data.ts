import { load as parseYaml } from 'js-yaml';
import { parse as parseToml } from 'smol-toml';
import { attempt } from '../basics/attempt.ts';
import type { ContentFile } from './entry.ts';
import { isRecord } from './records.ts';

/** The scan keeps each value as it was typed, for URLs. A site's code expects `Date`s and booleans, as from Astro. */
export function readAstroData({ format, raw, data, error, loaded }: ContentFile): Record<string, unknown> {
  if (loaded)
    return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, reviveDate(value)]));
  if (error || format === 'none') return data;
  const parsed = attempt(() => (format === 'toml' ? parseToml(raw) : parseYaml(raw)));
  return isRecord(parsed) ? parsed : data;
}

function reviveDate(value: unknown): unknown {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) ? new Date(value) : value;
}
