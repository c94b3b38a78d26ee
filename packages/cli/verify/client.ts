import { setTimeout } from 'node:timers/promises';
import { Parser } from 'htmlparser2';

/** What one request got. A refresh page counts as a redirect, with its status of 200. */
export type Reply = { status: number; location: string | undefined } | { failure: string };

export interface Client {
  /** Takes a path and query, so that it cannot be sent anywhere but to the origin. Never follows a redirect. */
  get(href: string): Promise<Reply>;
}

const MOST_TRIES = 5;
const LONGEST_PAUSE = 60_000;
/** A refresh page is small, and has its tag in the head. */
const MOST_BYTES = 64 * 1024;

/** `sent` are the headers for every request. They often hold a secret, so no message may repeat them. */
export function createClient(origin: string, timeout: number, sent: [string, string][] = []): Client {
  const replies = new Map<string, Promise<Reply>>();
  const requestHeaders = new Headers(sent);
  if (!requestHeaders.has('user-agent')) requestHeaders.set('user-agent', 'astro-permalock verify');
  // One 429 slows every request down, not only the one that got it.
  let pausedUntil = 0;

  async function request(href: string): Promise<Reply> {
    for (let tries = 1; ; tries++) {
      while (Date.now() < pausedUntil) await setTimeout(pausedUntil - Date.now());
      try {
        const response = await fetch(origin + href, {
          redirect: 'manual',
          signal: AbortSignal.timeout(timeout),
          headers: requestHeaders,
        });
        const { status, headers } = response;
        const isPage = status === 200 && /html/i.test(headers.get('content-type') ?? 'html');
        const refresh = isPage ? await readRefresh(response) : await response.body?.cancel();
        const isBusy = status === 429 || (status === 503 && headers.has('retry-after'));
        if (!isBusy || tries === MOST_TRIES) {
          return {
            status,
            location:
              status >= 300 && status < 400 ? (headers.get('location') ?? '') : (refresh ?? undefined),
          };
        }
        pausedUntil = Math.max(pausedUntil, Date.now() + readPause(headers.get('retry-after'), tries));
      } catch (error) {
        if (tries > 1) return { failure: describeFailure(error, timeout) };
      }
    }
  }

  return {
    get(href) {
      const path = href.startsWith('/') ? href : `/${href}`;
      const reply = replies.get(path) ?? request(path);
      replies.set(path, reply);
      return reply;
    },
  };
}

export function isDenied(reply: Reply): reply is Reply & { status: number } {
  return 'status' in reply && (reply.status === 401 || reply.status === 403);
}

function readPause(retryAfter: string | null, tries: number): number {
  const asked = /^\d+$/.test(retryAfter ?? '')
    ? Number(retryAfter) * 1000
    : Date.parse(retryAfter ?? '') - Date.now();
  return Math.min(LONGEST_PAUSE, Number.isNaN(asked) ? 250 * 2 ** tries : asked);
}

async function readRefresh({ body }: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_BYTES) break;
  }
  let target: string | undefined;
  new Parser({
    onopentag(name, { 'http-equiv': header = '', content = '' }) {
      if (name !== 'meta' || header.toLowerCase() !== 'refresh') return;
      target ??= /^\s*[0-2]\s*[;,]\s*(?:url\s*=\s*)?(["']?)(.+?)\1\s*$/i.exec(content)?.[2];
    },
  }).end(Buffer.concat(chunks).toString());
  return target;
}

function describeFailure(error: unknown, timeout: number): string {
  const { name, message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  return name === 'TimeoutError'
    ? `no answer within ${timeout / 1000} s`
    : (cause?.code ?? cause?.message ?? message);
}
