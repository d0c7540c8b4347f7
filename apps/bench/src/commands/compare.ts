import { InputError } from '../errors';
import { printJson, printLine, printTable } from '../output';
import { showHeap } from '../results/cells';
import { type Difference, differences } from '../results/differences';
import { MEASURES, type Measure, showEstimate } from '../results/measures';
import { showOrigin } from '../results/origin';
import { readMeasurements } from '../results/read';

export function compare(
  beforePath: string,
  afterPath: string,
  { measure, json }: { measure: Measure; json?: boolean },
): void {
  const [before, after] = [beforePath, afterPath].map(readMeasurements);
  const rows = differences(before.cells, after.cells, measure);
  if (rows.length === 0)
    throw new InputError(
      `${beforePath} and ${afterPath} have no cell with the same workload, collector, heap, scale and seed.`,
    );
  if (json) {
    printJson(JSON.stringify({ measure, differences: rows }, null, 2));
    return;
  }
  console.log(`${MEASURES[measure]}: means with 95% confidence intervals.\n`);
  printTable([
    ['Workload', 'Heap', 'Collector', 'Before', 'After', 'Change', 'p', ''],
    ...rows.map((row) => [
      row.workload,
      showHeap(row),
      row.collector,
      showEstimate(measure, row.before),
      showEstimate(measure, row.after),
      showChange(row),
      row.p?.toFixed(4) ?? '-',
      row.verdict,
    ]),
  ]);
  const found = rows.filter((row) => row.significant).length;
  const tested = rows.filter((row) => row.p !== null).length;
  console.log(`Significant: ${found} of ${tested} tested (Welch's t-test at 5%, with Holm's correction).`);
  for (const [path, { cells }] of [
    [beforePath, before],
    [afterPath, after],
  ] as const)
    if (cells.length > rows.length) printLine(`Cells that only ${path} has: ${cells.length - rows.length}.`);
  if (showOrigin(before) !== showOrigin(after))
    printLine(`The machines or versions differ. Before: ${showOrigin(before)}. After: ${showOrigin(after)}.`);
}

function showChange({ before, after }: Difference): string {
  if (!before?.mean || after === null) return '-';
  return `${after.mean >= before.mean ? '+' : ''}${(100 * (after.mean / before.mean - 1)).toFixed(1)}%`;
}
