import { gunzipSync } from 'node:zlib';
import { formatCount } from '../problems/wording.ts';

export interface DownloadLimits {
  /** For everything: each redirect and the whole body. */
  timeoutMs: number;
  /** For the body, once it is decompressed. */
  maxBytes: number;
}

export type Download = DownloadResponse | DownloadFailure;

export interface DownloadResponse {
  kind: 'response';
  status: number;
  /** In lower case and without parameters: `text/html`. Empty when the server named none. */
  contentType: string;
  /** Decompressed, even when the file itself is gzipped. Empty unless the status is 2xx. */
  body: Uint8Array;
}

export interface DownloadFailure {
  kind: 'failure';
  cause: 'slow' | 'too-large' | 'truncated' | 'unreachable' | 'other-origin';
  /** Worded to follow "because", with no full stop. */
  reason: string;
}

/** Requests one URL, and follows its redirects as long as they stay on its origin. Never throws. */
export async function download(url: URL | string, limits: DownloadLimits): Promise<Download> {
  const signal = AbortSignal.timeout(limits.timeoutMs);
  let hasAnswered = false;
  try {
    const response = await followRedirects(new URL(url), signal);
    if ('kind' in response) return response;
    hasAnswered = true;
    const body = await readBody(response, limits.maxBytes);
    if (!body) return fail('too-large', `it is larger than ${formatSize(limits.maxBytes)}`);
    const contentType = (response.headers.get('content-type') ?? '').replace(/;.*/s, '').trim().toLowerCase();
    return { kind: 'response', status: response.status, contentType, body };
  } catch (error) {
    if (signal.aborted) return fail('slow', `it did not arrive within ${limits.timeoutMs / 1000} s`);
    if (hasAnswered) return fail('truncated', 'it was cut off before its end');
    return fail('unreachable', `the server cannot be reached (${describeNetworkError(error)})`);
  }
}

/** Unpacks a gzip file, and returns any other as it is. Undefined past the limit; throws if the file is damaged. */
export function unpackGzip(bytes: Uint8Array, maxBytes: number): Uint8Array | undefined {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const MAX_REDIRECTS = 5;

async function followRedirects(start: URL, signal: AbortSignal): Promise<Response | DownloadFailure> {
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await fetch(url, {
      redirect: 'manual',
      signal,
      headers: { 'user-agent': 'astro-permalock', 'cache-control': 'no-cache' },
    });
    const location = response.headers.get('location');
    if (location === null || ![301, 302, 303, 307, 308].includes(response.status)) return response;
    await response.body?.cancel();
    url = new URL(location, url);
    if (url.origin !== start.origin)
      return fail('other-origin', `it redirects to another origin, ${url.protocol}//${url.host}`);
  }
  return fail('unreachable', `it redirects more than ${MAX_REDIRECTS} times`);
}

/** Undefined past the limit. `fetch` undoes a `Content-Encoding` as it streams, so these bytes are decoded ones. */
async function readBody(response: Response, maxBytes: number): Promise<Uint8Array | undefined> {
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    return new Uint8Array();
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return unpackGzip(Buffer.concat(chunks), maxBytes);
}

function fail(cause: DownloadFailure['cause'], reason: string): DownloadFailure {
  return { kind: 'failure', cause, reason };
}

/** `fetch` only says "fetch failed". The system's error, such as `ECONNREFUSED`, is its cause. */
function describeNetworkError(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  if (!(cause instanceof Error)) return String(cause);
  return 'code' in cause ? String(cause.code) : cause.message;
}

function formatSize(bytes: number): string {
  return bytes < 2 ** 20 ? `${formatCount(bytes)} bytes` : `${Math.round(bytes / 2 ** 20)} MB`;
}
