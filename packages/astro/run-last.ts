import type { AstroIntegration } from 'astro';

/**
 * An integration whose hooks run after all others, so that it sees the final config and the files that
 * adapters write. It steps to the back twice, to get behind the integrations that others append.
 */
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
