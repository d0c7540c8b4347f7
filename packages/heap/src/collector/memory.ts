import { HeapStateError, InvalidArgumentError } from '../errors';
import { type Address, writeFiller } from './layout';

/** Memory is handed to spaces in pages of 4 KiB. */
export const PAGE_SHIFT = 10;
export const PAGE_WORDS = 1024;
export const PAGE_BYTES = 4096;

/** A field access through `NULL` lands in these words, which hold nothing else. */
export const NULL_GUARD_WORDS = 64;
/** What freed memory holds under `stress`. As a header or a reference it is invalid. */
export const POISON = -0x21524112;

/** The part of a buffer that a `Memory` covers. */
export interface Region {
  byteOffset?: number;
  /** Default: the rest of the buffer. */
  byteLength?: number;
  /** Side tables are not to be cleared: the region holds only zeros, or another thread's tables. */
  zeroed?: boolean;
}

/** An integer in the heap's memory, so every thread that shares the memory sees it. It starts at 0. */
export class Cell {
  constructor(
    private readonly memory: Memory,
    readonly address: Address,
  ) {}

  get value(): number {
    return this.memory.words[this.address];
  }

  set value(value: number) {
    this.memory.words[this.address] = value;
  }
}

/**
 * A region of linear memory.
 *
 *   | null guard | side tables and cells | pages in use or free | room to grow |
 *   0                                    firstPage              endPage        maxPages
 *
 * Side tables are laid out once, for the largest size, so growth only moves `endPage`. A heap below its
 * largest size is charged its share of them. A heap that shrinks may use fewer pages at once, `sizePages`, but
 * `endPage` falls no further than to its highest object. All state that outlasts a collection lives in tables and cells
 * and starts at zero.
 *
 * The views are replaced when a `WebAssembly.Memory` grows, and by `Heap.trim`. That never happens while a collector's code is
 * running, so read them from here in each call, and keep them in no field.
 */
export class Memory {
  words!: Int32Array;
  floats!: Float64Array;
  bytes!: Uint8Array;
  readonly maxBytes: number;
  readonly maxPages: number;
  /** Whether `poison` does anything. */
  poisons = false;
  /** Whether several mutators allocate in it. */
  contended = false;
  /** The lock that `zeroTaken` may let go of, while the heap holds it for an allocation. */
  heldLock: { lock(): void; unlock(): void } | null = null;
  /** What this thread has done in its latest pause, in steps of about one slot or object. Any part may add to it. */
  work = 0;
  readonly byteOffset: number;
  private readonly zeroed: boolean;
  /** The end of the side tables so far. */
  reservedWords = NULL_GUARD_WORDS;
  /** What `declare` has been told. */
  readonly declared: Record<string, string> = {};
  private sealed = false;
  /** The bytes by which the heap is below its largest size, divided by 8. */
  private readonly headroom: Cell;
  /** The page just past those that were in use when the heap last shrank. */
  private readonly keptEnd: Cell;

  constructor(
    private source: ArrayBufferLike | WebAssembly.Memory,
    region: Region = {},
  ) {
    this.byteOffset = region.byteOffset ?? 0;
    const byteLength = region.byteLength ?? bufferOf(source).byteLength - this.byteOffset;
    this.maxBytes = byteLength - (byteLength % 8);
    this.maxPages = Math.floor(this.maxBytes / PAGE_BYTES) | 0;
    this.zeroed = region.zeroed ?? false;
    this.createViews();
    if (!this.zeroed) this.words.fill(0, 0, NULL_GUARD_WORDS);
    this.headroom = this.cell();
    this.keptEnd = this.cell();
  }

  get sizeBytes(): number {
    return this.maxBytes - this.headroom.value * 8;
  }

  set sizeBytes(sizeBytes: number) {
    this.headroom.value = Math.ceil((this.maxBytes - sizeBytes) / 8);
  }

  /** The first page that can hold objects. It is final once the memory is sealed. */
  get firstPage(): number {
    return (this.reservedWords + PAGE_WORDS - 1) >> PAGE_SHIFT;
  }

  /** How many pages can be in use at the current size. */
  get sizePages(): number {
    return (((this.maxPages - this.firstPage) * this.sizeBytes) / this.maxBytes) | 0;
  }

  /** The page just past those that can hold objects at the current size. */
  get endPage(): number {
    return Math.max(this.firstPage + this.sizePages, this.keptEnd.value);
  }

  /** @internal Lowers the size, while pages up to `topPage` are in use. */
  shrink(sizeBytes: number, topPage: number): void {
    this.keptEnd.value = topPage;
    this.sizeBytes = sizeBytes;
  }

  /** @internal Goes on in another buffer, which holds the same. */
  moveTo(buffer: ArrayBufferLike): void {
    this.source = buffer;
    this.createViews();
  }

  /** Reserves a zeroed side table, and returns the index of its first word. */
  reserveWords(count: number): Address {
    if (this.sealed) throw new HeapStateError('Side tables must be reserved before the first allocation.');
    const start = this.reservedWords;
    const end = start + count + (count & 1);
    if (end > (this.maxPages - 1) * PAGE_WORDS) {
      throw new InvalidArgumentError(
        `${this.maxBytes} bytes of memory leave no room beside the side tables.`,
      );
    }
    this.reservedWords = end;
    if (!this.zeroed) this.words.fill(0, start, end);
    return start;
  }

  /** Reserves a zeroed side table, and returns the index of its first byte. */
  reserveBytes(count: number): number {
    return this.reserveWords((count + 3) >>> 2) * 4;
  }

  cell(): Cell {
    return new Cell(this, this.reserveWords(1));
  }

  /**
   * Names the options that decide what the memory's contents mean, or how they are kept sound. Call it while the
   * plan is made. A thread may attach to a shared heap only if its plan declares the same.
   */
  declare(options: Record<string, string | number | boolean | undefined>): void {
    for (const [option, value] of Object.entries(options)) this.declared[option] = String(value);
  }

  /** Ends the reserving of side tables. */
  seal(): void {
    this.sealed = true;
  }

  /** Zeroes the words between two even addresses. On shared memory, `fill` is twice as fast with doubles. */
  zero(start: Address, end: Address): void {
    const { floats } = this;
    // A loop beats the call into `fill` for a few cells.
    if (end - start > 48) floats.fill(0, start >> 1, end >> 1);
    else for (let at = start >> 1; at < end >> 1; at++) floats[at] = 0;
  }

  /**
   * Zeroes a free range that this thread has just taken for itself. In a shared heap this is most of an allocation's
   * slow path, so it lets go of the lock meanwhile. A filler keeps the range parsable, should the thread be lost.
   */
  zeroTaken(start: Address, end: Address): void {
    const { heldLock, words } = this;
    if (heldLock === null || end - start < PAGE_WORDS) {
      this.zero(start, end);
      return;
    }
    writeFiller(words, start, end);
    heldLock.unlock();
    this.zero(start + 2, end);
    heldLock.lock();
    this.zero(start, start + 2);
  }

  /** Overwrites freed words, under `stress`. */
  poison(start: Address, end: Address): void {
    if (this.poisons) this.words.fill(POISON, start, end);
  }

  /** Replaces the views if a `WebAssembly.Memory` has grown and so detached them. */
  refresh(): void {
    if (this.words.length === 0) this.createViews();
  }

  private createViews(): void {
    const buffer = bufferOf(this.source);
    this.words = new Int32Array(buffer, this.byteOffset, this.maxBytes / 4);
    this.floats = new Float64Array(buffer, this.byteOffset, this.maxBytes / 8);
    this.bytes = new Uint8Array(buffer, this.byteOffset, this.maxBytes);
  }
}

/** The buffer that now stands behind a source of memory. */
export function bufferOf(source: ArrayBufferLike | WebAssembly.Memory): ArrayBufferLike {
  return 'buffer' in source ? source.buffer : source;
}
