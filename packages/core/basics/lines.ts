/** Gives the line of an offset in a text. Offsets must be asked for in rising order. */
export function createLineCounter(text: string): (offset: number) => number {
  const ends = text.matchAll(/\r\n?|\n/g);
  let end = ends.next();
  let line = 1;
  return (offset) => {
    for (; !end.done && end.value.index < offset; end = ends.next()) line++;
    return line;
  };
}

/** How many `\n` lie between two offsets. */
export function countLineEnds(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
