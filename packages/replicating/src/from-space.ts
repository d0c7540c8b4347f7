import { type BlockPool, BumpAllocator, type BumpOptions } from '@tricolor/allocators';
import {
  type Address,
  type AllocationBuffer,
  type BasicSpace,
  type Cell,
  MAX_SMALL_WORDS,
} from '@tricolor/heap/collector';

/**
 * Pages that the mutators see.
 *
 *   | sealed: the collector may read them | open: objects made since the last pause |
 *
 * During a cycle only open pages take new objects. The collector keeps out of them, so it never meets a half-made
 * object, and stores into them need no log. Each pause seals what was open.
 */
export class FromSpace implements BasicSpace {
  readonly owner: number;
  readonly sealed: BumpAllocator;
  readonly open: BumpAllocator;
  /** The words in runs that `seal` has handed over, which neither allocator counts. */
  private readonly handedOver: Cell;

  constructor(
    private readonly pool: BlockPool,
    private readonly isCycling: Cell,
    options: BumpOptions,
  ) {
    this.sealed = new BumpAllocator(pool, options);
    this.open = new BumpAllocator(pool, options);
    this.owner = this.sealed.owner;
    this.handedOver = pool.memory.cell();
  }

  get pages(): number {
    return this.pool.pagesOf(this.owner) + this.pool.pagesOf(this.open.owner);
  }

  allocate(sizeWords: number): Address {
    if (sizeWords > MAX_SMALL_WORDS) return this.open.allocateAlone(sizeWords);
    return this.open.bump(sizeWords) || (this.isCycling.value === 0 ? this.sealed.bump(sizeWords) : 0);
  }

  bufferFor(): AllocationBuffer {
    return this.open.buffer;
  }

  usedWords(): number {
    return this.sealed.usedWords + this.open.usedWords + this.handedOver.value;
  }

  flush(): void {
    this.sealed.flush();
    this.open.flush();
  }

  seal(): void {
    this.sealed.flush();
    this.handedOver.value += this.open.usedWords;
    this.open.reset((run) => {
      this.pool.setOwner(run, this.owner);
      this.sealed.runs.push(run);
    });
  }

  /** Frees all but the marked objects of a sealed space. Only runs that `mayHoldMarks` accepts are searched for them. */
  release(mayHoldMarks: (run: Address) => boolean): void {
    this.handedOver.value = 0;
    this.sealed.reset((run) => (mayHoldMarks(run) ? this.sealed.adoptMarked(run) : this.pool.release(run)));
  }

  verify(): void {
    this.sealed.verify();
    this.open.verify();
  }
}

/** The space of objects that never move. They outlive many cycles, so it fills the gaps between them when it may. */
export class FixedSpace extends FromSpace {
  constructor(
    pool: BlockPool,
    private readonly isBusy: Cell,
  ) {
    super(pool, isBusy, { sparing: true });
  }

  override allocate(sizeWords: number): Address {
    const fillsGaps = this.isBusy.value === 0 && sizeWords <= MAX_SMALL_WORDS;
    return (fillsGaps ? this.sealed.bump(sizeWords) : 0) || super.allocate(sizeWords);
  }
}
