// Internal: an integration that is appended during `astro:config:setup` runs after all that are already listed.
// Reason: Permalock must see the final config and the files that adapters write, and Astro has no way to ask for that.
// Source: `runHookConfigSetup` in astro/dist/integrations/hooks.js. Test: test/build/server.test.ts.
import type { AstroIntegration } from 'astro';

/** An integration whose hooks run last. It appends itself twice, to get behind those that others append. */
export function runLast(hooks: Hooks): AstroIntegration {
  return { name: NAME, hooks: append(append(hooks)) };
}

const NAME = 'astro-permalock';

function append(hooks: Hooks): Hooks {
  return {
    'astro:config:setup'({ command, updateConfig }) {
      if (command !== 'preview') updateConfig({ integrations: [{ name: NAME, hooks }] });
    },
  };
}

type Hooks = AstroIntegration['hooks'];
