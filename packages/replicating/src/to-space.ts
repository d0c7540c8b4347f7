import { type BlockPool, RunList } from '@tricolor/allocators';
import {
  type Address,
  type Cell,
  MAX_SMALL_WORDS,
  PAGE_SHIFT,
  PAGE_WORDS,
  writeFiller,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';

/**
 * The pages that only the collector sees: replicas, side by side in depth-first order, and its queue of work. The
 * tag of a run of replicas is where they end. The cursor is in the heap's memory, so any thread can carry on.
 */
export class ToSpace {
  readonly owner: number;
  private readonly runs: RunList;
  private readonly cursor: Cell;
  private readonly limit: Cell;

  constructor(
    readonly pool: BlockPool,
    private readonly crew: HelperCrew,
  ) {
    this.owner = pool.register();
    pool.reserveForCopies(this.owner);
    this.runs = new RunList(pool);
    this.cursor = pool.memory.cell();
    this.limit = pool.memory.cell();
  }

  /** Words that are not zeroed, or 0 if there is no room. */
  allocate(words: Int32Array, sizeWords: number): Address {
    const address = words[this.cursor.address];
    if (address + sizeWords > words[this.limit.address]) return this.allocateInNewRun(sizeWords);
    words[this.cursor.address] = address + sizeWords;
    return address;
  }

  /** Takes a run out of the copy reserve, or returns 0. */
  takeRun(minPages: number, maxPages: number): Address {
    const { pool, crew } = this;
    crew.lock();
    const run = pool.acquire(this.owner, minPages, maxPages);
    crew.unlock();
    if (run !== 0) writeFiller(pool.memory.words, run, pool.endOf(run));
    return run;
  }

  giveBack(run: Address): void {
    this.crew.lock();
    this.pool.release(run);
    this.crew.unlock();
  }

  /** Makes the newest run parse, and brings its tag up to date. */
  settle(): void {
    const { pool, cursor, limit } = this;
    if (limit.value === 0) return;
    writeFiller(pool.memory.words, cursor.value, limit.value);
    pool.setTag(pool.runOf(limit.value - 1), cursor.value);
  }

  /** Gives up each run, with the address where its replicas end. */
  drain(take: (run: Address, top: Address) => void): void {
    this.settle();
    this.cursor.value = this.limit.value = 0;
    this.runs.drain((run) => take(run, this.pool.tagOf(run)));
  }

  private allocateInNewRun(sizeWords: number): Address {
    const { pool } = this;
    const isLarge = sizeWords > MAX_SMALL_WORDS;
    const run = this.takeRun((sizeWords + PAGE_WORDS - 1) >> PAGE_SHIFT, isLarge ? 0 : pool.blockPages);
    if (run === 0) return 0;
    this.runs.push(run);
    if (isLarge) {
      writeFiller(pool.memory.words, run + sizeWords, pool.endOf(run));
      pool.setTag(run, run + sizeWords);
    } else {
      this.settle();
      this.cursor.value = run + sizeWords;
      this.limit.value = pool.endOf(run);
    }
    return run;
  }
}
