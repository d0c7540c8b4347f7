import type { Heap, Ref } from '@tricolor/heap';
import { heapTrees } from '../workloads/trees';

/** A tree of this depth has 2,047 nodes, and lives briefly. */
export const CHURN_DEPTH = 10;

/** What the measuring thread asks of its worker. */
export type Request =
  { task: 'churn'; trees: number } | { task: 'take shared'; count: boolean } | { task: 'leave' };

/** The work that both threads can do on a heap. */
export function tasksOn(heap: Heap): {
  churn(trees: number): number;
  build(depth: number): Ref;
  count(tree: Ref): number;
} {
  const { bottomUp, count } = heapTrees(heap);
  return {
    build: bottomUp,
    count,
    churn(trees): number {
      for (let i = 1; i < trees; i++) bottomUp(CHURN_DEPTH);
      return trees * count(bottomUp(CHURN_DEPTH));
    },
  };
}
