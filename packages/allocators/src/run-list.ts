import type { Address, Cell } from '@tricolor/heap/collector';
import type { BlockPool } from './block-pool';

/** A queue of runs, linked through the pool's side table. A run is in one list at a time. */
export class RunList {
  private readonly head: Cell;
  private readonly tail: Cell;

  constructor(private readonly pool: BlockPool) {
    this.head = pool.memory.cell();
    this.tail = pool.memory.cell();
  }

  /** The oldest run, or 0. `pool.nextOf` leads to the others. */
  get first(): Address {
    return this.head.value;
  }

  push(run: Address): void {
    this.pool.setNext(run, 0);
    if (this.head.value === 0) this.head.value = run;
    else this.pool.setNext(this.tail.value, run);
    this.tail.value = run;
  }

  /** Moves all runs of another list to the end of this one, in constant time. */
  takeAll(other: RunList): void {
    if (other.first === 0) return;
    if (this.head.value === 0) this.head.value = other.first;
    else this.pool.setNext(this.tail.value, other.first);
    this.tail.value = other.tail.value;
    other.clear();
  }

  /** Takes the oldest run, or returns 0. */
  shift(): Address {
    const run = this.head.value;
    if (run !== 0) this.head.value = this.pool.nextOf(run);
    return run;
  }

  /** Empties the list, then visits what it held. The visitor may put runs back. */
  drain(visit: (run: Address) => void): void {
    let run = this.head.value;
    this.clear();
    while (run !== 0) {
      const next = this.pool.nextOf(run);
      visit(run);
      run = next;
    }
  }

  clear(): void {
    this.head.value = 0;
  }
}
