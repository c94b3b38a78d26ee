export type { ProblemCode } from './problems/codes.ts';
export type { SlugStyle } from './site/options.ts';
export {
  type Answer,
  type PlannedRedirects,
  type PublicProblem as Problem,
  planRedirects,
  type RedirectRow,
  readRegistry,
  type SiteRegistry,
} from './site/public.ts';
export { createSlug } from './slugs/create.ts';
