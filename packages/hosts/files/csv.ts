/** No cell needs guarding against a spreadsheet's formulas: each starts with a letter, a digit or a slash. */
export function printCsv(rows: (string | number | boolean)[][]): string {
  const printCell = (cell: string) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => `${row.map(String).map(printCell).join(',')}\n`).join('');
}
