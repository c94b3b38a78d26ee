import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createProblem, ProblemError } from '../../../core/problems/problem.ts';

/** Runs git and yields its output as it comes, so that a long history is never in memory whole. */
export async function* streamGit(root: string, args: string[], input = ''): AsyncGenerator<Buffer> {
  const child = spawn('git', args, { cwd: root });
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  // If git stops early its input breaks too, and its own message says more.
  child.stdin.on('error', () => {}).end(input);
  yield* child.stdout;
  const [status] = await closed;
  if (status === 0) return;
  const message = `\`git ${args[0]}\` failed: ${errors.trim().split('\n').at(-1)}`;
  const hint = 'Use git 2.31 or later, in a clone that has all its objects.';
  throw new ProblemError([createProblem('file-unreadable', { message, hint })]);
}
