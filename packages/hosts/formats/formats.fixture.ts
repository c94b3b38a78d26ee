import { createProject } from '../../core/config/project.ts';
import { toCells } from '../../core/redirects/print.ts';

export const contextFor = (settings = {}) => ({
  file: 'old',
  origin: 'csv',
  urls: createProject({ root: '.', site: 'https://example.com', ...settings }).urls,
});

/** Each row as its line and cells, or its line and the reason it was skipped. */
export const showRows = ({ rows }) =>
  rows.map(
    ({ line, rule, skipped }) =>
      `${line}: ${rule ? Object.values(toCells(rule)).filter(Boolean).join(' ') : `skipped, ${skipped}`}`,
  );
