import { COMMAND_CODES } from './codes/commands.ts';
import { OUTPUT_CODES } from './codes/output.ts';
import { REDIRECT_CODES } from './codes/redirects.ts';
import { SITE_CODES } from './codes/site.ts';

export type { Severity } from './codes/severity.ts';

/** Every problem Permalock reports, in report order. A code is permanent. docs/problems.md is made from this. */
export const PROBLEM_CODES = { ...SITE_CODES, ...REDIRECT_CODES, ...OUTPUT_CODES, ...COMMAND_CODES };

export type ProblemCode = keyof typeof PROBLEM_CODES;
