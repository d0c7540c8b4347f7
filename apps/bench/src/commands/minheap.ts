import { findSmallestHeap } from '../measure/smallest-heap';
import { printJson, printLine, printRows } from '../output';
import { hasFailed } from '../results/cells';
import { resultsJson } from '../results/write';
import { mebibytes } from '../sizes';
import type { MeasuringOptions } from './timing';

export async function minheap(workload: string, options: MeasuringOptions & { seed: number }): Promise<void> {
  const { collector: collectors, scale, seed } = options;
  const search = { cost: 'time', timeoutMs: options.timeout * 1000 } as const;
  const rows = [];
  for (const collector of collectors)
    rows.push({ collector, ...(await findSmallestHeap({ workload, collector, scale, seed }, search)) });
  if (options.json) printJson(resultsJson('minheap', { workload, scale, seed, rows }));
  else {
    printLine(`The smallest heap for ${workload}, to within 1%.`);
    console.log();
    printRows(['Collector', 'Smallest heap', 'Peak live data', 'Ratio'], rows, (row) =>
      row.status === 'ok'
        ? [
            mebibytes(row.heapBytes),
            mebibytes(row.liveBytes),
            `${(row.heapBytes / row.liveBytes).toFixed(2)}x`,
          ]
        : undefined,
    );
  }
  if (hasFailed(rows, collectors)) process.exitCode = 1;
}
