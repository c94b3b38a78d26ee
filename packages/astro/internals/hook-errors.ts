import type { AstroIntegration, AstroIntegrationLogger } from 'astro';
import { ProblemError } from '../../core/problems/problem.ts';

/**
 * Replaces the line that Astro logs when one of these hooks throws a `ProblemError`.
 *
 * Why: throwing is the only public way to fail a build, and Astro calls whatever a hook throws "an unhandled error".
 * For a failure that is meant, that would send an editor looking for a bug.
 * Source: `withTakingALongTimeMsg` in astro's `integrations/hooks.js`, which logs through the same logger object that
 * it passes to the hook. If it stops doing so, test/remedies/output.test.ts finds Astro's own line in a failed build.
 */
export function announceFailures(hooks: Hooks): Hooks {
  const wrap =
    (hook: Hook): Hook =>
    async (context) => {
      try {
        await hook(context);
      } catch (error) {
        if (error instanceof ProblemError)
          replaceNextError(context.logger, 'Stopped. Fix the errors below, and run this again.');
        throw error;
      }
    };
  return Object.fromEntries(Object.entries(hooks).map(([name, hook]) => [name, wrap(hook as Hook)]));
}

function replaceNextError(logger: AstroIntegrationLogger, message: string): void {
  const { error } = logger;
  logger.error = () => {
    logger.error = error;
    logger.error(message);
  };
}

type Hooks = AstroIntegration['hooks'];
type Hook = (context: { logger: AstroIntegrationLogger }) => unknown;
