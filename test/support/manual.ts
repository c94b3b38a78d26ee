import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPO } from './site.ts';

export const PAGES = [
  'README.md',
  ...readdirSync(join(REPO, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
].sort();

export const readPage = (page) => readFileSync(join(REPO, page), 'utf8').replaceAll('\r\n', '\n');

/**
 * A page's fenced examples and the comments that steer their tests, in order.
 *
 * | Comment | Meaning |
 * |---|---|
 * | `<!-- Run by FILE -->` | That file runs the next example, and names this page |
 * | `<!-- File: PATH -->` | The next example is written to that file |
 * | `<!-- Given: COMMAND -->`, `<!-- Then: COMMAND -->` | A step that the reader is not shown |
 *
 * Without `Run by`, a config is built, a command is run, and a `text` block is the output of the command before it.
 * An example is excused by the words "not run" in the paragraph above it.
 */
export function listExamples(page) {
  const text = readPage(page);
  const pattern =
    /^(?<heading>## .*)|^<!-- (?:Given|Then): (?<step>.*) -->|^ *```(?<language>\w*)\n(?<code>[\s\S]*?)^ *```/gm;
  let section = '';
  const examples = [...text.matchAll(pattern)].flatMap(
    ({ groups: { heading, step, language, code }, index }) => {
      section = heading?.slice(3) ?? section;
      if (heading) return [];
      const place = { page, section, line: text.slice(0, index).split('\n').length };
      if (step) return { ...place, language: 'sh', code: step };
      const above = text.slice(0, index).trimEnd().split('\n\n').at(-1);
      const [file, runBy] = [/<!-- File: (.*) -->$/, /<!-- Run by (.*) -->$/].map(
        (comment) => comment.exec(above)?.[1],
      );
      return { ...place, language, code, file, runBy, isExcused: /not\s+run/i.test(above) };
    },
  );
  return examples.map((example, index) => ({
    ...example,
    isOutput: example.language === 'text' && examples[index - 1]?.language === 'sh',
  }));
}

export const findExample = (page, text) => listExamples(page).find(({ code }) => code.includes(text));
export const isUnclaimed = ({ runBy, isExcused }) => !runBy && !isExcused;
export const isConfig = ({ language, code }) => language === 'js' && code.includes('permalock(');
