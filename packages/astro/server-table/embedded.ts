import { once } from '../../core/basics/once.ts';
import { type Answerer, createAnswerer } from './answer.ts';

/**
 * Answers from the table inside a site's server bundle. Some rules are known only when every page has been built,
 * which is after bundling, so `fillServerTable` then puts the table in place of the string below.
 */
export const getAnswerer = once(() => loadTable('@@PERMALOCK_SERVER_TABLE@@'));

function loadTable(text: string): Answerer {
  if (text.startsWith('{')) return createAnswerer(JSON.parse(text));
  console.error(
    "[astro-permalock] This server answers no redirects: its adapter copied it before they were written. Set `hosts` to the server in front of it, or to ['html'].",
  );
  return () => undefined;
}
