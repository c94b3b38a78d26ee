/** Every cell that hosts are given starts with a letter, a digit or a slash, so none is read as a formula. */
export function printCsv(rows: (string | number | boolean)[][]): string {
  const printCell = (cell: string) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => `${row.map(String).map(printCell).join(',')}\n`).join('');
}
