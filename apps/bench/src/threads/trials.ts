import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { createHeap, type Heap, type HeapEvent } from '@tricolor/heap';
import { createSharedHeap, type SharedHeap } from '@tricolor/threads';
import { loadCollector } from '../collectors';
import { timeOf } from '../measure/time-of';
import { forest } from '../workloads/forest';
import { plainTrees, treeSize } from '../workloads/trees';
import { check, MIB, scaled } from '../workloads/workload';
import { CHURN_DEPTH, type Request, tasksOn } from './graph';

type Ask = (request: Request) => Promise<number>;

async function withWorker<T>(
  collector: string,
  size: number,
  use: (heap: SharedHeap, ask: Ask) => Promise<T>,
): Promise<T> {
  const heap = createSharedHeap({ collector: await loadCollector(collector), size });
  // Relative to the bundle in `dist`.
  const worker = new Worker(new URL('threads-worker.js', import.meta.url), {
    workerData: { token: heap.share(), collector },
  });
  await once(worker, 'message');
  const ask: Ask = async (request): Promise<number> => {
    const answer = once(worker, 'message');
    worker.postMessage(request);
    return (await answer)[0];
  };
  const result = await use(heap, ask);
  await ask({ task: 'leave' });
  await worker.terminate();
  return result;
}

export const trials = {
  /** The median time that `forest`'s collections spend in tracing, and in all. */
  async tracing({
    collector,
    scale,
    room,
  }: {
    collector: string;
    scale: number;
    room: number;
  }): Promise<{ traceMs: number; pauseMs: number }> {
    const times: Record<string, number[]> = { trace: [], pause: [] };
    const onEvent = (event: HeapEvent): void => {
      if (event.type === 'pause' || event.type === 'phase')
        times[event.type === 'phase' ? event.name : 'pause']?.push(event.durationMs);
    };
    const size = forest.heapBytes(scale) * room;
    const heap = createHeap({ collector: await loadCollector(collector), size, onEvent });
    await heap.ready;
    forest.onHeap(heap, { scale, seed: 1 })();
    const [traceMs, pauseMs] = [times.trace, times.pause].map(
      (each) => each.sort((a, b) => a - b)[each.length >> 1] ?? 0,
    );
    return { traceMs, pauseMs };
  },

  /** Millions of nodes a second: from one thread with a heap of its own, or from two that share one of the same size. */
  async allocation({
    collector,
    threads,
    scale,
  }: {
    collector: string;
    threads: number;
    scale: number;
  }): Promise<{ rate: number }> {
    const [trees, size] = [scaled(8000, scale), 32 * MIB];
    const nodes = threads * trees * treeSize(CHURN_DEPTH);
    const left = new Int32Array(new SharedArrayBuffer(4));
    const rateOn = async (heap: Heap, ask?: Ask): Promise<{ rate: number }> => {
      const tasks = tasksOn(heap);
      const timeMs = await timeOf(async () => {
        left[0] = threads * trees;
        const theirs = ask?.({ task: 'churn', left }) ?? 0;
        check('The number of nodes', tasks.churn(left) + (await theirs), nodes);
      });
      return { rate: nodes / timeMs / 1000 };
    };
    return threads === 1
      ? rateOn(createHeap({ collector: await loadCollector(collector), size }))
      : withWorker(collector, size, rateOn);
  },

  /** The time until a running worker has a tree, and says so. It then counts the nodes, which is not timed. */
  handover({ depth }: { depth: number }): Promise<{ sharedMs: number; clonedMs: number }> {
    return withWorker('default', 128 * MIB, async (heap, ask) => {
      const [kept, graph] = [heap.root(tasksOn(heap).build(depth)), heap.sharedRoot('graph')];
      const tree = plainTrees().bottomUp(depth);
      const sharedMs = await timeOf(() => {
        graph.set(kept.get());
        return ask({ task: 'take shared', count: false });
      });
      const clonedMs = await timeOf(() => structuredClone(tree));
      check('The shared tree', await ask({ task: 'take shared', count: true }), treeSize(depth));
      return { sharedMs, clonedMs };
    });
  },
};
