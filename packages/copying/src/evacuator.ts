import { type BlockPool, RETAINED, RunList } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Crew,
  type IntList,
  isForwarded,
  MARKED,
  PAGE_SHIFT,
  PAGE_WORDS,
  type SharedPolicy,
  sizeFrom,
  WATCHED,
  writeFiller,
} from '@tricolor/heap/collector';

/**
 * Copying beside other threads (handbook 14.6). Each copies into a run of its own, and then races to install the
 * forwarding address with a compare-and-swap. The loser takes its copy back.
 *
 * Happens-before: in a pause, only the winner reads its copy, or a thread that gets it in a packet under the lock.
 * Where others read it too, they load the forwarding address atomically, and so see what was copied before the swap.
 */
export class Evacuator implements SharedPolicy {
  /** The owner of the runs that hold copies, until the collection ends. */
  readonly copyOwner: number;
  /** Those runs. The tag of each is the end of its copies. */
  readonly filled: RunList;
  /** Told of each copy of an object with `WATCHED`. */
  onWatched: ((from: Ref, to: Ref) => void) | null = null;
  /** What this thread has copied, for its owner to read and reset. */
  copiedWords = 0;
  private run: Address = 0;
  private cursor: Address = 0;
  private limit: Address = 0;

  /** `sharesCopies` says that a thread may read a copy that another has made, with no lock or pause in between. */
  constructor(
    private readonly pool: BlockPool,
    readonly owner: number,
    private readonly crew: Crew,
    private readonly sharesCopies = false,
  ) {
    this.copyOwner = pool.register();
    pool.reserveForCopies(this.copyOwner);
    pool.setName(this.copyOwner, 'copies');
    this.filled = new RunList(pool);
  }

  trace(obj: Ref, words: Int32Array, grey: IntList): Ref {
    const header = this.sharesCopies ? Atomics.load(words, obj) : words[obj];
    if (isForwarded(header)) return header as Ref;
    if ((header & MARKED) !== 0) return obj;
    const size = sizeFrom(header, words, obj);
    if (this.cursor + size > this.limit && !this.refill(size)) return this.retain(obj, grey);
    const copy = this.cursor as Ref;
    words[copy] = header;
    if (size > 32) words.copyWithin(copy + 1, obj + 1, obj + size);
    else for (let i = 1; i < size; i++) words[copy + i] = words[obj + i];
    if (Atomics.compareExchange(words, obj, header, copy) !== header) return this.trace(obj, words, grey);
    this.cursor = copy + size;
    this.copiedWords += size;
    grey.push(copy);
    if ((header & WATCHED) !== 0) this.onWatched?.(obj, copy);
    return copy;
  }

  pin(obj: Ref, grey: IntList): void {
    this.retain(obj, grey);
  }

  locate(obj: Ref): Ref {
    const header = this.pool.memory.words[obj];
    return isForwarded(header) ? (header as Ref) : (header & MARKED) === 0 ? NULL : obj;
  }

  /** Makes this thread's run parsable, and keeps it for further copies. */
  settle(): void {
    if (this.run === 0) return;
    writeFiller(this.pool.memory.words, this.cursor, this.limit);
    this.pool.setTag(this.run, this.cursor);
  }

  finish(): void {
    this.settle();
    this.run = this.cursor = this.limit = this.copiedWords = 0;
  }

  private retain(obj: Ref, grey: IntList): Ref {
    const { pool } = this;
    const { words } = pool.memory;
    for (;;) {
      const header = Atomics.load(words, obj);
      if (isForwarded(header)) return header as Ref;
      if ((header & MARKED) !== 0) return obj;
      if (Atomics.compareExchange(words, obj, header, header | MARKED) !== header) continue;
      pool.setTag(pool.runOf(obj), RETAINED);
      grey.push(obj);
    }
  }

  private refill(sizeWords: number): boolean {
    const { pool, crew } = this;
    crew.lock();
    const run = pool.acquire(this.copyOwner, (sizeWords + PAGE_WORDS - 1) >> PAGE_SHIFT, pool.blockPages);
    if (run !== 0) this.filled.push(run);
    crew.unlock();
    if (run === 0) return false;
    this.settle();
    this.run = this.cursor = run;
    this.limit = pool.endOf(run);
    return true;
  }
}
