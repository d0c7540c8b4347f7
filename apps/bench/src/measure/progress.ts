import { printable, showProgress } from '../output';
import { showHeap } from '../results/cells';
import type { Cell } from '../results/schema';
import { roundsLeft } from './schedule';

const LOG_INTERVAL_MS = 10_000;

/** Tells how far the measuring has come: in place on a terminal, and as a line now and then in a log. */
export class Progress {
  private readonly tookMs = new Map<Cell, number>();
  private done = 0;
  private loggedAtMs = performance.now();

  constructor(private readonly cells: Cell[]) {}

  starting(cell: Cell): void {
    const text = this.describe(cell);
    showProgress(text);
    if (process.stderr.isTTY || performance.now() - this.loggedAtMs < LOG_INTERVAL_MS) return;
    this.loggedAtMs = performance.now();
    console.error(printable(text));
  }

  finished(cell: Cell, ms: number): void {
    this.done++;
    this.tookMs.set(cell, ms);
  }

  /** A cell is expected to take as long as it did last, or else as long as the others do on average. */
  describe(cell: Cell): string {
    const { cells, tookMs, done } = this;
    const usualMs = [...tookMs.values()].reduce((sum, ms) => sum + ms, 0) / tookMs.size;
    const left = cells.reduce((sum, each) => sum + roundsLeft(each), 0);
    const leftMs = cells.reduce((sum, each) => sum + roundsLeft(each) * (tookMs.get(each) ?? usualMs), 0);
    const time = done === 0 ? '' : `, about ${showDuration(leftMs)} left`;
    return `${done + 1} of ${done + left}${time}: ${cell.collector} on ${cell.workload} in ${showHeap(cell)}`;
  }
}

function showDuration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
