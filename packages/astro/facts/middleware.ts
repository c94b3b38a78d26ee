import type { MiddlewareHandler } from 'astro';
import { type EntryName, type Mark, printMark } from './mark.ts';
import { nameEntry, type Watch, watches } from './watch.ts';

/** A page that uses more entries than this is about none of them. */
const MOST_ENTRIES = 20;
/** Props may hold large tables, in which no route keeps the entry of its page. */
const MOST_VALUES = 100;

/** The pages that are being rendered, by their `locals`, which Astro keeps when a page rewrites to another. */
const watchesByLocals = new WeakMap<object, Watch>();

/** Adds to each prerendered response a mark that says which route made it, and from which entries. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  if (!context.isPrerendered) return next();
  const { routePattern: pattern, params, props, locals } = context;
  const request = { pathname: context.url.pathname, params, props };
  const outer = watchesByLocals.get(locals);
  if (outer) {
    outer.request = request;
    return next();
  }

  const watch: Watch = { request, bodies: new Set(), lookups: new Set() };
  watchesByLocals.set(locals, watch);
  watches.add(watch);
  try {
    const response = await next();
    if (!canBeMarked(response)) return response;
    // A page renders as its body is read.
    const body = new Uint8Array(await response.arrayBuffer());
    const mark = new TextEncoder().encode(printMark(createMark(pattern, watch)));
    const marked = new Response(toStream([body, mark]), response);
    marked.headers.delete('content-length');
    return marked;
  } finally {
    watchesByLocals.delete(locals);
    watches.delete(watch);
  }
};

/** Astro writes a redirect's page itself, and generated images are not locked. */
function canBeMarked({ body, status, headers }: Response): boolean {
  const isRedirect = status >= 300 && status < 400;
  return body !== null && !isRedirect && !headers.get('content-type')?.startsWith('image/');
}

function createMark(pattern: string, { request, bodies, lookups }: Watch): Mark {
  const { pathname, params, props } = request;
  return {
    pattern,
    pathname,
    params,
    bodies: nameEntries(bodies),
    lookups: nameEntries(lookups),
    ...readProps(props),
  };
}

/** Routes pass an entry as the props themselves, as one prop, or inside one, as `{ post: { Content } }`. */
function readProps(props: Record<string, unknown>): Pick<Mark, 'props' | 'hasList' | 'pageNumber'> {
  const values = listValues(props, 2);
  const holdsEntry = (item: unknown) => listValues(item, 1).some(nameEntry);
  const pageNumber = (props.page as { currentPage?: unknown } | undefined)?.currentPage;
  return {
    props: nameEntries(values),
    hasList: values.some((value) => Array.isArray(value) && holdsEntry(value[0])),
    pageNumber: typeof pageNumber === 'number' ? pageNumber : undefined,
  };
}

/** The value and what it holds, down to some depth. Getters are left alone, since reading one may do work or warn. */
function listValues(value: unknown, depth: number): unknown[] {
  const isOpen =
    depth > 0 &&
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !ArrayBuffer.isView(value);
  if (!isOpen) return [value];
  const inner = Object.keys(value)
    .slice(0, MOST_VALUES)
    .map((name) => Object.getOwnPropertyDescriptor(value, name)?.value);
  // What an entry holds is its data, but the props may be an entry with more beside it.
  return [value, ...inner.flatMap((each) => listValues(each, nameEntry(each) ? 0 : depth - 1))];
}

function nameEntries(values: Iterable<unknown>): EntryName[] {
  const names = [...values].flatMap((value) => nameEntry(value) ?? []);
  return names.length > MOST_ENTRIES ? [] : names;
}

/**
 * One joined buffer would be simpler, and is quicker on small pages. On pages of 60 KB it has Node 24 run six times as
 * many full garbage collections, and the build takes a fifth longer.
 */
function toStream(chunks: Uint8Array[]): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
}
