import { InvalidArgumentError } from '@tricolor/heap';
import {
  type Address,
  AddressMap,
  AllocationBuffer,
  type Cell,
  MAX_SMALL_WORDS,
  MIN_OBJECT_WORDS,
  PAGE_WORDS,
  show,
  writeFiller,
} from '@tricolor/heap/collector';
import { type BlockPool, type PageSource, poolOf } from './block-pool';
import { type CellAllocator, packingOf } from './cell-allocator';
import { GapList } from './gap-list';
import { checkSize, pagesFor } from './sizes';

const MAX_EXACT_WORDS = 64;

interface SizeClass {
  readonly cellWords: number;
  readonly buffer: AllocationBuffer;
  readonly free: GapList;
}

/**
 * Segregated fits (handbook 7.4), for sizes up to 8 KiB. Each block holds cells of one class. There is a class
 * for every size up to 256 bytes, and four for each doubling above. A class lists ranges of adjacent free
 * cells and bumps through one at a time, so most allocations touch no list.
 */
export class SegregatedFits implements CellAllocator {
  readonly pool: BlockPool;
  readonly owner: number;
  readonly classCount: number;
  private readonly classes: SizeClass[] = [];
  /** By half the size in words. */
  private readonly classTable = new Uint8Array(MAX_SMALL_WORDS / 2 + 1);
  /** Words that were asked for, and the rest of each buffer. */
  private readonly taken: Cell;
  /** 1 if `free` may have emptied a block. */
  private readonly hasFreed: Cell;

  constructor(source: PageSource) {
    this.pool = poolOf(source);
    this.owner = this.pool.register();
    this.taken = this.pool.memory.cell();
    this.hasFreed = this.pool.memory.cell();
    for (let cellWords = MIN_OBJECT_WORDS, below = 0; cellWords <= MAX_SMALL_WORDS; ) {
      this.classTable.fill(this.classes.length, below / 2 + 1, cellWords / 2 + 1);
      this.classes.push({ cellWords, buffer: new AllocationBuffer(), free: new GapList(this.pool) });
      below = cellWords;
      cellWords += cellWords < MAX_EXACT_WORDS ? 2 : 1 << (29 - Math.clz32(cellWords));
    }
    this.classCount = this.classes.length;
    this.pool.packings.set(this.owner, {
      ...packingOf(this, this.taken),
      cellWordsOf: (block): number => this.cellWordsOf(block),
    });
  }

  /** `usedWords`, plus what is left in the buffers. */
  get takenWords(): number {
    return this.taken.value;
  }

  get usedWords(): number {
    return this.classes.reduce((used, { buffer }) => used - (buffer.limit - buffer.cursor), this.taken.value);
  }

  allocate(sizeWords: number): Address {
    const address = this.allocateFromFree(sizeWords);
    if (address !== 0) return address;
    const grown = this.grow(sizeWords) || (this.releaseEmptyBlocks() && this.grow(sizeWords));
    return grown ? this.allocateFromFree(sizeWords) : 0;
  }

  /** It cannot tell if the cell is free already. */
  free(address: Address, sizeWords: number): void {
    checkSize(sizeWords, MAX_SMALL_WORDS);
    const { pool } = this;
    const run = pool.runOf(address);
    const cellWords = this.cellWords(sizeWords);
    const ours = run !== 0 && pool.ownerOf(run) === this.owner && pool.tagOf(run) === this.classOf(sizeWords);
    if (!ours || (address - run) % cellWords !== 0 || address + cellWords > pool.endOf(run)) {
      throw new InvalidArgumentError(
        `Cannot free ${show(address)}: no cell of ${sizeWords} words starts there.`,
      );
    }
    this.taken.value -= sizeWords;
    this.addFree(address, address + cellWords);
    this.hasFreed.value = 1;
  }

  classOf(sizeWords: number): number {
    return this.classTable[sizeWords >> 1];
  }

  cellWords(sizeWords: number): number {
    return sizeWords <= MAX_EXACT_WORDS ? sizeWords : this.classes[this.classOf(sizeWords)].cellWords;
  }

  /** The size of the cells in one of its blocks. */
  cellWordsOf(block: Address): number {
    return this.classes[this.pool.tagOf(block)].cellWords;
  }

  allocateFromFree(sizeWords: number): Address {
    checkSize(sizeWords, MAX_SMALL_WORDS);
    const sizeClass = this.classes[this.classOf(sizeWords)];
    const { buffer, cellWords } = sizeClass;
    if (buffer.cursor + cellWords > buffer.limit && !this.refill(sizeClass)) return 0;
    const address = buffer.cursor;
    buffer.cursor = address + cellWords;
    if (cellWords !== sizeWords) this.taken.value -= cellWords - sizeWords;
    return address;
  }

  bufferFor(sizeWords: number): AllocationBuffer {
    return this.classes[this.classOf(sizeWords)].buffer;
  }

  forgetFree(liveWords: number): void {
    for (const { buffer, free } of this.classes) {
      buffer.cursor = 0;
      buffer.limit = 0;
      free.clear();
    }
    this.taken.value = liveWords;
  }

  addFree(start: Address, end: Address): void {
    const { cellWords, free } = this.classes[this.pool.tagOf(this.pool.runOf(start))];
    // The end of a block may be too short for a cell.
    const cellsEnd = end - ((end - start) % cellWords);
    free.add(start, cellsEnd);
    writeFiller(this.pool.memory.words, cellsEnd, end);
  }

  /** Takes words off `usedWords`, for a sweep of some blocks that leaves the free lists as they are. */
  discount(deadWords: number): void {
    this.taken.value -= deadWords;
  }

  flush(): void {
    for (const { cellWords, buffer, free } of this.classes) {
      if (buffer.cursor < buffer.limit) {
        this.takeBack(buffer.cursor, buffer.limit, cellWords);
        free.add(buffer.cursor, buffer.limit);
        this.taken.value -= buffer.limit - buffer.cursor;
      }
      buffer.cursor = buffer.limit = 0;
    }
  }

  verify(): void {
    for (const { free } of this.classes) free.verify(this.owner);
  }

  /** For a subclass: told of the cells that a buffer gets, and of those that it gives up unused. */
  protected handOut(_start: Address, _end: Address, _cellWords: number): void {}
  protected takeBack(_start: Address, _end: Address, _cellWords: number): void {}

  /** For a subclass: told of each block that it takes from the pool. */
  protected tookBlock(_block: Address): void {}

  private refill({ buffer, free, cellWords }: SizeClass): boolean {
    const start = free.shift();
    if (start === 0) return false;
    const end = free.endOf(start);
    this.taken.value += end - start;
    this.pool.memory.zeroTaken(start, end);
    this.handOut(start, end, cellWords);
    buffer.cursor = start;
    buffer.limit = end;
    return true;
  }

  private grow(sizeWords: number): boolean {
    const { pool } = this;
    const cellWords = this.cellWords(sizeWords);
    let pages = Math.max(pagesFor(cellWords), pool.blockPages);
    while ((pages * PAGE_WORDS) % cellWords > (pages * PAGE_WORDS) / 8) pages++;
    const run = pool.acquire(this.owner, pagesFor(cellWords), pages);
    if (run === 0) return false;
    pool.setTag(run, this.classOf(sizeWords));
    this.tookBlock(run);
    this.addFree(run, pool.endOf(run));
    return true;
  }

  /** Gives the pool each block that `free` has emptied, and tells if there was one. */
  private releaseEmptyBlocks(): boolean {
    const { pool } = this;
    if (this.hasFreed.value === 0) return false;
    this.hasFreed.value = 0;
    const before = pool.pagesOf(this.owner);
    this.flush();
    for (const { cellWords, free } of this.classes) {
      const freeWords = new AddressMap();
      const isEmpty = (run: Address): boolean => pool.endOf(run) - run - freeWords.get(run) < cellWords;
      free.drain((start, end) => {
        freeWords.set(pool.runOf(start), freeWords.get(pool.runOf(start)) + end - start);
        free.add(start, end);
      });
      free.drain((start, end) => {
        if (!isEmpty(pool.runOf(start))) free.add(start, end);
      });
      freeWords.forEach((run) => {
        if (isEmpty(run)) pool.release(run);
      });
    }
    return pool.pagesOf(this.owner) < before;
  }
}
