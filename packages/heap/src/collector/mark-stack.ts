import { NULL, type Ref } from '../values';
import { Bitmap } from './bitmap';
import { IntList } from './int-list';
import { type Memory, PAGE_SHIFT, PAGE_WORDS } from './memory';

const BITS_PER_PAGE = PAGE_WORDS / 2;

/**
 * A stack of grey objects with a fixed capacity.
 *
 * The handbook's remedy for overflow is to drop the push and later search the whole heap for marked objects
 * with unmarked children. Here the object is noted in a bitmap instead, one bit for each 8 bytes of heap, made
 * at the first overflow. Recovery then costs time in proportion to the dropped pushes, in a space of any kind.
 */
export class MarkStack {
  /** How many pushes found the stack full. */
  overflows = 0;
  private top = 0;
  private readonly items: Int32Array;
  private spilled: Bitmap | null = null;
  /** The pages with a bit set in `spilled`. */
  private readonly spilledPages = new IntList();

  constructor(
    private readonly memory: Memory,
    capacity = 32_768,
  ) {
    this.items = new Int32Array(capacity);
  }

  get byteLength(): number {
    const bitmapBytes = this.spilled === null ? 0 : (this.memory.maxPages * BITS_PER_PAGE) / 8;
    return this.items.byteLength + this.spilledPages.byteLength + bitmapBytes;
  }

  /** Adds an object that is not on the stack. */
  push(obj: Ref): void {
    if (this.top < this.items.length) this.items[this.top++] = obj;
    else this.spill(obj);
  }

  /** Takes an object, or returns `NULL` if there is none. */
  pop(): Ref {
    return this.top > 0 ? (this.items[--this.top] as Ref) : this.recover();
  }

  private spill(obj: Ref): void {
    this.overflows++;
    this.spilled ??= Bitmap.external(this.memory.maxPages * BITS_PER_PAGE);
    const page = obj >> PAGE_SHIFT;
    const end = (page + 1) * BITS_PER_PAGE;
    if (this.spilled.find(true, end - BITS_PER_PAGE, end) === end) this.spilledPages.push(page);
    this.spilled.set(obj >> 1);
  }

  private recover(): Ref {
    const { spilled, spilledPages } = this;
    if (spilled === null || spilledPages.length === 0) return NULL;
    const end = (spilledPages.at(spilledPages.length - 1) + 1) * BITS_PER_PAGE;
    const bit = spilled.find(true, end - BITS_PER_PAGE, end);
    spilled.clear(bit);
    if (spilled.find(true, bit, end) === end) spilledPages.pop();
    return (bit << 1) as Ref;
  }
}
