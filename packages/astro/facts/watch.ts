import type { EntryName, Mark } from './mark.ts';

// This runs inside the site's own bundle while it is prerendered, so it uses nothing of Node's.

/** What one page has asked of `astro:content` so far. */
export interface Watch {
  /** After a rewrite, that of the page that it rewrote to. */
  request: { pathname: string; params: Mark['params']; props: Record<string, unknown> };
  bodies: Set<object>;
  lookups: Set<object>;
}

/** The pages that are being rendered. There are several under `build.concurrency`. */
export const watches = new Set<Watch>();

const entriesByContent = new WeakMap<object, object>();

/** Wraps `render()`. It notes the entry when its `<Content />` is rendered, which may be on another page than the call. */
export function watchRender<Result extends { Content: Component }>(
  render: (entry: object) => Promise<Result>,
) {
  return async (entry: object): Promise<Result> => {
    const result = await render(entry);
    const Content = new Proxy(result.Content, {
      apply(target, self, args: Parameters<Component>) {
        // Astro passes a component the state of the page that it is on, which has the request.
        const url = args[0]?.request?.url;
        for (const watch of watches) {
          if (watches.size === 1 || (url && new URL(url).pathname === watch.request.pathname))
            watch.bodies.add(entry);
        }
        return Reflect.apply(target, self, args);
      },
    });
    entriesByContent.set(Content, entry);
    return { ...result, Content };
  };
}

/** Wraps `getEntry()`. A lookup only counts for a page whose path fits the entry, so it may go to every open page. */
export function watchLookups(getEntry: (...args: unknown[]) => Promise<object | undefined>) {
  return async (...args: unknown[]): Promise<object | undefined> => {
    const entry = await getEntry(...args);
    if (entry) for (const watch of watches) watch.lookups.add(entry);
    return entry;
  };
}

/** Takes an entry, or the `Content` that `render()` made of one. */
export function nameEntry(value: unknown): EntryName | undefined {
  const entry = typeof value === 'function' ? entriesByContent.get(value) : value;
  if (typeof entry !== 'object' || entry === null || !('data' in entry)) return undefined;
  const { collection, id, filePath } = entry as Record<string, unknown>;
  if (typeof collection !== 'string' || typeof id !== 'string') return undefined;
  return { collection, id, filePath: typeof filePath === 'string' ? filePath : undefined };
}

type Component = (state?: { request?: { url?: string } }, ...rest: unknown[]) => unknown;
