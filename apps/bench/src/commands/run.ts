import { resolve } from 'node:path';
import { bytesFor, type HeapSize } from '../arguments';
import { InputError } from '../errors';
import { writeText } from '../files';
import { nearestHeap, PEERS, type RunSample } from '../measure/job';
import { measureCells } from '../measure/measure-cells';
import { relativeTimes } from '../measure/relative-times';
import { printLine, printRows, printTable } from '../output';
import { hasFailed } from '../results/cells';
import { figuresOf } from '../results/figures';
import { showEstimate, showNumber } from '../results/measures';
import type { Cell } from '../results/schema';
import { traceJson } from '../results/trace';
import { mebibytes } from '../sizes';
import { loadWorkload } from '../workloads/load';
import { pendingCells, printData, refuseToReplace, runsOf, saving, type TimingOptions } from './timing';

export interface RunOptions extends TimingOptions {
  heap?: HeapSize;
  /** False with `--no-peers`. */
  peers: boolean;
  trace?: string;
}

export async function run(names: string[], options: RunOptions): Promise<void> {
  const { out, trace } = options;
  refuseToReplace(options, 'Give another --out, or --force to replace it.');
  if (trace !== undefined && out !== undefined && resolve(trace) === resolve(out))
    throw new InputError('--trace and --out must be different files.');
  const groups = await Promise.all(names.map((name) => plan(name, options)));
  const traces = trace === undefined ? undefined : new Map<Cell, RunSample>();
  const saveTraces = (): void => traces && writeText(trace as string, traceJson(traces));
  saveTraces();
  await saving('run', groups.flat(), out, async (afterEach) => {
    for (const cells of groups) {
      await measureCells(cells, { timeoutMs: options.timeout * 1000, traces, afterEach }).finally(saveTraces);
      if (!options.json && !options.csv) printCells(cells);
    }
  });
  if (!printData('run', groups.flat(), options) && groups.length > 1) printRelativeTimes(groups);
  if (groups.some((cells) => hasFailed(cells, options.collector))) process.exitCode = 1;
}

async function plan(name: string, options: RunOptions): Promise<Cell[]> {
  const workload = await loadWorkload(name);
  const { heap, scale, seed } = options;
  const heapBytes =
    heap === undefined ? nearestHeap(workload.heapBytes(scale)) : bytesFor(heap, workload.liveBytes(scale));
  const runs = runsOf(options, workload.runs ?? { rounds: 3, warmup: 3, repetitions: 3 });
  const peers = [...(workload.plain ? ['v8'] : []), ...(name === 'gcbench' ? ['boehm'] : [])];
  const collectors = [...new Set([...(options.peers ? peers : []), ...options.collector])];
  return pendingCells({ workload: name, heapBytes, scale, seed, ...runs }, collectors);
}

function printCells(cells: Cell[]): void {
  const [{ workload, heapBytes, rounds, repetitions }] = cells;
  const interval = rounds > 1 ? ', with its 95% confidence interval' : '';
  printLine(
    `${workload} in ${mebibytes(heapBytes)}. Times in ms: the mean of ${rounds} x ${repetitions} warm runs${interval}.`,
  );
  console.log();
  const peers = cells.filter(({ collector, status }) => status === 'ok' && PEERS.includes(collector));
  const head = [
    'Collector',
    'Time',
    'Cold',
    'In GC',
    'CPU',
    'Pause p50',
    'p99',
    'max',
    'Mark/cons',
    'Peak memory',
  ];
  printRows([...head, ...peers.map((peer) => `vs ${peer.collector}`)], cells, (cell) => {
    const figures = figuresOf(cell);
    if (figures === undefined) return undefined;
    const { timeMs, coldMs, collectorMs, cpuMs, pauseMs, markCons, peakBytes } = figures;
    return [
      showEstimate('timeMs', timeMs),
      ...[coldMs, collectorMs, cpuMs].map((figure) => showNumber(Number(figure?.mean))),
      ...[pauseMs.p50, pauseMs.p99, pauseMs.max].map((ms) => ms.toFixed(2)),
      markCons?.mean.toFixed(2) ?? '-',
      mebibytes(Number(peakBytes?.mean)),
      ...peers.map((peer) => `${(timeMs.mean / Number(figuresOf(peer)?.timeMs.mean)).toFixed(2)}x`),
    ];
  });
}

function printRelativeTimes(groups: Cell[][]): void {
  const { baseline, collectors } = relativeTimes(groups);
  const show = (ratio: number | null): string => ratio?.toFixed(2) ?? '-';
  printLine(`Time as a ratio to ${baseline}. A mean leaves out the workloads marked "-" in its row.`);
  console.log();
  printTable([
    ['Collector', ...groups.map(([{ workload }]) => workload), 'Geometric mean'],
    ...collectors.map(({ collector, ratios, mean }) => [collector, ...ratios.map(show), show(mean)]),
  ]);
}
