import { download } from '../../files/download.ts';
import { decodeText } from '../../files/text.ts';

/** For the record, or for all the sitemaps together. An outage must not hold up the deploy that ends it. */
const TIMEOUT_SECONDS = 8;
/** A record of 100,000 URLs takes about 15 MB. */
const MAX_BYTES = 48 * 2 ** 20;

/** Gives a URL's text, or undefined where there is nothing. Throws an `UnreadableError`. */
export type Requester = (url: string) => Promise<string | undefined>;

/** All the requests of one requester share one time limit. */
export function createRequester(): Requester {
  const deadline = Date.now() + TIMEOUT_SECONDS * 1000;
  return async (url) => {
    const answer = await download(url, {
      timeoutMs: Math.max(1, deadline - Date.now()),
      maxBytes: MAX_BYTES,
    });
    if (answer.kind === 'failure') {
      throw new UnreadableError(
        url,
        answer.cause === 'slow' ? `it did not arrive within ${TIMEOUT_SECONDS} s` : answer.reason,
      );
    }
    if (answer.status === 404 || answer.status === 410) return undefined;
    if (answer.status !== 200) throw new UnreadableError(url, `the server answered ${answer.status}`);
    return decodeText(answer.body).text;
  };
}

/** Its message is worded to follow "because". */
export class UnreadableError extends Error {
  readonly url: string;

  constructor(url: string, reason: string) {
    super(reason);
    this.url = url;
  }
}
