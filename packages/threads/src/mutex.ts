import type { Address } from '@tricolor/heap/collector';
import type { Store } from './waiter';

/** A lock in one shared word, which holds the number of its owner, or 0. Each thread has its own `Mutex` over that word. */
export class Mutex {
  private depth = 0;

  /** `waitUntil` returns once its test is true, or throws. */
  constructor(
    private readonly store: Store,
    private readonly address: Address,
    private readonly waitUntil: (done: () => boolean, signal: Address) => void,
    private readonly owner = 1,
  ) {}

  /** It nests. */
  lock(): void {
    if (this.depth === 0 && !this.tryLock())
      this.waitUntil(
        () => Atomics.load(this.store.words, this.address) === 0 && this.tryLock(),
        this.address,
      );
    this.depth++;
  }

  unlock(): void {
    if (--this.depth === 0) Atomics.store(this.store.words, this.address, 0);
  }

  private tryLock(): boolean {
    return Atomics.compareExchange(this.store.words, this.address, 0, this.owner) === 0;
  }
}
