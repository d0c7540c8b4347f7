import { type Estimate, estimate, significant, welch } from '../statistics/inference';
import { cellKey, showStatus } from './cells';
import { valuesOf } from './figures';
import type { Measure } from './measures';
import type { Cell } from './schema';

export interface Difference extends Pick<Cell, 'workload' | 'collector' | 'heapBytes' | 'heapFactor'> {
  before: Estimate | null;
  after: Estimate | null;
  p: number | null;
  significant: boolean;
  verdict: string;
}

/** One for each cell that both lists have. */
export function differences(before: Cell[], after: Cell[], measure: Measure): Difference[] {
  const later = new Map(after.map((cell) => [cellKey(cell), cell]));
  const pairs = before.filter((a) => later.has(cellKey(a))).map((a) => [a, later.get(cellKey(a)) as Cell]);
  const values = pairs.map((pair) => pair.map((cell) => valuesOf(cell, measure)));
  const pValues = values.map(([a, b]) => welch(a, b));
  const isSignificant = significant(pValues);
  return pairs.map(([a, b], i) => {
    const [was, is] = values[i].map((side) => (side.length === 0 ? null : estimate(side)));
    const verdict = (): string => {
      if (a.status !== 'ok' || b.status !== 'ok')
        return a.status === b.status ? showStatus(a) : `${showStatus(a)}, then ${showStatus(b)}`;
      if (was === null || is === null) return 'not measured';
      if (pValues[i] === null) return 'too few rounds';
      if (!isSignificant[i]) return 'not significant';
      return is.mean > was.mean ? 'significantly higher' : 'significantly lower';
    };
    const { workload, collector, heapBytes, heapFactor } = a;
    const test = { p: pValues[i], significant: isSignificant[i], verdict: verdict() };
    return { workload, collector, heapBytes, heapFactor, before: was, after: is, ...test };
  });
}
