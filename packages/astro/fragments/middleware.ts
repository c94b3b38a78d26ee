import tags from 'virtual:permalock-fragments';
import type { MiddlewareHandler } from 'astro';
import { decodePath, toKey } from '../../core/url/path.ts';

/** Adds the fragment script to the end of an on-demand page that has fragment rules. */
export const onRequest: MiddlewareHandler = async ({ isPrerendered, url }, next) => {
  const tag = isPrerendered ? undefined : tags.get(toKey(decodePath(url.pathname)));
  if (!tag) return next();
  const response = await next();
  const { body, status, headers } = response;
  const isPlainHtml =
    headers.get('content-type')?.startsWith('text/html') && !headers.has('content-encoding');
  if (!body || status !== 200 || !isPlainHtml) return response;
  const append = new TransformStream({ flush: (stream) => stream.enqueue(new TextEncoder().encode(tag)) });
  const longer = new Response(body.pipeThrough(append), response);
  longer.headers.delete('content-length');
  return longer;
};
