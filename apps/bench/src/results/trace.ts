import type { RunSample } from '../measure/job';
import { showHeap } from './cells';
import type { Cell } from './schema';

const MICROSECONDS = 1000;

/** Chrome's trace event format. Each run is a process, with a track for each thread and a counter of used memory. */
export function traceJson(runs: Map<Cell, RunSample>): string {
  const traceEvents = [...runs].flatMap(([cell, run], index) => eventsOf(cell, run, index + 1));
  return JSON.stringify({ traceEvents, displayTimeUnit: 'ms' });
}

function eventsOf(cell: Cell, run: RunSample, pid: number): object[] {
  const { phases = [], pauseStartsMs, pausesMs } = run;
  // Viewers take the thread whose id is the process's for the main one, and want ids unique in the file.
  const tidOf = (thread: number): number => pid + 100_000 * thread;
  const label = (kind: string, thread: number, name: string): object => ({
    ph: 'M',
    name: kind,
    pid,
    tid: tidOf(thread),
    args: { name },
  });
  const span = (name: string, thread: number, startMs: number, durationMs: number): object => ({
    ph: 'X',
    cat: 'gc',
    name,
    pid,
    tid: tidOf(thread),
    ts: startMs * MICROSECONDS,
    dur: durationMs * MICROSECONDS,
  });
  const threads = new Set([0, ...phases.map(({ thread }) => thread)]);
  return [
    label('process_name', 0, `${cell.collector}: ${cell.workload} in ${showHeap(cell)}`),
    ...[...threads].map((thread) =>
      label('thread_name', thread, thread === 0 ? 'mutator' : `helper ${thread}`),
    ),
    span('run', 0, 0, run.timeMs),
    ...pausesMs.map((ms, i) => span('pause', 0, pauseStartsMs[i], ms)),
    ...phases.map(({ name, thread, startMs, durationMs }) => span(name, thread, startMs, durationMs)),
    ...(run.space?.occupancy ?? []).map(([ms, bytes]) => ({
      ph: 'C',
      name: 'used',
      pid,
      ts: ms * MICROSECONDS,
      args: { bytes },
    })),
  ];
}
