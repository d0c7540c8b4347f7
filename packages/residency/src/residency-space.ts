import { type BlockPool, vacate } from '@tricolor/allocators';
import { CorruptHeapError, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  type Cell,
  forward,
  HEADER_TAG,
  isForwarded,
  MAX_BUFFERED_WORDS,
  type Memory,
  PAGE_SHIFT,
  PAGE_WORDS,
  parseObjects,
  SPARE_SHIFT,
  type Space,
  sizeOf,
  type Tracer,
  WORD_BYTES,
  writeFiller,
} from '@tricolor/heap/collector';
import { Designator, type ResidencySettings } from './designator';
import { Gaps } from './gaps';
import { PageCursor } from './page-cursor';
import { EVACUATED, FREE, PageTable, PROMOTED, REPLICA } from './page-table';
import { Replicas } from './replicas';

/** A new object has neither bit. Collections mark with each in turn, so that no sweep has to clear marks. */
const ODD_MARK = 1 << SPARE_SHIFT;
const MARK_BITS = 3 << SPARE_SHIFT;
/** Added to the live words of a page whose evacuation ran out of room part of the way through. */
const RETAINED = 1 << 16;

/**
 * Pages whose reachable objects are either copied out or marked in place, by how many there are expected to be
 * (Spoonhower, Blelloch and Harper, section 5). No object crosses the end of a page.
 *
 * An object is grey while it is on the tracer's stack, which is the mark queue, or in the Cheney queue.
 */
export class ResidencySpace implements Space {
  readonly owner: number;
  readonly table: PageTable;
  readonly designator: Designator;
  private readonly memory: Memory;
  private readonly gaps: Gaps;
  private readonly range: PageCursor;
  private readonly replicas: Replicas;
  private readonly lastMark: Cell;
  private tracer!: Tracer;
  private mark = 0;
  private copiedWords = 0;
  private readonly totals = {
    copiedBytes: 0,
    markedBytes: 0,
    evacuatedPages: 0,
    promotedPages: 0,
    sweptPages: 0,
    retainedPages: 0,
    gapsTried: 0,
    gapsUsed: 0,
  };

  constructor(
    pool: BlockPool,
    private readonly settings: ResidencySettings,
  ) {
    this.memory = pool.memory;
    this.table = new PageTable(pool);
    this.owner = this.table.owner;
    this.gaps = new Gaps(pool);
    this.range = new PageCursor(this.table);
    this.lastMark = pool.memory.cell();
    this.designator = new Designator(this.table, settings);
    this.replicas = new Replicas(this.table, this.gaps, this.designator.reserve);
    pool.packings.set(this.owner, {
      forget: (): void => {
        this.flush();
        this.gaps.clear();
        this.table.forEach((page) => {
          this.table.forget(page);
        });
      },
      noteGap: (start, end): void => this.gaps.add(start, end),
      adopt: (run, liveWords): void => {
        this.table.occupy(run >> PAGE_SHIFT, liveWords);
        this.table.keep(run >> PAGE_SHIFT);
      },
    });
  }

  /** Takes sizes up to a page. */
  allocate(sizeWords: number): Address {
    const { buffer } = this.range;
    this.designator.reserve.noteObject(sizeWords);
    if (buffer.cursor + sizeWords > buffer.limit && !this.refill(sizeWords)) return 0;
    buffer.cursor += sizeWords;
    return buffer.cursor - sizeWords;
  }

  bufferFor(): AllocationBuffer {
    return this.range.buffer;
  }

  usedWords(): number {
    return this.table.totalOccupied.value - this.range.remainingWords;
  }

  flush(): void {
    this.range.retire();
  }

  prepare(tracer: Tracer): void {
    this.tracer = tracer;
    this.range.retire();
    if (tracer.exhaustive) this.designator.designateByMeasurement();
    this.mark = this.lastMark.value === ODD_MARK ? MARK_BITS - ODD_MARK : ODD_MARK;
    this.lastMark.value = this.mark;
    this.designator.reserve.largestWords.value = 0;
    tracer.condemn(this.owner, this);
  }

  /** The whole page stays, as in Bartlett's collector. Nothing has been copied off it yet. */
  pin(obj: Ref): void {
    this.table.setStatus(obj >> PAGE_SHIFT, PROMOTED);
    this.trace(obj, this.memory.words);
  }

  trace(obj: Ref, words: Int32Array): Ref {
    const header = words[obj];
    if (isForwarded(header)) return header as Ref;
    if ((header & this.mark) !== 0) return obj;
    const { table } = this;
    const page = obj >> PAGE_SHIFT;
    const size = sizeOf(words, obj);
    const marked = (header & ~MARK_BITS) | this.mark;
    if (size > MAX_BUFFERED_WORDS) this.designator.reserve.noteObject(size);
    words[table.liveWords + page] += size;
    if (table.status(page) === EVACUATED) {
      const copy = this.evacuate(words, obj, size, marked);
      if (copy !== NULL) return copy;
    }
    words[obj] = marked;
    this.tracer.grey.push(obj);
    return obj;
  }

  drain(): boolean {
    return this.replicas.drain(this.tracer);
  }

  locate(obj: Ref): Ref {
    const header = this.memory.words[obj];
    return isForwarded(header) ? (header as Ref) : (header & this.mark) === 0 ? NULL : obj;
  }

  /** The sweep phase. It leaves every page promoted, and its measured residency in the table. */
  release(): void {
    const { table, totals, copiedWords } = this;
    // The last collection before the heap gives up lists every gap.
    const gappedWords = this.tracer.exhaustive ? PAGE_WORDS : this.settings.allocationThreshold * PAGE_WORDS;
    let youngPages = 0;
    let youngWords = 0;
    this.replicas.close();
    this.gaps.clear();
    table.forEach((page, status) => {
      const shaded = table.takeLive(page);
      const live = shaded & ~RETAINED;
      if (status !== REPLICA && table.age(page) === 0) {
        youngPages++;
        youngWords += live;
      }
      if (status === EVACUATED) totals.evacuatedPages++;
      else if (status !== REPLICA) totals.promotedPages++;
      if (status === EVACUATED || live === 0) table.release(page);
      else this.keep(page, shaded === live ? live : this.markedWordsOn(page), gappedWords);
    });
    this.designator.measureYoung(youngPages, youngWords);
    totals.copiedBytes += copiedWords * WORD_BYTES;
    totals.markedBytes += (this.usedWords() - copiedWords) * WORD_BYTES;
    this.copiedWords = 0;
  }

  verify(): void {
    const { table, memory } = this;
    const { cursor, limit } = this.range.buffer;
    this.gaps.verify(this.owner);
    for (let page = memory.firstPage; page < memory.endPage; page++) {
      const start = page << PAGE_SHIFT;
      const status = table.status(page);
      let words = cursor >> PAGE_SHIFT === page ? limit - cursor : 0;
      if (status !== FREE) {
        parseObjects(memory.words, start, start + PAGE_WORDS, (obj) => {
          words += sizeOf(memory.words, obj);
        });
      }
      const inUse = table.pool.ownerOf(start) === this.owner;
      if (status === REPLICA || (status !== FREE) !== inUse || words !== table.occupied(page))
        throw new CorruptHeapError(`The page at ${start} disagrees with its entry in the page table.`);
    }
  }

  counters(): Record<string, number> {
    return {
      ...this.totals,
      gapCopiedBytes: this.replicas.gapWords * WORD_BYTES,
      shortReservePages: this.designator.shortPages,
    };
  }

  externalBytes(): number {
    return this.replicas.byteLength;
  }

  /** Returns the copy, or `NULL` if there is no room and the rest of the page is promoted in place. */
  private evacuate(words: Int32Array, obj: Ref, size: number, header: number): Ref {
    const copy = this.replicas.allocate(size);
    if (copy === 0) {
      words[this.table.liveWords + (obj >> PAGE_SHIFT)] |= RETAINED;
      this.table.setStatus(obj >> PAGE_SHIFT, PROMOTED);
      this.totals.retainedPages++;
    } else {
      forward(words, obj, copy, size, header);
      this.copiedWords += size;
    }
    return copy as Ref;
  }

  /** Measures a page that was only partly evacuated, and turns what was copied off it into fillers. */
  private markedWordsOn(page: number): number {
    const { words } = this.memory;
    let marked = 0;
    for (let address = page << PAGE_SHIFT, size = 0; address >> PAGE_SHIFT === page; address += size) {
      const header = words[address];
      const moved = header !== 0 && (header & HEADER_TAG) === 0;
      size = sizeOf(words, moved ? header : address);
      if (moved) writeFiller(words, address, address + size);
      else if ((header & this.mark) !== 0) marked += size;
    }
    return marked;
  }

  private keep(page: number, liveWords: number, gappedWords: number): void {
    const { table } = this;
    const deadWords = table.occupied(page) - liveWords;
    const listsGaps = liveWords <= gappedWords && liveWords < PAGE_WORDS;
    if (deadWords > 0 || listsGaps) this.sweep(page, listsGaps);
    table.occupy(page, -deadWords);
    table.keep(page);
  }

  /** Joins all that lies between marked objects into gaps. */
  private sweep(page: number, listsGaps: boolean): void {
    const { memory, mark } = this;
    const { words } = memory;
    const end = (page + 1) << PAGE_SHIFT;
    for (let address = page << PAGE_SHIFT; address < end; ) {
      while (address < end && (words[address] & mark) !== 0) address += sizeOf(words, address);
      const gap = address;
      while (address < end && (words[address] & mark) === 0) address += sizeOf(words, address);
      if (listsGaps) this.gaps.add(gap, address);
      else vacate(memory, gap, address);
    }
    this.totals.sweptPages++;
  }

  /** Gaps come before free pages (5.2). Returns false if it is time to collect. */
  private refill(sizeWords: number): boolean {
    if (this.takeGap(sizeWords) || this.takePage()) return true;
    this.gaps.rewind();
    return this.takeGap(sizeWords);
  }

  private takeGap(sizeWords: number): boolean {
    const { gaps, totals } = this;
    const { tried } = gaps;
    let gap = gaps.take(sizeWords);
    while (gap !== 0 && !this.designator.admitGap(gap >> PAGE_SHIFT, gaps.endOf(gap) - gap))
      gap = gaps.take(sizeWords);
    totals.gapsTried += gaps.tried - tried;
    if (gap === 0) return false;
    totals.gapsUsed++;
    this.aim(gap, gaps.endOf(gap));
    return true;
  }

  private takePage(): boolean {
    const { table } = this;
    const page = table.take(PROMOTED);
    if (page === 0) return false;
    let admitted = false;
    try {
      admitted = this.designator.admitPage(page);
    } finally {
      if (!admitted) table.release(page);
    }
    if (admitted) this.aim(page << PAGE_SHIFT, (page + 1) << PAGE_SHIFT);
    return admitted;
  }

  private aim(start: Address, end: Address): void {
    this.range.aim(start, end);
    this.memory.zero(start, end);
  }
}
