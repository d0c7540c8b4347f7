import { HeapStateError, InvalidArgumentError, NULL, type Ref, type Root, ThreadError } from '@tricolor/heap';
import { checkChoice, checkInteger, checkNumber, checkOptions, show } from '@tricolor/heap/collector';
import type { SharedHeap } from '@tricolor/threads';
import { coreCount, type HelperScript, HelperThread } from '@tricolor/threads/collector';
import base from '../module-url';
import { analystOf } from '../purity';
import type { Verdicts } from '../verdicts';
import { BATCH_LENGTH, Batch } from './batch';
import { importBodies, type LoopBody, turnOf } from './body';
import type { LoopWorkerSetup } from './loop-worker';

/** The options of `createParallelLoops`. */
export interface ParallelLoopOptions {
  /** The absolute URL of a module that exports the bodies, each a `LoopBody`. Every thread imports it. */
  module: URL | string;
  /** The threads beside the caller's, from 0 to 32. Default: one for each further core, up to 7. */
  workers?: number;
  /** How long a worker may take over one piece of a loop before the call throws a `ThreadError`. Default: 10,000. */
  timeoutMs?: number;
}

/** Loops that give what the serial loop gives, and run on several threads while the array is pure. They may collect. */
export interface ParallelLoops {
  /** The number that the export `body` returns for each element. */
  map(array: Ref, body: string): Float64Array;
  /** The indexes of the elements that the export `body` accepts, in order. */
  filter(array: Ref, body: string): Int32Array;
  /** Totals of elements: run in parallel, the workers' part of the running, and run in order. A failure ends a parallel run. */
  stats(): { parallel: number; byWorkers: number; serial: number; failures: number };
  /** Why a worker has not come up or has failed, if one has. */
  readonly missingWorkers?: string;
  /** Lets the workers go. They keep no process alive, but they do keep the heap's memory. */
  close(): void;
}

const START_TIMEOUT_MS = 10_000;

/** Bundlers find a worker by this very expression. */
const workerScript: HelperScript = {
  base,
  file: 'tricolor-replicating-loops.js',
  mark: import.meta.releaseMark,
  importsUserCode: true,
  inBrowser: (): Worker =>
    new Worker(new URL('./tricolor-replicating-loops.js', import.meta.url), { type: 'module' }),
};

/** Starts workers that read a shared heap in place. If none can start, the caller's thread does all the work. */
export async function createParallelLoops(
  heap: SharedHeap,
  options: ParallelLoopOptions,
): Promise<ParallelLoops> {
  const { verdicts, settings } = analystOf('createParallelLoops', heap);
  const { workers = Math.min(coreCount(), 8) - 1, timeoutMs = 10_000 } = checkOptions(
    'createParallelLoops',
    options,
    ['module', 'workers', 'timeoutMs'],
  );
  checkInteger('workers', workers, 0, 32);
  checkNumber('timeoutMs', timeoutMs, 1, 2 ** 31);
  if (typeof heap.share !== 'function')
    throw new InvalidArgumentError('Workers can read only a shared heap. Make it with createSharedHeap.');
  const module = String(options.module);
  if (!URL.canParse(module))
    throw new InvalidArgumentError(
      `module must be an absolute URL, such as new URL('./bodies.js', import.meta.url), not ${show(options.module)}.`,
    );
  const bodies = await importBodies(module);
  const batch = new Batch();
  const setup: LoopWorkerSetup = {
    token: heap.share(),
    options: settings,
    module,
    batch: batch.buffer,
    // A thread has one batch open at a time, so all of its loops can use one root.
    root: `@tricolor/replicating: the loop of thread ${heap.threadId}`,
  };
  const threads = Array.from({ length: workers }, () => new HelperThread(workerScript, setup));
  await Promise.all(threads.map((thread) => thread.ready(START_TIMEOUT_MS)));
  return new Loops(heap, verdicts, bodies, batch, heap.sharedRoot(setup.root), threads, timeoutMs);
}

class Loops implements ParallelLoops {
  private readonly totals = { parallel: 0, byWorkers: 0, serial: 0, failures: 0 };
  private isClosed = false;

  constructor(
    private readonly heap: SharedHeap,
    private readonly verdicts: Verdicts,
    private readonly bodies: Map<string, LoopBody<number>>,
    private readonly batch: Batch,
    private readonly published: Root,
    private readonly threads: readonly HelperThread[],
    private readonly timeoutMs: number,
  ) {}

  get missingWorkers(): string | undefined {
    if (this.isClosed) return undefined;
    return this.threads.map((thread) => thread.whyMissing).find((reason) => reason !== undefined);
  }

  map(array: Ref, body: string): Float64Array {
    return this.run(array, body, false);
  }

  filter(array: Ref, body: string): Int32Array {
    const accepted = this.run(array, body, true);
    const indexes = new Int32Array(accepted.length);
    let count = 0;
    for (let index = 0; index < accepted.length; index++) if (accepted[index] === 1) indexes[count++] = index;
    return indexes.slice(0, count);
  }

  stats(): ReturnType<ParallelLoops['stats']> {
    return { ...this.totals };
  }

  close(): void {
    this.isClosed = true;
    this.batch.dismissWorkers();
  }

  private run(target: Ref, name: string, isTest: boolean): Float64Array {
    const { heap, verdicts, totals } = this;
    if (this.isClosed) throw new HeapStateError('These loops are closed.');
    const names = [...this.bodies.keys()];
    const body = names.indexOf(checkChoice('The body of a loop', name, names));
    const results = new Float64Array(heap.length(target));
    const array = heap.root(target);
    try {
      const turn = turnOf(heap, array, this.bodies.get(name) as LoopBody<number>, isTest);
      let done = 0;
      // A loop inside the body of a parallel one has no workers to spare.
      while (done < results.length && !verdicts.isSpeculating) {
        const { withdrawals } = verdicts;
        if (!verdicts.isPure(array.get())) break;
        const end = Math.min(done + BATCH_LENGTH, results.length);
        this.published.set(array.get());
        this.batch.open(body, isTest, done, end);
        this.runBatch(turn);
        // Another mutator's write may have come before any element, so then none stands.
        const sound = verdicts.withdrawals === withdrawals ? this.batch.soundResults : [];
        results.set(sound, done);
        done += sound.length;
        totals.parallel += sound.length;
        if (done === end) continue;
        totals.failures++;
        break;
      }
      totals.serial += results.length - done;
      for (; done < results.length; done++) {
        if (done % 256 === 0) heap.safepoint();
        results[done] = turn(done);
      }
      return results;
    } finally {
      array.release();
    }
  }

  private runBatch(turn: (index: number) => number): void {
    const { heap, batch, timeoutMs } = this;
    batch.speculate(heap, this.verdicts, turn);
    const isFinished = heap.safeRegion(() => batch.finish(timeoutMs));
    this.published.set(NULL);
    this.totals.byWorkers += batch.workerElements;
    if (isFinished) return;
    this.close();
    throw new ThreadError(
      `A worker has not finished its piece of a loop in ${timeoutMs} ms, so these loops are closed. Raise timeoutMs if the body is that slow.`,
    );
  }
}
