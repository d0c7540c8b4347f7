import { type Address, type AllocationBuffer, writeFiller } from '@tricolor/heap/collector';
import { type BlockPool, type PageSource, poolOf } from './block-pool';
import { BumpBuffer } from './bump-buffer';
import { GapList, vacate } from './gap-list';
import { RunList } from './run-list';
import { checkSize, pagesFor } from './sizes';
import { trimRun } from './trim-run';

/** The options of a `BumpAllocator`. */
export interface BumpOptions {
  /** The free pages that are held back for each page in use, to copy into. Default: 0. */
  copyReserve?: number;
  /** Takes no more pages than a request needs, from the high end of the pool. For objects that never move. */
  sparing?: boolean;
}

/**
 * Sequential allocation (handbook 7.1) through a chain of runs. Where a collection had to leave objects in
 * place, it goes through the gaps between them first.
 */
export class BumpAllocator {
  readonly pool: BlockPool;
  readonly owner: number;
  readonly buffer: AllocationBuffer;
  /** In the order that they were taken. */
  readonly runs: RunList;
  /** It takes no further run once it has this many pages. */
  pageLimit = 2 ** 30;
  private readonly gaps: GapList;
  /** Gaps that were too small for some request. They get another turn when all else has failed. */
  private readonly skipped: GapList;
  private readonly range: BumpBuffer;
  private readonly sparing: boolean;

  constructor(source: PageSource, options: BumpOptions = {}) {
    this.pool = poolOf(source);
    this.owner = this.pool.register(options.copyReserve);
    this.sparing = options.sparing ?? false;
    this.runs = new RunList(this.pool);
    this.gaps = new GapList(this.pool);
    this.skipped = new GapList(this.pool);
    this.range = new BumpBuffer(this.pool.memory);
    this.buffer = this.range.buffer;
    this.pool.packings.set(this.owner, {
      keepsRuns: this.sparing,
      forget: (): void => this.reset(() => {}),
      noteGap: (start, end): void => this.gaps.add(start, end),
      adopt: (run, liveWords): void => this.keep(run, liveWords),
    });
  }

  get usedWords(): number {
    return this.range.usedWords;
  }

  /** Zeroed words, an even number and at least 4, or 0 if there is no room. */
  allocate(sizeWords: number): Address {
    checkSize(sizeWords);
    return this.bump(sizeWords);
  }

  /** As `allocate`, for a size that is known to be valid. */
  bump(sizeWords: number): Address {
    const { buffer } = this;
    if (buffer.cursor + sizeWords > buffer.limit && !this.refill(sizeWords)) return 0;
    const address = buffer.cursor;
    buffer.cursor = address + sizeWords;
    return address;
  }

  /** Allocates at the start of a run of its own, and leaves the buffer as it is. */
  allocateAlone(sizeWords: number): Address {
    checkSize(sizeWords);
    const run = this.takeRun(pagesFor(sizeWords), 0);
    if (run === 0) return 0;
    const { words } = this.pool.memory;
    this.pool.memory.zero(run, run + sizeWords);
    writeFiller(words, run + sizeWords, this.pool.endOf(run));
    this.range.count(sizeWords);
    return run;
  }

  /** Undoes an `allocateAlone`. */
  freeAlone(address: Address, sizeWords: number): void {
    this.runs.drain((run) => (run === address ? this.pool.release(run) : this.runs.push(run)));
    this.range.count(-sizeWords);
  }

  /** Gives up the buffer. What is left of it becomes a gap. */
  flush(): void {
    const { cursor, limit } = this.buffer;
    this.range.aim(0, 0);
    if (cursor < limit) this.gaps.add(cursor, limit);
  }

  /** Frees everything, or with `dispose` hands each run to it. */
  reset(dispose: (run: Address) => void = (run): void => this.pool.release(run)): void {
    this.range.reset();
    this.gaps.clear();
    this.skipped.clear();
    this.runs.drain(dispose);
  }

  /**
   * Takes over a run, and keeps the objects in it that have `MARKED` in their headers, which it clears. Pages
   * without such an object go back to the pool, and the rest becomes gaps.
   */
  adoptMarked(first: Address): void {
    this.pool.setOwner(first, this.owner);
    this.pool.setTag(first, 0);
    trimRun(
      this.pool,
      first,
      (start, end) => this.gaps.add(start, end),
      (run, liveWords) => this.keep(run, liveWords),
    );
  }

  /** Takes over a run whose objects lie side by side up to `top`. With `reuse`, the rest is a gap. */
  adoptPacked(run: Address, top: Address, reuse: boolean): void {
    const end = this.pool.endOf(run);
    this.pool.setOwner(run, this.owner);
    this.pool.setTag(run, 0);
    this.keep(run, top - run);
    if (reuse) this.gaps.add(top, end);
    else vacate(this.pool.memory, top, end);
  }

  verify(): void {
    this.gaps.verify(this.owner);
    this.skipped.verify(this.owner);
  }

  private keep(run: Address, liveWords: number): void {
    this.runs.push(run);
    this.range.count(liveWords);
  }

  private refill(sizeWords: number): boolean {
    if (this.takeGap(sizeWords)) return true;
    const run = this.takeRun(pagesFor(sizeWords), this.sparing ? 0 : this.pool.blockPages);
    if (run !== 0) {
      this.range.aim(run, this.pool.endOf(run));
      return true;
    }
    // A collection that is out of room fails every copy, and must not search the same gaps each time.
    if (this.pool.collecting) return false;
    this.skipped.drain((start, end) => this.gaps.add(start, end));
    return this.takeGap(sizeWords);
  }

  private takeGap(sizeWords: number): boolean {
    for (let gap = this.gaps.shift(); gap !== 0; gap = this.gaps.shift()) {
      const end = this.gaps.endOf(gap);
      if (end - gap >= sizeWords) {
        this.range.aim(gap, end);
        return true;
      }
      this.skipped.add(gap, end);
    }
    return false;
  }

  private takeRun(minPages: number, maxPages: number): Address {
    const room = this.pageLimit - this.pool.pagesOf(this.owner);
    if (room <= 0) return 0;
    const run = this.pool.acquire(
      this.owner,
      minPages,
      Math.min(maxPages, room),
      this.sparing ? 'high' : 'low',
    );
    if (run !== 0) this.runs.push(run);
    return run;
  }
}
