import type { Cell } from '../results/schema';
import { randomSource } from '../workloads/workload';

export function roundsLeft({ status, rounds, samples }: Cell): number {
  return status === 'ok' || status === 'pending' ? Math.max(0, rounds - samples.length) : 0;
}

/**
 * Yields a cell for each process to run. All cells get a round before any gets its next, in a new order each time,
 * so that a slow spell of the machine widens the intervals and favours no collector.
 */
export function* turns(cells: Cell[]): Generator<Cell> {
  const random = randomSource(cells[0]?.seed ?? 0);
  for (let round = 0; cells.some(roundsLeft); round++) {
    const due = cells.filter((cell) => roundsLeft(cell) > 0 && cell.samples.length <= round);
    while (due.length > 0) yield due.splice(random(due.length), 1)[0];
  }
}
