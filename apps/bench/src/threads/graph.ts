import type { Heap, Ref } from '@tricolor/heap';
import { heapTrees } from '../workloads/trees';

/** A tree of this depth has 2,047 nodes, and lives briefly. */
export const CHURN_DEPTH = 10;

/** What the measuring thread asks of its worker. */
export type Request =
  { task: 'churn'; left: Int32Array } | { task: 'take shared'; count: boolean } | { task: 'leave' };

/** The work that both threads can do on a heap. */
export function tasksOn(heap: Heap): {
  /** Builds trees while the shared count of those left lasts, so that a faster core builds more. Returns their nodes. */
  churn(left: Int32Array): number;
  build(depth: number): Ref;
  count(tree: Ref): number;
} {
  const { bottomUp, count } = heapTrees(heap);
  return {
    build: bottomUp,
    count,
    churn(left): number {
      let trees = 0;
      for (; Atomics.sub(left, 0, 1) > 0; trees++) bottomUp(CHURN_DEPTH);
      return trees * count(bottomUp(CHURN_DEPTH));
    },
  };
}
