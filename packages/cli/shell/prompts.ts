import type { Readable, Writable } from 'node:stream';
import { autocomplete, isCancel, select } from '@clack/prompts';
import { escapeControls } from '../../core/problems/wording.ts';

export interface Choice<Value> {
  value: Value;
  label: string;
  hint?: string | undefined;
}

/** Questions for the person at a terminal. Each gives undefined when they press Escape or Ctrl+C. */
export interface Prompts {
  choose<Value>(question: string, choices: Choice<Value>[]): Promise<Value | undefined>;
  /** For a long list, which typing narrows. */
  search<Value>(question: string, choices: Choice<Value>[]): Promise<Value | undefined>;
}

export function createPrompts(input: Readable, output: Writable): Prompts {
  const askWith =
    (prompt: typeof select<string> | typeof autocomplete<string>): Prompts['choose'] =>
    async (question, choices) => {
      const options = choices.map(({ label, hint }, index) => ({
        value: String(index),
        label: escapeControls(label),
        ...(hint && { hint: escapeControls(hint) }),
      }));
      const answer = await prompt({
        message: escapeControls(question),
        options,
        maxItems: 10,
        input,
        output,
      });
      return isCancel(answer) ? undefined : choices[Number(answer)]?.value;
    };
  return { choose: askWith(select), search: askWith(autocomplete) };
}
