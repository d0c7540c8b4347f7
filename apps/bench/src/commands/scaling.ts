import jStat from 'jstat';
import { measureCells } from '../measure/measure-cells';
import { printTable } from '../output';
import { hasFailed, showStatus } from '../results/cells';
import type { Cell } from '../results/schema';
import { shapes } from '../workloads/shapes';
import { type MeasuringOptions, pendingCells, printData } from './timing';

export interface ScalingOptions extends MeasuringOptions {
  shape?: string[];
  rounds: number;
}

export async function scaling(options: ScalingOptions): Promise<void> {
  const { collector: collectors, shape: names = Object.keys(shapes), rounds } = options;
  const pairs = names.map((shape) =>
    [1, 10].map((times) => {
      const heapBytes = times * shapes[shape].heapBytes(options.scale);
      const scale = times * options.scale;
      // The small graph needs more runs to get V8 as warm.
      const warmup = times === 1 ? 6 : 1;
      return pendingCells(
        { workload: shape, heapBytes, scale, seed: 1, rounds, warmup, repetitions: 3 },
        collectors,
      );
    }),
  );
  const cells = pairs.flat(2);
  await measureCells(cells, { timeoutMs: options.timeout * 1000 });
  if (!printData('scaling', cells, options)) {
    console.log(
      'Building, collecting and dropping a graph: ns for each object, and the ratio at ten times the size.\n',
    );
    const lines = collectors.map((name, i) => [
      name,
      ...pairs.map(([small, large]) => show(small[i], large[i])),
    ]);
    printTable([['Collector', ...names], ...lines]);
  }
  if (hasFailed(cells, collectors)) process.exitCode = 1;
}

function show(small: Cell, large: Cell): string {
  const failed = [small, large].find(({ status }) => status !== 'ok');
  if (failed) return showStatus(failed);
  const [before, after] = [small, large].map(
    ({ samples }) => (jStat.median(samples.flatMap(({ runsMs }) => runsMs)) * 1e6) / samples[0].result,
  );
  return `${before.toFixed(0)}  ${(after / before).toFixed(2)}x`;
}
