import { getBorderCharacters, table } from 'table';
import { showStatus } from './results/cells';

/** Prints a table whose first column is text. The others align as `rest` says. */
export function printTable(rows: string[][], rest: 'left' | 'right' = 'right'): void {
  const text = table(
    rows.map((row) => row.map(printable)),
    {
      border: getBorderCharacters('void'),
      columnDefault: { alignment: rest, paddingLeft: 0, paddingRight: 2 },
      columns: { 0: { alignment: 'left' } },
      drawHorizontalLine: () => false,
    },
  );
  console.log(text.replace(/ +$/gm, ''));
}

/** Prints a row for each collector: its figures, or else its status, with the reason below the table. */
export function printRows<Row extends { collector: string; status: string; message?: string }>(
  head: string[],
  rows: Row[],
  cellsOf: (row: Row) => string[] | undefined,
): void {
  const lines = rows.map((row) => [row.collector, ...(cellsOf(row) ?? [showStatus(row)])]);
  printTable([head, ...lines.map((cells) => head.map((_, column) => cells[column] ?? ''))]);
  for (const { collector, message } of rows) if (message !== undefined) printLine(`${collector}: ${message}`);
}

export function printLine(text: string): void {
  console.log(printable(text));
}

/** JSON escapes the first 32 control characters by itself, but a terminal obeys others too. */
export function printJson(json: string): void {
  console.log(json.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`));
}

/** Replaces the line of progress, on a terminal. A line that wrapped could not be replaced. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(`\r\x1b[K${printable(text).slice(0, (columns || 80) - 1)}`);
}

/** A path or a message may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ').replace(/\p{Cc}/gu, '?');
}
