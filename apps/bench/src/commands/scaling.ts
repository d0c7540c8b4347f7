import { catalog } from '@tricolor/catalog';
import { compare, hasFailed, type Row } from '../measure/compare';
import { printJson, printTable } from '../output';
import { fullCollection } from '../workloads/full-collection';

export interface ScalingOptions {
  collector?: string[];
  scale: number;
  json?: boolean;
}

export function scaling(options: ScalingOptions): void {
  const collectors = options.collector ?? Object.keys(catalog);
  const [small, large] = [1, 10].map((times) => {
    const heapBytes = times * fullCollection.heapBytes(options.scale);
    const scale = times * options.scale;
    return compare(
      { workload: 'full-collection', heapBytes, scale, seed: 1, rounds: 1, warmup: 3, repetitions: 7 },
      collectors,
    );
  });
  if (options.json) printJson('scaling', { scale: options.scale, small, large });
  else {
    console.log('A full collection, in ns for each live object.\n');
    const lines = small.map((row, i) => [row.collector, cell(row), cell(large[i]), ratio(row, large[i])]);
    printTable([['Collector', 'n objects', '10n objects', 'Ratio'], ...lines]);
  }
  if (hasFailed(small, collectors) || hasFailed(large, collectors)) process.exitCode = 1;
}

function nanosEach(row: Row): number {
  return row.status === 'ok' ? (row.collectionMs * 1e6) / row.result : Number.NaN;
}

function cell(row: Row): string {
  return row.status === 'ok' ? nanosEach(row).toFixed(2) : row.status.replaceAll('-', ' ');
}

function ratio(small: Row, large: Row): string {
  const value = nanosEach(large) / nanosEach(small);
  return Number.isNaN(value) ? '' : `${value.toFixed(2)}x`;
}
