import { type BlockPool, type CellAllocator, RunList } from '@tricolor/allocators';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  type Cell,
  type Crew,
  MarkTable,
  type Memory,
  PAGE_SHIFT,
  PAGE_WORDS,
  type SharedPolicy,
  type Space,
  sizeOf,
  type Tracer,
} from '@tricolor/heap/collector';

/** Threads claim so many pages at a time when they count the marks. */
const COUNT_PAGES = 256;

/**
 * Mark-sweep over any cell allocator (handbook 2.1, 2.5).
 *
 * After marking, a block with no mark goes back to the pool, and the others wait by size class to be swept.
 * No cell of a waiting block is on a free list, so an unmarked object there is dead, and never new.
 */
export class MarkSweepSpace implements Space {
  readonly owner: number;
  readonly sharedPolicy: SharedPolicy | undefined;
  private readonly pool: BlockPool;
  private readonly memory: Memory;
  private readonly marks: MarkTable;
  private readonly unswept: RunList[];
  /** After a parallel trace, in which an object may be counted twice, this returns the true live words. */
  private readonly countMarks: (() => number) | undefined;
  private tracer!: Tracer;
  private liveWords = 0;
  private markedBytes = 0;
  private sweptBlocks = 0;

  constructor(
    private readonly cells: CellAllocator,
    private readonly lazy: boolean,
    crew?: Crew,
  ) {
    this.owner = cells.owner;
    this.pool = cells.pool;
    this.pool.setName(this.owner, 'mark-sweep');
    this.memory = cells.pool.memory;
    this.marks = new MarkTable(this.memory);
    this.unswept = Array.from({ length: cells.classCount }, () => new RunList(this.pool));
    if (crew === undefined) return;
    const total = this.memory.cell();
    const countTogether = crew.job(() => this.countPages(crew, total));
    this.sharedPolicy = this.marks.policyFor(this.owner);
    this.countMarks = (): number => {
      total.value = 0;
      countTogether();
      return total.value;
    };
  }

  allocate(sizeWords: number): Address {
    return this.cells.allocateFromFree(sizeWords) || this.sweepFor(sizeWords);
  }

  bufferFor(sizeWords: number): AllocationBuffer | undefined {
    return this.cells.bufferFor?.(sizeWords);
  }

  usedWords(): number {
    return this.cells.usedWords;
  }

  flush(): void {
    this.cells.flush?.();
  }

  /** Blocks that still wait need no sweep first: their dead objects are out of reach, and stay unmarked. */
  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    this.liveWords = 0;
    for (const list of this.unswept) list.clear();
    this.pool.forEachRunOf(this.owner, (run, end) => this.marks.clear(run, end));
    tracer.condemn(this.owner, this);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    if (this.marks.has(obj)) return obj;
    const size = sizeOf(words, obj);
    this.marks.mark(obj, size);
    this.liveWords += size;
    this.tracer.grey.push(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.marks.has(obj) ? obj : NULL;
  }

  release(): void {
    this.liveWords = this.countMarks?.() ?? this.liveWords;
    this.markedBytes += this.liveWords * 4;
    this.cells.forgetFree(this.liveWords);
    this.pool.forEachRunOf(this.owner, (run, end) => {
      if (this.marks.next(run, end) === end) this.pool.release(run);
      else this.unswept[this.pool.tagOf(run)].push(run);
    });
    // Poison has to reach dead objects before the program can.
    if (!this.lazy || this.memory.poisons) this.settle();
  }

  settle(): void {
    for (const list of this.unswept)
      for (let run = list.shift(); run !== 0; run = list.shift()) this.sweep(run);
  }

  verify(): void {
    this.cells.verify();
  }

  counters(): Record<string, number> {
    return { markedBytes: this.markedBytes, sweptBlocks: this.sweptBlocks };
  }

  private countPages(crew: Crew, total: Cell): void {
    const { endPage, words } = this.memory;
    let liveWords = 0;
    for (let first = crew.claim() * COUNT_PAGES; first < endPage; first = crew.claim() * COUNT_PAGES) {
      for (
        let page = first << PAGE_SHIFT, end = Math.min(first + COUNT_PAGES, endPage) * PAGE_WORDS;
        page < end;
        page += PAGE_WORDS
      )
        if (this.pool.ownerOf(page) === this.owner)
          liveWords += this.marks.countWords(page, page + PAGE_WORDS);
    }
    Atomics.add(words, total.address, liveWords);
  }

  private sweepFor(sizeWords: number): Address {
    const list = this.unswept[this.cells.classOf(sizeWords)];
    for (let run = list.shift(); run !== 0; run = list.shift()) {
      const address = this.sweep(run) >= sizeWords ? this.cells.allocateFromFree(sizeWords) : 0;
      if (address !== 0) return address;
    }
    return this.cells.allocate(sizeWords);
  }

  /** Frees the ranges between the marked objects of a block, and returns the size of the largest. */
  private sweep(run: Address): number {
    const { cells, marks } = this;
    const end = this.pool.endOf(run);
    let largest = 0;
    for (let gap = run; gap < end; ) {
      const live = marks.next(gap, end);
      if (live > gap) cells.addFree(gap, live);
      largest = Math.max(largest, live - gap);
      gap = live === end ? end : live + cells.cellWords(marks.sizeOf(live));
    }
    this.sweptBlocks++;
    return largest;
  }
}
