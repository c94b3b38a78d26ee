import { isCi } from '../../core/config/ci.ts';
import type { Prompts } from './prompts.ts';

/** All that a command knows of the process it runs in. */
export interface Terminal {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Writes a line of the command's result to standard output. */
  print(text: string): void;
  /** Writes a line to standard error. */
  warn(text: string): void;
  hasColor: boolean;
  /** Replaces the progress line; `''` clears it. Does nothing unless standard error is a terminal. */
  showProgress(text: string): void;
  /** Asks a yes-or-no question. Undefined when there is nobody to ask. */
  confirm(question: string): Promise<boolean | undefined>;
  /** Undefined when there is nobody to ask. */
  openPrompts?(): Promise<Prompts | undefined>;
  /** A command sets this to 1 when it found problems. */
  exitCode: number;
}

/** Takes standard output for the command alone: whatever else prints, such as a config, goes to standard error. */
export function openTerminal(): { terminal: Terminal; flush(): Promise<unknown> } {
  const { stdin, stdout, stderr, env } = process;
  const writeResult = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  for (const stream of [stdout, stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may stop early.
      if (error.code !== 'EPIPE') throw error;
    });
  }
  const canAsk = () => stdin.isTTY && stderr.isTTY && !isCi(env);
  const terminal: Terminal = {
    cwd: process.cwd(),
    env,
    print: (text) => void writeResult(`${text}\n`),
    warn: (text) => void stderr.write(`${text}\n`),
    hasColor: stdout.isTTY === true && stdout.hasColors(),
    showProgress(text) {
      if (stderr.isTTY && env.TERM !== 'dumb') stderr.write(`\r\x1b[K${text.slice(0, stderr.columns - 1)}`);
    },
    openPrompts: async () =>
      canAsk() ? (await import('./prompts.ts')).createPrompts(stdin, stderr) : undefined,
    async confirm(question) {
      if (!canAsk()) return undefined;
      const { createInterface } = await import('node:readline/promises');
      const prompt = createInterface({ input: stdin, output: stderr });
      const answer = await prompt.question(`${question} [Y/n] `).catch(() => 'no');
      prompt.close();
      return /^(?:y|yes)?$/i.test(answer.trim());
    },
    exitCode: 0,
  };
  // A pipe takes output in the background, and exiting would cut it short.
  const drain = (write: typeof writeResult) => new Promise((resolve) => write('', resolve));
  return { terminal, flush: () => Promise.all([drain(writeResult), drain(stderr.write.bind(stderr))]) };
}
