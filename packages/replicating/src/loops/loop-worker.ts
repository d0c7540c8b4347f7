/* The entry point of a worker that runs the bodies of loops, as one more mutator of the heap. */
import { attachHeap, type HeapToken } from '@tricolor/threads';
import { serveThread } from '@tricolor/threads/collector';
import { analystOf } from '../purity';
import { type ReplicatingOptions, replicating } from '../replicating';
import { Batch } from './batch';
import { importBodies, turnOf } from './body';

export interface LoopWorkerSetup {
  token: HeapToken;
  options: ReplicatingOptions;
  module: string;
  batch: SharedArrayBuffer;
  /** The name of the shared root that holds the array. */
  root: string;
}

async function serve(setup: LoopWorkerSetup, announce: () => void): Promise<void> {
  const bodies = [...(await importBodies(setup.module)).values()];
  const heap = attachHeap(setup.token, { collector: replicating(setup.options) });
  const { verdicts } = analystOf('A loop', heap);
  const array = heap.sharedRoot(setup.root);
  const batch = new Batch(setup.batch);
  announce();
  batch.serve(
    (wait) => heap.safeRegion(wait),
    () => batch.speculate(heap, verdicts, turnOf(heap, array, bodies[batch.body], batch.isTest)),
  );
  heap.dispose();
}

serveThread(serve, import.meta.releaseMark);
