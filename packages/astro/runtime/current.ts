import json from 'virtual:astro-permalock/table';
import { createRouter, type Router } from './router.ts';

/** The router of the site that is being rendered. */
export function getRouter(): Router {
  if (json === undefined) {
    throw new Error(
      'astro-permalock/runtime works only on the server. Pass its results to the browser as props.',
    );
  }
  router ??= createRouter(JSON.parse(json));
  return router;
}

let router: Router | undefined;
