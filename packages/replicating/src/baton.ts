import type { Address, Memory } from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import type { Tallies } from './tallies';

const HELD = 0;
const WANTED = 1;

/**
 * The right to be the collector. A depth-first traversal is one thread's work, so the helper and the mutators take
 * turns at it, and a mutator goes first. The time for which it is held is the collector's time.
 *
 * Happens-before: it is put down with an atomic store and taken with a compare-and-swap, so each holder sees all
 * that earlier ones did, and all that they had seen.
 */
export class Baton {
  private readonly base: Address;
  private isMine = false;

  constructor(
    private readonly memory: Memory,
    private readonly crew: HelperCrew,
    private readonly tallies: Tallies,
  ) {
    this.base = memory.reserveWords(2);
  }

  /** Waits for it, and gives the heap up if its holder is lost. It nests. */
  hold<T>(work: () => T): T {
    if (this.isMine) return work();
    const { words } = this.memory;
    if (!this.tryTake()) {
      Atomics.add(words, this.base + WANTED, 1);
      this.crew.waitUntil(() => Atomics.load(words, this.base + HELD) === 0 && this.tryTake());
      Atomics.sub(words, this.base + WANTED, 1);
    }
    return this.use(work);
  }

  /** Runs work unless another thread has the baton or waits for it, and tells if it did. */
  holdIfFree(work: () => void): boolean {
    if (Atomics.load(this.memory.words, this.base + WANTED) !== 0 || !this.tryTake()) return false;
    this.use(work);
    return true;
  }

  /** In a stop, when no mutator waits: one that was lost while it did would keep the helper out for ever. */
  forgetWaiters(): void {
    Atomics.store(this.memory.words, this.base + WANTED, 0);
  }

  private tryTake(): boolean {
    return Atomics.compareExchange(this.memory.words, this.base + HELD, 0, 1) === 0;
  }

  /** A helper that fails keeps the baton, so that no thread carries on from a step that is half done. */
  private use<T>(work: () => T): T {
    const startMs = performance.now();
    let mayPassOn = !this.crew.isHelper;
    this.isMine = true;
    try {
      const result = work();
      mayPassOn = true;
      return result;
    } finally {
      this.isMine = false;
      this.tallies.add('collectorMs', performance.now() - startMs);
      this.crew.beat();
      if (mayPassOn) Atomics.store(this.memory.words, this.base + HELD, 0);
      this.crew.rouseWaiters();
    }
  }
}
