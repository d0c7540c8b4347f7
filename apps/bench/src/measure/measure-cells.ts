import { showProgress } from '../output';
import { groupBy, settingKey } from '../results/cells';
import type { Cell } from '../results/schema';
import { type Outcome, PEERS, type RunSample } from './job';
import { launch } from './launch';
import { Progress } from './progress';
import { sampleOf, thinOccupancy } from './sample';
import { turns } from './schedule';

export interface Measuring {
  timeoutMs: number;
  /** Gets the last run of each cell's first process, with its phases. */
  traces?: Map<Cell, RunSample>;
  afterEach?(): void;
}

/** Gives each cell the rounds that it lacks, one fresh process at a time. A cell that fails drops out. */
export async function measureCells(
  cells: Cell[],
  { timeoutMs, traces, afterEach }: Measuring,
): Promise<void> {
  const progress = new Progress(cells);
  try {
    for (const cell of turns(cells)) {
      const { workload, collector, heapBytes, scale, seed } = cell;
      const runs = 1 + cell.warmup + cell.repetitions;
      const trace = traces !== undefined && !traces.has(cell);
      const startMs = performance.now();
      progress.starting(cell);
      const outcome = await launch({ workload, collector, heapBytes, scale, seed, runs, trace }, timeoutMs);
      record(cell, outcome);
      if (trace && outcome.status === 'ok') traces.set(cell, outcome.runs[runs - 1]);
      progress.finished(cell, performance.now() - startMs);
      afterEach?.();
    }
  } finally {
    showProgress('');
    for (const rivals of groupBy(cells, settingKey)) checkAgreement(rivals);
  }
}

export function record(cell: Cell, outcome: Outcome): void {
  if (outcome.status !== 'ok') {
    Object.assign(cell, { status: outcome.status, message: outcome.message });
    return;
  }
  const results = new Set([...cell.samples, ...outcome.runs].map(({ result }) => result));
  if (results.size > 1) {
    Object.assign(cell, { status: 'wrong-result', message: `Its runs gave ${[...results].join(' and ')}` });
    return;
  }
  cell.status = 'ok';
  cell.samples = [...cell.samples, sampleOf(outcome, cell.repetitions)];
  cell.occupancy = thinOccupancy(outcome.runs[outcome.runs.length - 1]);
}

/** Holds each result against the first peer's, or else against the commonest. */
function checkAgreement(rivals: Cell[]): void {
  const finished = rivals.filter(({ status }) => status === 'ok');
  const resultOf = (cell: Cell): string => String(cell.samples[0].result);
  const [commonest] = groupBy(finished, resultOf).sort((a, b) => b.length - a.length);
  const reference = finished.find(({ collector }) => PEERS.includes(collector)) ?? commonest?.[0];
  for (const cell of finished.filter((each) => resultOf(each) !== resultOf(reference))) {
    cell.status = 'wrong-result';
    cell.message = `It gave ${resultOf(cell)}, and ${reference.collector} gave ${resultOf(reference)}`;
  }
}
