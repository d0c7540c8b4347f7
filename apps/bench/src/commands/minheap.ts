import { catalog } from '@tricolor/catalog';
import { hasFailed } from '../measure/compare';
import { findSmallestHeap } from '../measure/smallest-heap';
import { mebibytes, printJson, printRows } from '../output';

export interface MinheapOptions {
  collector?: string[];
  scale: number;
  seed: number;
  json?: boolean;
}

export function minheap(workload: string, options: MinheapOptions): void {
  const { collector: collectors = Object.keys(catalog), scale, seed } = options;
  const rows = collectors.map((collector) => ({
    collector,
    ...findSmallestHeap({ workload, collector, scale, seed }),
  }));
  if (options.json) printJson('minheap', { workload, scale, seed, rows });
  else {
    console.log(`The smallest heap for ${workload}, to within 1%.\n`);
    printRows(['Collector', 'Smallest heap', 'Peak live data', 'Ratio'], rows, (row) => [
      mebibytes(row.heapBytes),
      mebibytes(row.liveBytes),
      `${(row.heapBytes / row.liveBytes).toFixed(2)}x`,
    ]);
  }
  if (hasFailed(rows, collectors)) process.exitCode = 1;
}
