import { createHash } from 'node:crypto';
import { findFences } from './front-matter.ts';

/** Equal for two Markdown files that differ only in their `slug` line and their line ends. */
export function digestMarkdown(text: string): string {
  const { head, body } = splitMarkdown(text);
  return toDigest(head.replace(/^["']?slug["']?[ \t]*[:=].*\n/m, '') + body);
}

export function splitMarkdown(text: string): { head: string; body: string } {
  const plain = text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  const end = findFences(plain)?.close ?? 0;
  return { head: plain.slice(0, end), body: plain.slice(end).trimEnd() };
}

export function toDigest(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}
