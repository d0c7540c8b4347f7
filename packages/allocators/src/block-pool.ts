import { CorruptHeapError, InvalidArgumentError, UnsupportedError } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  checkInteger,
  checkNumber,
  Memory,
  PAGE_SHIFT,
  type PageAccount,
  type PageMap,
  show,
} from '@tricolor/heap/collector';
import type { Packing } from './compaction/packing';

const FREE = 0;
const MAX_OWNER = 255;
const MAX_BLOCK_PAGES = 8;
/** Taking a block moves a dozen cache lines between cores, so threads that share a pool take larger ones. */
const MAX_CONTENDED_BLOCK_PAGES = 32;

/** Where an allocator gets its pages: a pool that it shares with others, or a plain buffer of its own. */
export type PageSource = BlockPool | ArrayBufferLike;

/** Two families may each bring a copy of this package, so `instanceof` would not know the other's pool. */
export function poolOf(source: PageSource): BlockPool {
  return 'ownerTable' in Object(source) ? (source as BlockPool) : new BlockPool(source as ArrayBufferLike);
}

/**
 * Hands out runs of 4 KiB pages, and knows who owns each (handbook 7.4, 11.9). A run goes by the address of
 * its first word. Blocks come from the low end and large runs from the high end, so they seldom interleave.
 *
 *   by page:        owner | start of its run
 *   by first page:  end of the run | next run in a RunList | a tag for the owner's use
 */
export class BlockPool implements PageMap, PageAccount {
  readonly memory: Memory;
  readonly ownerTable: number;
  readonly account: PageAccount = this;
  collecting = false;
  /** By owner: how `compactHeap` may move its objects. Those of any other owner stay where they are. */
  readonly packings = new Map<number, Packing>();
  /** @deprecated Use `reserveForCopies`. These further pages are held back as the copy reserve is. */
  heldPages = 0;
  private readonly starts: Address;
  private readonly ends: Address;
  private readonly links: Address;
  private readonly tags: Address;
  /** Pages by owner. The entry of `FREE` counts all pages in use. */
  private readonly counts: Address;
  /** Where the searches begin, in pages from the low and from the high end of the current size. */
  private readonly lowRover: Cell;
  private readonly highRover: Cell;
  /** By owner. */
  private readonly copyReserves: number[] = [0];
  /** The owners of copies, each with what it adds to the reserve. */
  private readonly copiers = new Map<number, () => number>();
  private readonly names = new Map<number, string>();

  constructor(source: Memory | ArrayBufferLike) {
    if (
      !(source instanceof Memory) &&
      (typeof source?.byteLength !== 'number' || ArrayBuffer.isView(source))
    ) {
      throw new InvalidArgumentError(
        `Pages come from a buffer, a Memory or a BlockPool, not ${show(source)}.`,
      );
    }
    const memory = source instanceof Memory ? source : new Memory(source);
    this.memory = memory;
    this.ownerTable = memory.reserveBytes(memory.maxPages);
    this.starts = memory.reserveWords(memory.maxPages);
    this.ends = memory.reserveWords(memory.maxPages);
    this.links = memory.reserveWords(memory.maxPages);
    this.tags = memory.reserveWords(memory.maxPages);
    this.counts = memory.reserveWords(MAX_OWNER + 1);
    this.lowRover = memory.cell();
    this.highRover = memory.cell();
  }

  /** The pages that can hold objects at the current size. */
  get totalPages(): number {
    return this.memory.sizePages;
  }

  get freePages(): number {
    return this.totalPages - this.pagesOf(FREE);
  }

  /** The free pages, less the copy reserve unless a collection is running. It may be negative. */
  get availablePages(): number {
    const { copyReserves } = this;
    if (this.collecting) return this.freePages;
    let reserve = 0;
    for (let owner = 1; owner < copyReserves.length; owner++)
      reserve += Math.ceil(this.pagesOf(owner) * copyReserves[owner]);
    for (const [owner, furtherPages] of this.copiers) reserve += furtherPages() - this.pagesOf(owner);
    return this.freePages - Math.max(0, reserve) - this.heldPages;
  }

  /** The usual length of a run: 32 KiB, or 128 KiB in a shared heap, or less in a heap too small to spare that much for each allocator. */
  get blockPages(): number {
    const most = this.memory.contended ? MAX_CONTENDED_BLOCK_PAGES : MAX_BLOCK_PAGES;
    return Math.max(1, Math.min(most, this.totalPages >> 8));
  }

  /** Makes a new owner. For each page that it has, `copyReserve` of a free page is held back, from 0 to 1. */
  register(copyReserve = 0): number {
    if (this.lastOwner === MAX_OWNER) throw new UnsupportedError(`A pool has at most ${MAX_OWNER} owners.`);
    this.copyReserves.push(checkNumber('copyReserve', copyReserve, 0, 1));
    return this.lastOwner;
  }

  /**
   * Lets an owner of copies spend the copy reserve at any time, as copying beside the program needs. The reserve
   * shrinks by the pages that it has. `furtherPages` adds to what the owners' shares hold back.
   */
  reserveForCopies(owner: number, furtherPages = (): number => 0): void {
    this.copiers.set(owner, furtherPages);
  }

  /** Says what an owner's pages are called in pictures of the heap, such as "nursery". The last name holds. */
  setName(owner: number, name: string): void {
    this.names.set(owner, name);
  }

  nameOf(owner: number): string {
    return this.names.get(owner) ?? `space ${owner}`;
  }

  /** Takes a run of `minPages` to `maxPages` pages, not zeroed, from one end. Returns 0 if there is none. */
  acquire(
    owner: number,
    minPages: number,
    maxPages: number = minPages,
    side: 'low' | 'high' = 'low',
  ): Address {
    checkInteger('The owner of a run', owner, 1, this.lastOwner);
    checkInteger('The length of a run', minPages, 1, 2 ** 30);
    this.memory.seal();
    const maySpendReserve = this.collecting || this.copiers.has(owner);
    const pages = maySpendReserve ? this.freePages : this.availablePages / (1 + this.copyReserves[owner]);
    const most = Math.min(Math.max(minPages, maxPages), Math.floor(pages) | 0);
    if (most < minPages) return 0;
    const rover = side === 'low' ? this.lowRover : this.highRover;
    const run =
      this.search(owner, minPages, most, rover, rover.value) || this.search(owner, minPages, most, rover, 0);
    // A heap that has shrunk may have pages above its high end, which only a search from below comes to.
    return run || (side === 'high' ? this.search(owner, minPages, most, this.lowRover, 0) : 0);
  }

  /** Takes the free pages from `run` to `end` as a run, with what they hold. */
  acquireAt(owner: number, run: Address, end: Address): void {
    this.describe(run, end);
    this.setOwner(run, owner);
  }

  /** With `keepContents`, the pages are not poisoned under `stress`. */
  release(run: Address, keepContents = false): void {
    if (run === 0 || this.runOf(run) !== run) {
      throw new InvalidArgumentError(`Cannot release ${show(run)}: no run in use starts there.`);
    }
    const { memory, lowRover, highRover } = this;
    const end = this.endOf(run);
    this.setOwner(run, FREE);
    if (!keepContents) memory.poison(run, end);
    lowRover.value = Math.min(lowRover.value, (run >> PAGE_SHIFT) - memory.firstPage);
    highRover.value = Math.min(highRover.value, Math.max(0, this.highEnd - (end >> PAGE_SHIFT)));
  }

  /** Cuts a run in two at a page boundary inside it. The second part is the run `at`. */
  split(run: Address, at: Address): void {
    this.describe(at, this.endOf(run));
    this.memory.words[this.ends + (run >> PAGE_SHIFT)] = at;
  }

  setOwner(run: Address, owner: number): void {
    const { words, bytes } = this.memory;
    const first = run >> PAGE_SHIFT;
    const pages = (this.endOf(run) >> PAGE_SHIFT) - first;
    const previous = this.ownerOf(run);
    words[this.counts + previous] += previous === FREE ? pages : -pages;
    words[this.counts + owner] += owner === FREE ? -pages : pages;
    this.memory.work += pages;
    for (let page = first; page < first + pages; page++) bytes[this.ownerTable + page] = owner;
  }

  pagesOf(owner: number): number {
    return this.memory.words[this.counts + owner];
  }

  ownerOf(address: Address): number {
    return this.memory.bytes[this.ownerTable + (address >> PAGE_SHIFT)];
  }

  runOf(address: number): Address {
    const page = address >> PAGE_SHIFT;
    if (address < 0 || page >= this.memory.maxPages || this.ownerOf(address) === FREE) return 0;
    return this.memory.words[this.starts + page];
  }

  endOf(run: Address): Address {
    return this.memory.words[this.ends + (run >> PAGE_SHIFT)];
  }

  nextOf(run: Address): Address {
    return this.memory.words[this.links + (run >> PAGE_SHIFT)];
  }

  setNext(run: Address, next: Address): void {
    this.memory.words[this.links + (run >> PAGE_SHIFT)] = next;
  }

  /** An integer that the owner keeps with a run. It starts at 0. */
  tagOf(run: Address): number {
    return this.memory.words[this.tags + (run >> PAGE_SHIFT)];
  }

  setTag(run: Address, tag: number): void {
    this.memory.words[this.tags + (run >> PAGE_SHIFT)] = tag;
  }

  /** The visitor may release the run that it gets. */
  forEachRun(visit: (run: Address, end: Address, owner: number) => void): void {
    const { firstPage, endPage } = this.memory;
    this.memory.work += endPage - firstPage;
    for (let page = this.nextInUse(firstPage, endPage); page < endPage; ) {
      const run = page << PAGE_SHIFT;
      const end = this.endOf(run);
      if (end <= run) throw new CorruptHeapError(`The run of pages at ${run} ends at ${end}.`);
      visit(run, end, this.ownerOf(run));
      page = this.nextInUse(end >> PAGE_SHIFT, endPage);
    }
  }

  findTopPage(): number {
    const { bytes, firstPage, endPage } = this.memory;
    let page = endPage;
    while (page > firstPage && bytes[this.ownerTable + page - 1] === FREE) page--;
    return page;
  }

  /** A page that has been in a run still has the start of that run. */
  forgetFreePages(): number {
    const { words, bytes, firstPage, maxPages } = this.memory;
    const tables = [this.starts, this.ends, this.links, this.tags];
    let count = 0;
    for (let page = firstPage; page < maxPages; page++) {
      if (bytes[this.ownerTable + page] !== FREE || words[this.starts + page] === 0) continue;
      for (const table of tables) words[table + page] = 0;
      count++;
    }
    return count;
  }

  /** As `forEachRun`, for the runs of one owner. */
  forEachRunOf(wanted: number, visit: (run: Address, end: Address) => void): void {
    this.forEachRun((run, end, owner) => {
      if (owner === wanted) visit(run, end);
    });
  }

  /** For a `planRetry`: the highest runs of an owner that would fit in the free pages below them. Moving them joins the free pages up. */
  strayRunsOf(wanted: number): Address[] {
    const runs: Address[] = [];
    const freeBelow: number[] = [];
    let taken = this.memory.firstPage << PAGE_SHIFT;
    this.forEachRun((run, end, owner) => {
      if (owner === wanted) {
        runs.push(run);
        freeBelow.push(run - taken);
      }
      taken += end - run;
    });
    let first = runs.length;
    for (let words = 0; first > 0; first--) {
      words += this.endOf(runs[first - 1]) - runs[first - 1];
      if (words > freeBelow[first - 1]) break;
    }
    return runs.slice(first);
  }

  /** Whether so many words are available in all, and an owner has runs that it could move out of their way. */
  mayGainByGathering(owner: number, sizeWords: number): boolean {
    return sizeWords <= this.availablePages * 2 ** PAGE_SHIFT && this.strayRunsOf(owner).length > 0;
  }

  verify(): void {
    const counts = new Int32Array(this.lastOwner + 1);
    this.forEachRun((run, end, owner) => {
      for (let page = run; page < end; page += 1 << PAGE_SHIFT) {
        if (this.ownerOf(page) !== owner || this.runOf(page) !== run) {
          throw new CorruptHeapError(`The page at ${page} disagrees with its run at ${run}.`);
        }
        counts[owner]++;
        counts[FREE]++;
      }
    });
    const wrong = counts.findIndex((count, owner) => count !== this.pagesOf(owner));
    if (wrong >= 0) throw new CorruptHeapError(`The pool's count of the pages of owner ${wrong} is wrong.`);
  }

  private get lastOwner(): number {
    return this.copyReserves.length - 1;
  }

  private get highEnd(): number {
    return this.memory.firstPage + this.totalPages;
  }

  /** The first page in use from `from` on, or else one that is not below `endPage`. It steps over four free pages at a time. */
  private nextInUse(from: number, endPage: number): number {
    const { words, bytes } = this.memory;
    let page = from;
    while (page < endPage && bytes[this.ownerTable + page] === FREE)
      page += (page & 3) === 0 && words[(this.ownerTable + page) >> 2] === 0 ? 4 : 1;
    return page;
  }

  /** Next fit. Positions count from the rover's own end of the heap. */
  private search(owner: number, minPages: number, maxPages: number, rover: Cell, from: number): Address {
    const { bytes, firstPage } = this.memory;
    const step = rover === this.lowRover ? 1 : -1;
    const endPage = step > 0 ? this.memory.endPage : this.highEnd;
    const origin = step > 0 ? firstPage : endPage - 1;
    const total = endPage - firstPage;
    let position = from;
    let length = 0;
    for (; position < total && length < maxPages; position++) {
      if (bytes[this.ownerTable + origin + step * position] === FREE) length++;
      else if (length >= minPages) break;
      else length = 0;
    }
    if (length < minPages) return 0;
    rover.value = position;
    const page = step > 0 ? origin + position - length : endPage - position;
    const run = page << PAGE_SHIFT;
    this.describe(run, (page + length) << PAGE_SHIFT);
    this.setOwner(run, owner);
    return run;
  }

  private describe(run: Address, end: Address): void {
    const { words } = this.memory;
    for (let page = run >> PAGE_SHIFT; page < end >> PAGE_SHIFT; page++) words[this.starts + page] = run;
    words[this.ends + (run >> PAGE_SHIFT)] = end;
    this.setTag(run, 0);
  }
}
