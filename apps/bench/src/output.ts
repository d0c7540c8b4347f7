import { availableParallelism, cpus, totalmem } from 'node:os';
import { getBorderCharacters, table } from 'table';
import type { Failure } from './measure/job';

/** The version of the `--json` output. */
const RESULTS_VERSION = 1;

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
export function printRows<Row extends { collector: string } & ({ status: 'ok' } | Failure)>(
  head: string[],
  rows: Row[],
  cellsOf: (row: Extract<Row, { status: 'ok' }>) => string[],
): void {
  const lines = rows.map((row) => [
    row.collector,
    ...(row.status === 'ok'
      ? cellsOf(row as Extract<Row, { status: 'ok' }>)
      : [row.status.replaceAll('-', ' ')]),
  ]);
  printTable([head, ...lines.map((cells) => head.map((_, column) => cells[column] ?? ''))]);
  for (const row of rows) if (row.status !== 'ok') console.log(`${printable(row.collector)}: ${row.message}`);
}

/** Replaces the line of progress, on a terminal. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(text)}`);
}

export function printJson(command: string, results: object): void {
  const machine = {
    cpu: cpus()[0]?.model,
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    os: process.platform,
  };
  const versions = { node: process.versions.node, v8: process.versions.v8 };
  const head = { format: 'tricolor-results', version: RESULTS_VERSION, command, machine, versions };
  console.log(JSON.stringify({ ...head, ...results }, null, 2));
}

export function mebibytes(bytes: number): string {
  return `${Number((bytes / 2 ** 20).toPrecision(4))} MiB`;
}

/** A path may hold control characters, which a terminal would obey. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '?');
}
