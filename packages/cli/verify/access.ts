import { fixByHand } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { formatCommand } from '../../core/problems/wording.ts';
import { type Client, isDenied } from './client.ts';
import type { Probe } from './probes.ts';

/**
 * Finds what would make every URL fail, so that it is reported once. One page that is denied may be for members
 * only, so a deployment counts as protected when the first few are.
 */
export async function checkAccess(
  client: Client,
  probes: Probe[],
  { origin, home, hasHeaders }: { origin: string; home: string; hasHeaders: boolean },
): Promise<Problem | undefined> {
  const reply = await client.get(home);
  if ('failure' in reply) {
    const message = `${origin} cannot be reached: ${reply.failure}.`;
    return createProblem('verify-failed', { message, hint: 'Check the address and the deployment.' });
  }
  const pages = probes.filter(({ expected, href }) => expected.kind === 'live' && href !== home);
  let status = 0;
  for (const { href } of (pages.length > 0 ? pages : probes).slice(0, isDenied(reply) ? 1 : 3)) {
    const next = await client.get(href);
    if (!isDenied(next)) return undefined;
    status = next.status;
  }
  // With only one or two pages to ask, a public home page shows that the deployment is open.
  if (!isDenied(reply) && pages.length < 3) return undefined;
  const example = formatCommand('verify', origin, '--header', 'Authorization: Basic ...');
  const label = hasHeaders
    ? 'Check the name and the value given with `--header`'
    : `Send the header that your host takes for protected deployments, as in:\n  ${example}`;
  return createProblem('verify-failed', {
    message: `${origin} answers ${status}, so it is protected and its URLs cannot be checked.`,
    fixes: [fixByHand(label)],
  });
}
