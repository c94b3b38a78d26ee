import { decodePath, toKey } from '../../core/url/path.ts';
import type { Client, Reply } from './client.ts';
import type { Probe } from './probes.ts';

export interface Deployment {
  client: Client;
  origin: string;
  /** The origin in `site`. A preview's refresh pages may name it, and it then stands for the preview. */
  siteOrigin: string | undefined;
}

/** What is wrong with the answer to a probe, worded to follow its URL. */
export async function judge(
  { href, expected, endsAtRule, mayBeCopy }: Probe,
  deployment: Deployment,
): Promise<string | undefined> {
  const reply = await skipToRefreshPage(href, deployment);
  if ('failure' in reply) return `cannot be reached: ${reply.failure}`;
  const { status, location } = reply;
  const got = location === undefined ? `answers ${status}` : `redirects to ${location}`;
  // Several hosts have no 410, so a 404 passes too.
  if (expected.kind === 'gone') return status === 410 || status === 404 ? undefined : `${got}, not 410`;
  if (expected.kind === 'none') return status < 400 || status === 410 ? undefined : got;
  if (expected.kind === 'live') {
    return isPage(reply)
      ? undefined
      : `${got}, but should be a ${expected.owner.kind === 'file' ? 'file' : 'page'}`;
  }

  // A host without rules serves a copy of a moved feed or document, which is as good as it gets there.
  if (mayBeCopy && isPage(reply)) return undefined;
  if (location === undefined) return `${got}, but should redirect to ${expected.location}`;
  const [actual, wanted] = [location, expected.location].map((it) => locate(it, href, deployment));
  const next =
    actual?.href === undefined || endsAtRule ? undefined : await deployment.client.get(actual.href);
  if (next && 'status' in next && next.location !== undefined) {
    return `takes an extra hop: it ${got}, which redirects to ${next.location}`;
  }
  if (actual?.identity !== wanted?.identity) return `${got}, not to ${expected.location}`;
  if (status !== 200 && isPermanent(status) !== isPermanent(expected.status))
    return `answers ${status}, not ${expected.status}`;
  if (!next || isPage(next)) return undefined;
  return `${got}, which ${'failure' in next ? `cannot be reached: ${next.failure}` : `answers ${next.status}`}`;
}

/** A host that only serves files adds or drops the slash before it reaches a refresh page. */
async function skipToRefreshPage(href: string, deployment: Deployment): Promise<Reply> {
  const reply = await deployment.client.get(href);
  const to = 'status' in reply && reply.location ? locate(reply.location, href, deployment) : undefined;
  if (!to?.href || to.href === href || to.identity !== locate(href, href, deployment)?.identity) return reply;
  const next = await deployment.client.get(to.href);
  return 'status' in next && next.status === 200 && next.location !== undefined ? next : reply;
}

/** `href` is set only for a URL on the deployment. Equal identities are one URL in two spellings. */
function locate(location: string, from: string, { origin, siteOrigin }: Deployment) {
  if (!URL.canParse(location, origin + from)) return undefined;
  const url = new URL(location, origin + from);
  const isHere = url.origin === origin || url.origin === siteOrigin;
  const identity = [
    isHere ? '' : url.origin,
    toKey(decodePath(url.pathname)),
    url.searchParams,
    decodePath(url.hash),
  ];
  return { href: isHere ? url.pathname + url.search : undefined, identity: identity.join('\n') };
}

function isPage(reply: Reply): boolean {
  return 'status' in reply && reply.status === 200 && reply.location === undefined;
}

function isPermanent(status: number): boolean {
  return status === 301 || status === 308;
}
