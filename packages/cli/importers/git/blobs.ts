import type { ParsedFrontMatter } from '../../../core/content/front-matter.ts';
import { parseHead } from '../../../core/content/head.ts';
import { streamGit } from './stream.ts';

/** The front matter of each blob, from one git process. A blob that the clone lacks is left out. */
export async function readBlobFrontMatter(
  root: string,
  blobs: Set<string>,
  onProgress: (blobs: number) => void,
): Promise<Map<string, ParsedFrontMatter>> {
  const found = new Map<string, ParsedFrontMatter>();
  const parse = createCachedParser();
  const input = [...blobs].map((blob) => `${blob}\n`).join('');
  let pending: Buffer = Buffer.alloc(0);
  for await (const chunk of streamGit(root, ['cat-file', '--batch', '--buffer'], input)) {
    pending = Buffer.concat([pending, chunk]);
    // Each answer is a line `id blob size`, the content and a line end; or only a line `id missing`.
    for (let end = pending.indexOf('\n'); end >= 0; end = pending.indexOf('\n')) {
      const [blob = '', , size] = pending.toString('latin1', 0, end).split(' ');
      const next = size === undefined ? end + 1 : end + Number(size) + 2;
      if (pending.length < next) break;
      if (size !== undefined) found.set(blob, parse(pending.subarray(end + 1, next - 1)));
      pending = pending.subarray(next);
      if (found.size % 500 === 0) onProgress(found.size);
    }
  }
  return found;
}

/** Most commits change only a file's body, so versions with the same front matter share one object. */
function createCachedParser(): (content: Buffer) => ParsedFrontMatter {
  const parsed = new Map<string, ParsedFrontMatter>();
  return (content) => {
    const closingFence = content.indexOf('\n---', 3);
    if (closingFence < 0 || content.toString('latin1', 0, 3) !== '---') return parseHead(content);
    const head = content.toString('latin1', 0, closingFence);
    const frontMatter = parsed.get(head) ?? parseHead(content);
    parsed.set(head, frontMatter);
    return frontMatter;
  };
}
