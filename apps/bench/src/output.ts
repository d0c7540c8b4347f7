import { availableParallelism, cpus, totalmem } from 'node:os';
import { getBorderCharacters, table } from 'table';

/** The version of the `--json` output. */
const RESULTS_VERSION = 1;

/** Prints a table whose first column is text. The others align as `rest` says. */
export function printTable(rows: string[][], rest: 'left' | 'right' = 'right'): void {
  const text = table(rows, {
    border: getBorderCharacters('void'),
    columnDefault: { alignment: rest, paddingLeft: 0, paddingRight: 2 },
    columns: { 0: { alignment: 'left' } },
    drawHorizontalLine: () => false,
  });
  console.log(text.replace(/ +$/gm, ''));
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
