import { type BlockPool, BumpAllocator, RunList, SegregatedFits } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  bufferTable,
  MAX_SMALL_WORDS,
  type Memory,
  PAGE_SHIFT,
  PAGE_WORDS,
  parseObjects,
  type Space,
  sizeOf,
  type Tracer,
  takeFrom,
  writeFiller,
} from '@tricolor/heap/collector';
import type { CountTable } from './count-table';

/** A block is not worth a sweep, while there is other room, until so small a share of it is free. */
const WORTH_SWEEPING = 16;
/** Blocks are sorted anew once so small a share of the used words has been freed. */
const WORTH_TRIMMING = 32;

/**
 * Where counted objects live, and never move: small ones in segregated cells, large ones in loose runs.
 *
 * Freeing an object only removes it from the count table. The allocator sweeps that table for rows of free
 * cells, so it can bump through them. As a `Space` it is the backup trace, which counts each edge that it follows.
 */
export class CountedSpace implements Space {
  readonly owner: number;
  /** The owner of the runs that have no cells. One goes back to the pool when all of its objects are dead. */
  readonly looseOwner: number;
  private readonly memory: Memory;
  private readonly cells: SegregatedFits;
  private readonly buffers: AllocationBuffer[];
  private readonly loose: BumpAllocator;
  /** By size class, the blocks that may have free cells. */
  private readonly unswept: RunList[];
  /** By page, the words of the objects that start there. */
  private readonly pageWords: Address;
  private liveWords = 0;
  private freedWords = 0;
  /** Whether dead objects that a backup trace found can still be parsed. */
  private unsettled = false;
  private tracer!: Tracer;

  constructor(
    private readonly pool: BlockPool,
    private readonly counts: CountTable,
  ) {
    this.memory = pool.memory;
    this.cells = new SegregatedFits(pool);
    this.buffers = bufferTable((sizeWords) => this.cells.bufferFor(sizeWords));
    this.loose = new BumpAllocator(pool, { sparing: true });
    this.owner = this.cells.owner;
    this.looseOwner = this.loose.owner;
    pool.setName(this.owner, 'counted');
    pool.setName(this.looseOwner, 'large or adopted');
    pool.packings.set(this.looseOwner, { keepsRuns: true, forget(): void {}, adopt(): void {} });
    this.unswept = Array.from({ length: this.cells.classCount }, () => new RunList(pool));
    this.pageWords = this.memory.reserveWords(this.memory.maxPages);
  }

  /** The object starts with a count of `count`, which is 0 or 1. */
  allocate(sizeWords: number, count = 0): Address {
    const address = takeFrom(this.buffers, sizeWords) || this.allocateSlowly(sizeWords);
    if (address !== 0) this.admit(address, sizeWords, count);
    return address;
  }

  /** Enters an object that has its place already. */
  admit(obj: Address, sizeWords: number, count: number): void {
    this.counts.add(obj, count);
    this.memory.words[this.pageWords + (obj >> PAGE_SHIFT)] += sizeWords;
    this.liveWords += sizeWords;
  }

  /** Takes over a run of another space, with the admitted objects in it, which have `MARKED` in their headers. */
  adopt(run: Address): void {
    this.loose.adoptMarked(run);
    this.loose.reset(() => {});
  }

  free(words: Int32Array, obj: Ref): void {
    const size = sizeOf(words, obj);
    this.counts.remove(obj);
    words[this.pageWords + (obj >> PAGE_SHIFT)] -= size;
    this.liveWords -= size;
    this.freedWords += size;
    this.memory.poison(obj, obj + size);
    writeFiller(words, obj, obj + size);
    if (size > MAX_SMALL_WORDS) this.pool.release(obj);
  }

  /** Returns empty runs to the pool and lists the blocks to sweep, if enough has been freed or `thorough` is set. */
  trim(thorough: boolean): void {
    if (!thorough && this.freedWords * WORTH_TRIMMING <= this.liveWords) return;
    const { pool, cells } = this;
    const { words } = this.memory;
    this.freedWords = 0;
    cells.forgetFree(0);
    for (const list of this.unswept) list.clear();
    pool.forEachRun((run, end, owner) => {
      if (owner !== this.owner && owner !== this.looseOwner) return;
      let freeWords = end - run;
      for (let page = run >> PAGE_SHIFT; page < end >> PAGE_SHIFT; page++)
        freeWords -= words[this.pageWords + page];
      if (freeWords === end - run) pool.release(run);
      else if (
        owner === this.owner &&
        freeWords >= (thorough ? cells.cellWordsOf(run) : (end - run) / WORTH_SWEEPING)
      )
        this.unswept[pool.tagOf(run)].push(run);
    });
  }

  usedWords(): number {
    return this.liveWords;
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    this.counts.clear();
    this.memory.words.fill(0, this.pageWords, this.pageWords + this.memory.endPage);
    this.liveWords = 0;
    tracer.condemn(this.owner, this);
    tracer.condemn(this.looseOwner, this);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    if (this.counts.has(obj)) this.counts.increment(obj);
    else {
      this.admit(obj, sizeOf(words, obj), 1);
      this.tracer.grey.push(obj);
    }
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.counts.has(obj) ? obj : NULL;
  }

  release(): void {
    this.trim(true);
    this.unsettled = true;
    // Poison has to reach dead objects before the program can.
    if (this.memory.poisons) this.settle();
  }

  settle(): void {
    if (!this.unsettled) return;
    this.unsettled = false;
    const { memory, counts } = this;
    const cover = (obj: Ref): void => {
      if (counts.has(obj)) return;
      const end = obj + sizeOf(memory.words, obj);
      memory.poison(obj, end);
      writeFiller(memory.words, obj, end);
    };
    for (const owner of [this.owner, this.looseOwner])
      this.pool.forEachRunOf(owner, (run, end) => parseObjects(memory.words, run, end, cover));
  }

  verify(): void {
    this.cells.verify();
  }

  private allocateSlowly(sizeWords: number): Address {
    const reused =
      sizeWords > MAX_SMALL_WORDS ? 0 : this.cells.allocateFromFree(sizeWords) || this.sweepFor(sizeWords);
    if (reused !== 0) return reused;
    this.trim(false);
    const address = this.allocateAnywhere(sizeWords);
    if (address !== 0 || this.freedWords === 0) return address;
    this.trim(true);
    return this.allocateAnywhere(sizeWords);
  }

  private allocateAnywhere(sizeWords: number): Address {
    if (sizeWords <= MAX_SMALL_WORDS) return this.sweepFor(sizeWords) || this.cells.allocate(sizeWords);
    const pages = (sizeWords + PAGE_WORDS - 1) >> PAGE_SHIFT;
    const run = this.pool.acquire(this.looseOwner, pages, pages, 'high');
    if (run === 0) return 0;
    this.memory.zero(run, this.pool.endOf(run));
    return run;
  }

  /** It runs only when the class has no free cell in hand, so no cell is listed twice. */
  private sweepFor(sizeWords: number): Address {
    const { cells, counts } = this;
    const list = this.unswept[cells.classOf(sizeWords)];
    const cellWords = cells.cellWords(sizeWords);
    for (let block = list.shift(); block !== 0; block = list.shift()) {
      const last = this.pool.endOf(block) - cellWords;
      for (let cell = block; cell <= last; cell += cellWords) {
        const start = cell;
        while (cell <= last && !counts.has(cell)) cell += cellWords;
        if (cell > start) cells.addFree(start, cell);
      }
      const address = cells.allocateFromFree(sizeWords);
      if (address !== 0) return address;
    }
    return 0;
  }
}
