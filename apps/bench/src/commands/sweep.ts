import { existsSync } from 'node:fs';
import type { Shard } from '../arguments';
import { InputError } from '../errors';
import { Interruption } from '../measure/interruption';
import { MAX_HEAP_BYTES } from '../measure/job';
import { measureCells } from '../measure/measure-cells';
import { findSmallestHeap } from '../measure/smallest-heap';
import { printable, printLine, printTable } from '../output';
import { cellKey, groupBy, hasFailed, showHeap, showStatus } from '../results/cells';
import { figuresOf } from '../results/figures';
import { showEstimate } from '../results/measures';
import { showOrigin, thisOrigin } from '../results/origin';
import { readMeasurements } from '../results/read';
import type { Cell } from '../results/schema';
import { mebibytes } from '../sizes';
import { loadWorkload } from '../workloads/load';
import { pendingCells, printData, refuseToReplace, runsOf, saving, type TimingOptions } from './timing';

export interface SweepOptions extends TimingOptions {
  factors: number[];
  minHeap?: number;
  shard?: Shard;
  out: string;
  resume?: boolean;
}

/** A sliding compactor leaves no holes and keeps no copy reserve, so it needs little more than the live data. */
const YARDSTICK = 'compressor';
const DEFAULT_RUNS = { rounds: 5, warmup: 1, repetitions: 2 };

export async function sweep(names: string[], options: SweepOptions): Promise<void> {
  const { out, resume, collector } = options;
  if (!resume)
    refuseToReplace(options, 'Add --resume to go on with it, --force to replace it, or give another --out.');
  const kept = resume && existsSync(out) ? earlierCells(out) : [];
  const cells: Cell[] = [];
  for (const [position, name] of names.entries()) cells.push(...(await plan(name, position, kept, options)));
  const all = [...new Set([...kept, ...cells])];
  await saving('sweep', all, out, (afterEach) =>
    measureCells(cells, { timeoutMs: options.timeout * 1000, afterEach }),
  ).catch((error) => {
    if (error instanceof Interruption) error.message += ' Repeat the command with --resume to go on.';
    throw error;
  });
  if (!printData('sweep', all, options)) {
    for (const group of groupBy(cells, ({ workload }) => workload)) printSweep(group);
    printLine(
      cells.length === 0
        ? `This sweep has nothing to measure. ${out} says so.`
        : `The results are in ${out}.`,
    );
  }
  if (hasFailed(cells, collector)) process.exitCode = 1;
}

function earlierCells(path: string): Cell[] {
  const earlier = readMeasurements(path);
  if (earlier.command !== 'sweep')
    throw new InputError(`${path} is from tricolor ${earlier.command}, not from a sweep.`);
  const [then, now] = [earlier, thisOrigin()].map(showOrigin);
  if (then !== now)
    throw new InputError(`${path} was measured on ${then}, and this is ${now}. Give another --out.`);
  return earlier.cells;
}

/** A shard has all collectors of a workload and heap size, so rivals are measured on one machine. */
async function plan(
  workload: string,
  position: number,
  kept: Cell[],
  options: SweepOptions,
): Promise<Cell[]> {
  const { scale, seed, shard: { index, count } = { index: 1, count: 1 } } = options;
  const factors = options.factors.filter(
    (_, i) => (position * options.factors.length + i) % count === index - 1,
  );
  if (factors.length === 0) return [];
  const long = (await loadWorkload(workload)).runs;
  const runs = runsOf(options, long ? { ...long, rounds: 3 } : DEFAULT_RUNS);
  const alike = kept.find((cell) => cell.workload === workload && cell.scale === scale && cell.seed === seed);
  const smallestHeapBytes = options.minHeap ?? alike?.smallestHeapBytes ?? (await search(workload, options));
  const planned = factors.flatMap((heapFactor) => {
    const heapBytes = Math.ceil(heapFactor * smallestHeapBytes);
    const cells = pendingCells(
      { workload, heapBytes, heapFactor, smallestHeapBytes, scale, seed, ...runs },
      options.collector,
    );
    const tooLarge = { status: 'unavailable', message: 'A heap has at most 4 GiB' } as const;
    return heapBytes > MAX_HEAP_BYTES ? cells.map((cell) => ({ ...cell, ...tooLarge })) : cells;
  });
  const earlier = new Map(kept.map((cell) => [cellKey(cell), cell]));
  return planned.map((cell) => resumed(earlier.get(cellKey(cell)) ?? cell, cell, options.out));
}

async function search(workload: string, { scale, seed, timeout }: SweepOptions): Promise<number> {
  console.error(printable(`Searching for the smallest heap for ${workload}.`));
  const job = { workload, collector: YARDSTICK, scale, seed };
  const found = await findSmallestHeap(job, { cost: 'collections', timeoutMs: timeout * 1000 });
  if (found.status === 'ok') return found.heapBytes;
  throw new InputError(
    `Found no smallest heap for ${workload} under ${YARDSTICK}: ${found.message.replace(/\.$/, '')}. --min-heap sets one.`,
  );
}

/** A crash or a time-out may have been the machine's fault, so such a cell gets another try. */
function resumed(cell: Cell, planned: Cell, path: string): Cell {
  for (const key of ['smallestHeapBytes', 'warmup', 'repetitions'] as const) {
    if (cell[key] !== planned[key])
      throw new InputError(
        `${path} has ${key} ${cell[key]} for ${cell.workload}, and this sweep has ${planned[key]}. Repeat its options, or give another --out.`,
      );
  }
  cell.rounds = Math.max(planned.rounds, cell.samples.length);
  if (cell.status === 'failed' || cell.status === 'timed-out')
    Object.assign(cell, { status: cell.samples.length > 0 ? 'ok' : 'pending', message: undefined });
  return cell;
}

function printSweep(cells: Cell[]): void {
  const [{ workload, smallestHeapBytes = 0 }] = cells;
  printLine(
    `${workload} in multiples of ${mebibytes(smallestHeapBytes)}. Mean time in ms, with its 95% confidence interval.`,
  );
  console.log();
  const rows = groupBy(cells, ({ collector }) => collector);
  const show = (cell: Cell): string => {
    const figures = figuresOf(cell);
    return figures ? showEstimate('timeMs', figures.timeMs) : showStatus(cell);
  };
  printTable([
    ['Collector', ...rows[0].map(showHeap)],
    ...rows.map((row) => [row[0].collector, ...row.map(show)]),
  ]);
  // Small heaps are meant to run out of memory.
  const notes = cells.filter(({ status, message }) => message !== undefined && status !== 'out-of-memory');
  for (const note of new Set(notes.map(({ collector, message }) => `${collector}: ${message}`)))
    printLine(note);
}
