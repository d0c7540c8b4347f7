import { catalog } from '@tricolor/catalog';
import { compare, hasFailed, type Row } from '../measure/compare';
import { printJson, printTable } from '../output';
import { shapes } from '../workloads/shapes';

export interface ScalingOptions {
  collector?: string[];
  shape?: string[];
  scale: number;
  rounds: number;
  json?: boolean;
}

export function scaling(options: ScalingOptions): void {
  const {
    collector: collectors = Object.keys(catalog),
    shape: names = Object.keys(shapes),
    rounds,
  } = options;
  const results = names.map((shape) => {
    const [small, large] = [1, 10].map((times) => {
      const heapBytes = times * shapes[shape].heapBytes(options.scale);
      const scale = times * options.scale;
      // The small graph needs more runs to get V8 as warm.
      const warmup = times === 1 ? 6 : 1;
      return compare(
        { workload: shape, heapBytes, scale, seed: 1, rounds, warmup, repetitions: 3 },
        collectors,
      );
    });
    return { shape, small, large };
  });
  if (options.json) printJson('scaling', { scale: options.scale, shapes: results });
  else {
    console.log(
      'Building, collecting and dropping a graph: ns for each object, and the ratio at ten times the size.\n',
    );
    const lines = collectors.map((name, i) => [
      name,
      ...results.map(({ small, large }) => cell(small[i], large[i])),
    ]);
    printTable([['Collector', ...names], ...lines]);
  }
  if (
    hasFailed(
      results.flatMap(({ small, large }) => [...small, ...large]),
      collectors,
    )
  )
    process.exitCode = 1;
}

function cell(small: Row, large: Row): string {
  if (small.status !== 'ok') return small.status.replaceAll('-', ' ');
  if (large.status !== 'ok') return large.status.replaceAll('-', ' ');
  const [before, after] = [small, large].map((row) => (row.timeMs * 1e6) / row.result);
  return `${before.toFixed(0)}  ${(after / before).toFixed(2)}x`;
}
