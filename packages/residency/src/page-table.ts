import type { BlockPool } from '@tricolor/allocators';
import { type Address, type Cell, type Memory, PAGE_SHIFT } from '@tricolor/heap/collector';

/** The four states of a page (Table 1). `FREE` stands for any page that is not in this table's use. */
export const FREE = 0;
/** Its reachable objects are copied out in the next collection, or in this one. */
export const EVACUATED = 1;
/** Its reachable objects are marked where they are. */
export const PROMOTED = 2;
/** It was free when this collection began, and takes copies. */
export const REPLICA = 3;

const MAX_AGE = 255;

/**
 * What is known of each 4 KiB page, by its number. Each page is a run of its own in the pool.
 *
 *   status | age | occupied words | live words
 */
export class PageTable {
  readonly memory: Memory;
  readonly owner: number;
  /** The index in `Memory.bytes` of each page's status. */
  readonly statuses: number;
  /** The index in `Memory.words` of the words that this collection has shaded on each page. */
  readonly liveWords: Address;
  /** The sum of `occupied` over all pages. */
  readonly totalOccupied: Cell;
  private readonly ages: number;
  private readonly occupiedWords: Address;

  constructor(readonly pool: BlockPool) {
    const { memory } = pool;
    this.memory = memory;
    this.owner = pool.register();
    pool.setName(this.owner, 'residency');
    this.statuses = memory.reserveBytes(memory.maxPages);
    this.ages = memory.reserveBytes(memory.maxPages);
    this.liveWords = memory.reserveWords(memory.maxPages);
    this.occupiedWords = memory.reserveWords(memory.maxPages);
    this.totalOccupied = memory.cell();
  }

  /** Takes a free page, and returns its number, or 0 if there is none. */
  take(status: number): number {
    const page = this.pool.acquire(this.owner, 1) >> PAGE_SHIFT;
    if (page !== 0) this.setStatus(page, status);
    return page;
  }

  release(page: number): void {
    this.forget(page);
    this.pool.release(page << PAGE_SHIFT);
  }

  /** Takes a page out of the table, and leaves it in the pool's hands. */
  forget(page: number): void {
    this.occupy(page, -this.occupied(page));
    this.setStatus(page, FREE);
    this.memory.bytes[this.ages + page] = 0;
  }

  status(page: number): number {
    return this.memory.bytes[this.statuses + page];
  }

  setStatus(page: number, status: number): void {
    this.memory.bytes[this.statuses + page] = status;
  }

  /** The collections that a page has come through. */
  age(page: number): number {
    return this.memory.bytes[this.ages + page];
  }

  /** A page has come through a collection. */
  keep(page: number): void {
    this.setStatus(page, PROMOTED);
    this.memory.bytes[this.ages + page] = Math.min(MAX_AGE, this.age(page) + 1);
  }

  /** The words that the last collection measured on a page, and those handed out there since. */
  occupied(page: number): number {
    return this.memory.words[this.occupiedWords + page];
  }

  occupy(page: number, words: number): void {
    this.memory.words[this.occupiedWords + page] += words;
    this.totalOccupied.value += words;
  }

  /** Returns the words that were shaded on a page, and resets the count. */
  takeLive(page: number): number {
    const { words } = this.memory;
    const live = words[this.liveWords + page];
    words[this.liveWords + page] = 0;
    return live;
  }

  /** Visits the pages that are not free, in address order. */
  forEach(visit: (page: number, status: number) => void): void {
    const { bytes, firstPage, endPage } = this.memory;
    for (let page = firstPage; page < endPage; page++) {
      const status = bytes[this.statuses + page];
      if (status !== FREE) visit(page, status);
    }
  }
}
