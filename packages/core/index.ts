export type { ProblemCode } from './problems/codes.ts';
export {
  type Answer,
  type PlannedRedirects,
  type PublicProblem as Problem,
  planRedirects,
  type RedirectRow,
  readRegistry,
  type SiteRegistry,
} from './site/public.ts';
export type { SlugStyle } from './url/slug.ts';
export { createSlug } from './url/slug.ts';
