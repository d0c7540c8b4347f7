import { createParallelLoops, type ReplicatingOptions, replicating } from '@tricolor/replicating';
import { createSharedHeap } from '@tricolor/threads';
import { check, MIB, randomSource, scaled } from '../../workloads/workload';
import { createPaperHeap } from '../paper-heap';
import { isPrime } from './prime-bodies';
import { programs, type Sample, type Setting } from './programs';

const CANDIDATES = 100_000;

/** The best times of the prime filter. */
export interface PrimeSample {
  serialMs: number;
  parallelMs: number;
  failingMs: number;
}

export const trials = {
  async program({ options, ...setting }: Setting & { options: ReplicatingOptions }): Promise<Sample> {
    const { program, heapBytes, scale, runs } = setting;
    const heap = createPaperHeap({ collector: replicating(options), size: heapBytes });
    await heap.ready;
    const run = programs[program](heap, scale);
    const result = check('The second result', run(), run());
    const before = heap.stats();
    const startMs = performance.now();
    for (let i = 0; i < runs; i++) check('A result', run(), result);
    const timeMs = (performance.now() - startMs) / runs;
    const { collections, counters } = heap.stats();
    heap.dispose();
    const collectorMs = (counters.collectorMs - before.counters.collectorMs) / runs;
    return { result, timeMs, cycles: (collections - before.collections) / runs, collectorMs };
  },

  async primes({ scale, rounds }: { scale: number; rounds: number }): Promise<PrimeSample> {
    const heap = createSharedHeap({
      collector: replicating({ guessAfter: 2 }),
      size: scaled(32, Math.max(1, scale)) * MIB,
    });
    const loops = await createParallelLoops(heap, {
      module: new URL('prime-bodies.js', import.meta.url),
      workers: 1,
    });
    const Candidate = heap.defineArray('Candidate', 'i32');
    const count = scaled(CANDIDATES, scale);
    const list = heap.root(heap.allocArray(heap.defineArray('Candidates', 'ref'), count));
    const random = randomSource(1);
    for (let i = 0; i < count; i++) {
      const candidate = heap.allocArray(Candidate, 2);
      heap.setI32At(candidate, 0, 2 ** 29 + random(2 ** 29));
      heap.setRefAt(list.get(), i, candidate);
    }
    const serial = (): number[] => {
      const primes: number[] = [];
      for (let i = 0; i < count; i++) if (isPrime(heap, heap.getRefAt(list.get(), i))) primes.push(i);
      return primes;
    };
    const expected = serial().join();
    const time = (writes: number, filter: () => { join(): string }): number => {
      for (let i = 0; i < count; i++) heap.setI32At(heap.getRefAt(list.get(), i), 1, writes);
      heap.collect();
      heap.collect();
      const startMs = performance.now();
      const primes = filter();
      const ms = performance.now() - startMs;
      check('Agreement with the serial loop', Number(primes.join() === expected), 1);
      return ms;
    };
    const parallel = (): Int32Array => loops.filter(list.get(), 'isPrime');
    const best = { serialMs: Infinity, parallelMs: Infinity, failingMs: Infinity };
    for (let round = 0; round <= rounds; round++) {
      best.serialMs = Math.min(best.serialMs, time(0, serial));
      best.parallelMs = Math.min(best.parallelMs, time(0, parallel));
      best.failingMs = Math.min(best.failingMs, time(1, parallel));
    }
    check('The number of failed guesses', loops.stats().failures, rounds + 1);
    loops.close();
    return best;
  },
};
