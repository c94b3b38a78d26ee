import { stripVTControlCharacters } from 'node:util';

/**
 * The problems in a printed report, read as a user reads them. Each fix has its `label`, and under `text` whatever is
 * printed below that to copy.
 */
export function readReport(output: string) {
  const blocks = stripVTControlCharacters(output).matchAll(
    /^(error|warn) {2}([a-z-]+)(?: {2}(.*))?\n((?: {2}.*\n?)+)/gm,
  );
  return [...blocks].map(([, severity, code, place = '', body]) => {
    const [message, ...items] = body.trimEnd().split(/\n(?! {4})/);
    const fixes = items.map((item) => {
      const [label, ...lines] = item.split('\n').map((line) => line.trim());
      const text = lines.join('\n') || undefined;
      return { label, text, kind: classify(label, text) };
    });
    return { severity, code, file: place.replace(/:\d+$/, ''), message: message.trim(), fixes };
  });
}

function classify(label, text) {
  if (text === undefined) return 'manual';
  if (/^(?:\w+=\w+ )?(?:npx|git) /.test(text)) return 'command';
  if (/\brow\b/.test(label)) return 'row';
  return /^\w+: (?:[[{']|true|false)/.test(text) ? 'option' : 'field';
}
