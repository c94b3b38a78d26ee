import { spawnSync } from 'node:child_process';
import { fixByHand } from '../problems/fix.ts';
import { createProblem, ProblemError } from '../problems/problem.ts';

/** A file of the site as it was at a git ref. Undefined when it did not exist then; throws when the ref does not. */
export function readFileAtRef(root: string, ref: string, file: string): Uint8Array | undefined {
  const commit = resolveRef(root, ref);
  return runGit(root, ['cat-file', 'blob', `${commit}:./${file}`]);
}

/** The id of the commit that a ref names. */
export function resolveRef(root: string, ref: string): string {
  const id = runGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  if (id) return id.toString().trim();
  const details =
    findRootInRepo(root) === undefined
      ? {
          message: `\`${ref}\` cannot be read: the site is not in a git repository.`,
          hint: 'Run this in a clone, with git installed.',
        }
      : {
          message: `Git does not know \`${ref}\`.`,
          fixes: [
            fixByHand('Check its spelling, and fetch it'),
            fixByHand('On GitHub Actions, give actions/checkout `fetch-depth: 0`'),
          ],
        };
  throw new ProblemError([createProblem('file-unreadable', details)]);
}

/** The site's folder within its repository: `''` or `apps/web/`. Undefined outside one. */
export function findRootInRepo(root: string): string | undefined {
  return runGit(root, ['rev-parse', '--show-prefix'])?.toString().replace(/\n$/, '');
}

/** What a git command prints. Undefined when git fails or is not installed. */
export function runGit(root: string, args: string[], input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync('git', args, {
    cwd: root,
    input,
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  return status === 0 ? stdout : undefined;
}
