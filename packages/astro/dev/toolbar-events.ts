import type { Inspection } from './inspect.ts';

/** What the toolbar app and the dev server say to each other. */
export const EVENTS = {
  ask: 'permalock:ask',
  answer: 'permalock:answer',
  changed: 'permalock:changed',
};

export interface PageAnswer {
  /** As it was asked for. Every open tab hears each answer, and takes only its own. */
  pathname: string;
  page: Inspection;
  /** How many more problems the site has. */
  elsewhere: number;
}
