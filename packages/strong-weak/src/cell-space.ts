import { type BlockPool, RunList, SegregatedFits } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  type BasicSpace,
  bufferTable,
  type Cell,
  type CollectionRequest,
  isObjectHeader,
  MAX_SMALL_WORDS,
  type Memory,
  PAGE_SHIFT,
  PAGE_WORDS,
  takeFrom,
  writeFiller,
} from '@tricolor/heap/collector';

/** Freed cells are offered again once they make up so small a share of the used words. */
const WORTH_RECYCLING = 16;
/** The blocks are mostly empty when less than this share of them is in use. */
const SPARSE = 1 / 8;

/**
 * Objects that never move: small ones in segregated cells, large ones in runs of their own.
 *
 * Freeing covers an object with a filler and touches no list, so several threads can do it at once. The allocator
 * finds the fillers later, in the blocks that are not known to be full.
 */
export class CellSpace implements BasicSpace {
  readonly owner: number;
  private readonly largeOwner: number;
  private readonly memory: Memory;
  private readonly cells: SegregatedFits;
  private readonly buffers: AllocationBuffer[];
  /** By size class. No cell of these blocks is on a free list. */
  private readonly unswept: RunList[];
  /** By page: 1 if its block was full at the last sweep, and nothing that starts in the page has been freed since. */
  private readonly isFull: number;
  /** Totals of words, modulo 2^32. Mutators write the first, and collectors the second. */
  private readonly allocated: Cell;
  private readonly freed: Cell;
  private readonly freedAtRecycling: Cell;

  constructor(private readonly pool: BlockPool) {
    const { memory } = pool;
    this.memory = memory;
    this.cells = new SegregatedFits(pool);
    this.owner = this.cells.owner;
    this.largeOwner = pool.register();
    pool.setName(this.owner, 'counted');
    pool.setName(this.largeOwner, 'large objects');
    this.buffers = bufferTable((sizeWords) => this.cells.bufferFor(sizeWords));
    this.unswept = Array.from({ length: this.cells.classCount }, () => new RunList(pool));
    this.isFull = memory.reserveBytes(memory.maxPages);
    this.allocated = memory.cell();
    this.freed = memory.cell();
    this.freedAtRecycling = memory.cell();
  }

  /** Modulo 2^32. */
  get allocatedWords(): number {
    return this.allocated.value;
  }

  /** As `allocate`, from the cells in hand. Unlike that, it may run while another thread frees. */
  allocateInHand(sizeWords: number): Address {
    const address =
      takeFrom(this.buffers, sizeWords) ||
      (sizeWords > MAX_SMALL_WORDS ? 0 : this.cells.allocateFromFree(sizeWords));
    if (address !== 0) this.allocated.value += sizeWords;
    return address;
  }

  allocate(sizeWords: number): Address {
    const inHand = this.allocateInHand(sizeWords);
    if (inHand !== 0) return inHand;
    let address = this.allocateAnywhere(sizeWords);
    if (address === 0) {
      this.sweepAll();
      address = this.allocateAnywhere(sizeWords);
    }
    if (address !== 0) this.allocated.value += sizeWords;
    return address;
  }

  /** The caller adds the words up, and reports them with `discount`. */
  free(words: Int32Array, obj: Ref, end: Address): void {
    const { memory } = this;
    memory.poison(obj, end);
    writeFiller(words, obj, end);
    const page = this.isFull + (obj >> PAGE_SHIFT);
    // A store that changes nothing would still take the cache line from other collectors.
    if (memory.bytes[page] !== 0) memory.bytes[page] = 0;
  }

  discount(freedWords: number): void {
    this.freed.value += freedWords;
  }

  usedWords(): number {
    return (this.allocated.value - this.freed.value) | 0;
  }

  /** Offers what has been freed to the allocator, if it is enough or `always` is set. No other thread may be running. */
  recycle(always: boolean): void {
    const { pool, memory } = this;
    const freedWords = (this.freed.value - this.freedAtRecycling.value) >>> 0;
    if (!always && freedWords < this.usedWords() / WORTH_RECYCLING + 32 * pool.totalPages) return;
    this.freedAtRecycling.value = this.freed.value;
    this.cells.forgetFree(0);
    for (const list of this.unswept) list.clear();
    pool.forEachRun((run, end, owner) => {
      if (owner === this.largeOwner) {
        if (!isObjectHeader(memory.words[run])) pool.release(run);
        return;
      }
      let page = run >> PAGE_SHIFT;
      while (page < end >> PAGE_SHIFT && memory.bytes[this.isFull + page] === 1) page++;
      if (page < end >> PAGE_SHIFT) this.unswept[pool.tagOf(run)].push(run);
    });
  }

  /** After a full collection. Empty blocks go back to the pool at once where that may let the heap shrink, or be trimmed. */
  recycleAll(request: CollectionRequest): void {
    this.recycle(true);
    if (request === 'exhaustive' || this.usedWords() < SPARSE * this.pool.pagesOf(this.owner) * PAGE_WORDS)
      this.sweepAll();
  }

  flush(): void {
    this.cells.flush();
  }

  verify(): void {
    this.cells.verify();
  }

  private allocateAnywhere(sizeWords: number): Address {
    const { pool, cells } = this;
    if (sizeWords > MAX_SMALL_WORDS) {
      const pages = Math.ceil(sizeWords / PAGE_WORDS);
      const run = pool.acquire(this.largeOwner, pages, pages, 'high');
      if (run !== 0) this.memory.words.fill(0, run, pool.endOf(run));
      return run;
    }
    const list = this.unswept[cells.classOf(sizeWords)];
    // An empty block goes back to the pool, where `cells.allocate` finds it.
    while (list.first !== 0 && !this.sweep(list.shift()));
    return cells.allocate(sizeWords);
  }

  private sweepAll(): void {
    for (const list of this.unswept) list.drain((block) => this.sweep(block));
  }

  /** Tells if the block had a free cell. */
  private sweep(block: Address): boolean {
    const { words, bytes } = this.memory;
    const end = this.pool.endOf(block);
    const cellWords = this.cells.cellWordsOf(block);
    const last = end - cellWords;
    let hasRoom = false;
    for (let cell = block; cell <= last; cell += cellWords) {
      const start = cell;
      while (cell <= last && !isObjectHeader(words[cell])) cell += cellWords;
      if (cell === start) continue;
      hasRoom = true;
      if (start === block && cell > last) this.pool.release(block);
      else this.cells.addFree(start, cell);
    }
    for (let page = block >> PAGE_SHIFT; page < end >> PAGE_SHIFT; page++)
      bytes[this.isFull + page] = hasRoom ? 0 : 1;
    return hasRoom;
  }
}
