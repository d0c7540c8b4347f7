import { CorruptHeapError, InvalidArgumentError } from '@tricolor/heap';
import {
  type Address,
  Bitmap,
  type Cell,
  checkChoice,
  FILLER,
  type Memory,
  MIN_OBJECT_WORDS,
  PAGE_WORDS,
  show,
  writeFiller,
} from '@tricolor/heap/collector';
import { type BlockPool, type PageSource, poolOf } from './block-pool';
import { type CellAllocator, packingOf } from './cell-allocator';
import { checkSize, pagesFor } from './sizes';

const FITS = ['first-fit', 'next-fit', 'best-fit'] as const;
export type Fit = (typeof FITS)[number];

const SIZE = 1;
const NEXT = 2;
const PREVIOUS = 3;
/** Best fit has a list for each size below this, and one for the rest, so it seldom searches. */
const BINNED_WORDS = 128;

/**
 * Sequential fits (handbook 7.2), with splitting and coalescing. A free cell is a filler in a circular list:
 *
 *   | FILLER | size | next | previous | ...
 *
 * A side bitmap of the free 8-byte granules stands in for boundary tags. New cells join the end of the list,
 * so a sweep leaves it in address order. A cell of two words is too small to list, and waits to coalesce.
 */
export class FreeListAllocator implements CellAllocator {
  readonly pool: BlockPool;
  readonly owner: number;
  readonly classCount = 1;
  private readonly memory: Memory;
  private readonly fit: Fit;
  private readonly isFree: Bitmap;
  /** The first cell of each list. Next fit moves its head along as the roving pointer. */
  private readonly heads: Address;
  private readonly lastBin: number;
  private readonly used: Cell;

  constructor(source: PageSource, fit: Fit = 'first-fit') {
    this.fit = checkChoice('The fit of a free list', fit, FITS);
    this.pool = poolOf(source);
    this.owner = this.pool.register();
    this.memory = this.pool.memory;
    this.isFree = Bitmap.reserve(this.memory, (this.memory.maxPages * PAGE_WORDS) / 2);
    this.lastBin = fit === 'best-fit' ? BINNED_WORDS / 2 : 0;
    this.heads = this.memory.reserveWords(this.lastBin + 1);
    this.used = this.memory.cell();
    this.pool.packings.set(this.owner, packingOf(this, this.used));
  }

  get usedWords(): number {
    return this.used.value;
  }

  allocate(sizeWords: number): Address {
    const address = this.allocateFromFree(sizeWords);
    if (address !== 0) return address;
    const run = this.pool.acquire(this.owner, pagesFor(sizeWords), this.pool.blockPages);
    if (run === 0) return 0;
    this.addFree(run, this.pool.endOf(run));
    return this.carve(run, sizeWords);
  }

  /** Merges the cell with free neighbours. A run that is then wholly free goes back to the pool. */
  free(address: Address, sizeWords: number): void {
    checkSize(sizeWords);
    const { pool, isFree } = this;
    const run = pool.runOf(address);
    const cellEnd = address + sizeWords;
    const ours =
      run !== 0 && address % 2 === 0 && pool.ownerOf(run) === this.owner && cellEnd <= pool.endOf(run);
    if (!ours || isFree.find(true, address >> 1, cellEnd >> 1) !== cellEnd >> 1) {
      throw new InvalidArgumentError(
        `Cannot free ${sizeWords} words at ${show(address)}: they are not allocated.`,
      );
    }
    const start = (isFree.findLast(false, run >> 1, address >> 1) + 1) << 1;
    const end = isFree.find(false, cellEnd >> 1, pool.endOf(run) >> 1) << 1;
    if (start < address) this.unlink(start);
    if (end > cellEnd) this.unlink(cellEnd);
    this.used.value -= sizeWords;
    if (start === run && end === pool.endOf(run)) pool.release(run);
    else this.addFree(start, end);
  }

  classOf(): number {
    return 0;
  }

  cellWords(sizeWords: number): number {
    return sizeWords;
  }

  allocateFromFree(sizeWords: number): Address {
    checkSize(sizeWords);
    for (let bin = this.binOf(sizeWords); bin <= this.lastBin; bin++) {
      const cell = this.search(bin, sizeWords);
      if (cell !== 0) return this.carve(cell, sizeWords);
    }
    return 0;
  }

  forgetFree(liveWords: number): void {
    this.memory.words.fill(0, this.heads, this.heads + this.lastBin + 1);
    this.isFree.fill(false, 0, (this.memory.endPage * PAGE_WORDS) / 2);
    this.used.value = liveWords;
  }

  addFree(start: Address, end: Address): void {
    this.memory.poison(start, end);
    this.isFree.fill(true, start >> 1, end >> 1);
    this.link(start, end, 0);
  }

  verify(): void {
    const { words } = this.memory;
    for (let bin = 0; bin <= this.lastBin; bin++) {
      const head = words[this.heads + bin];
      for (let cell = head; cell !== 0; cell = words[cell + NEXT] === head ? 0 : words[cell + NEXT]) {
        if (
          words[cell] !== FILLER ||
          !this.isFree.has(cell >> 1) ||
          words[words[cell + NEXT] + PREVIOUS] !== cell
        ) {
          throw new CorruptHeapError(`The free cell at ${cell} was overwritten. Was a stale reference used?`);
        }
      }
    }
  }

  private binOf(sizeWords: number): number {
    return Math.min(sizeWords >> 1, this.lastBin);
  }

  private search(bin: number, sizeWords: number): Address {
    const { words } = this.memory;
    const head = words[this.heads + bin];
    let best = 0;
    for (let cell = head; cell !== 0; cell = words[cell + NEXT] === head ? 0 : words[cell + NEXT]) {
      const size = words[cell + SIZE];
      if (size < sizeWords) continue;
      if (this.fit !== 'best-fit' || bin < this.lastBin || size === sizeWords) return cell;
      if (best === 0 || size < words[best + SIZE]) best = cell;
    }
    return best;
  }

  /** Allocates the front of a free cell. The remainder keeps the cell's place if it stays in the same list. */
  private carve(cell: Address, sizeWords: number): Address {
    const { words } = this.memory;
    const bin = this.binOf(words[cell + SIZE]);
    const rest = cell + sizeWords;
    const end = cell + words[cell + SIZE];
    if (this.fit === 'next-fit') words[this.heads] = cell;
    const wasHead = words[this.heads + bin] === cell;
    const successor = words[cell + NEXT];
    const staysInList = end - rest >= MIN_OBJECT_WORDS && this.binOf(end - rest) === bin;
    this.unlink(cell);
    this.link(rest, end, staysInList && successor !== cell ? successor : 0);
    if (staysInList && wasHead) words[this.heads + bin] = rest;
    this.isFree.fill(false, cell >> 1, rest >> 1);
    this.used.value += sizeWords;
    this.memory.zero(cell, rest);
    return cell;
  }

  /** Lists a free range ahead of `successor`, or with 0 at the end of its list. */
  private link(cell: Address, end: Address, successor: Address): void {
    const { words } = this.memory;
    writeFiller(words, cell, end);
    if (end - cell < MIN_OBJECT_WORDS) return;
    const head = this.heads + this.binOf(end - cell);
    const next = successor || words[head] || cell;
    const previous = next === cell ? cell : words[next + PREVIOUS];
    words[cell + NEXT] = next;
    words[cell + PREVIOUS] = previous;
    words[previous + NEXT] = cell;
    words[next + PREVIOUS] = cell;
    words[head] ||= cell;
  }

  private unlink(cell: Address): void {
    const { words } = this.memory;
    if (words[cell + SIZE] < MIN_OBJECT_WORDS) return;
    const head = this.heads + this.binOf(words[cell + SIZE]);
    const next = words[cell + NEXT];
    words[words[cell + PREVIOUS] + NEXT] = next;
    words[next + PREVIOUS] = words[cell + PREVIOUS];
    if (words[head] === cell) words[head] = next === cell ? 0 : next;
  }
}
