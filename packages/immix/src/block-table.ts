import { type BlockPool, RunList } from '@tricolor/allocators';
import { type Address, Bitmap, type Cell, PAGE_SHIFT, PAGE_WORDS } from '@tricolor/heap/collector';
import { liveWordsOf, markedLinesOf, TOUCHED } from './block-tag';
import { LINE_WORDS } from './line-table';

/**
 * Which blocks of a space have new objects, which have holes to offer, and the sums of all their tags. With these, a
 * minor collection looks only at the blocks that the program has allocated in.
 */
export class BlockTable {
  /** The blocks whose tags have `TOUCHED`. */
  private readonly touched: RunList;
  private readonly touchedBlocks: Cell;
  /** A bit for the first page of each block. */
  private readonly recyclable: Bitmap;
  private readonly live: Cell;
  private readonly marked: Cell;

  constructor(
    private readonly pool: BlockPool,
    private readonly owner: number,
  ) {
    const { memory } = pool;
    this.touched = new RunList(pool);
    this.touchedBlocks = memory.cell();
    this.recyclable = Bitmap.reserve(memory, memory.maxPages);
    this.live = memory.cell();
    this.marked = memory.cell();
  }

  get touchedCount(): number {
    return this.touchedBlocks.value;
  }

  /** The words of the objects that have survived a collection. */
  get liveWords(): number {
    return this.live.value;
  }

  /** The dead words in marked lines. */
  get wastedWords(): number {
    return this.marked.value - this.live.value;
  }

  /** The words of the lines that are not marked, though new objects may be in them. */
  get holeWords(): number {
    return this.pool.pagesOf(this.owner) * PAGE_WORDS - this.marked.value;
  }

  /** A free block that an object of this size fits in, or 0. */
  acquire(sizeWords: number): Address {
    const { pool } = this;
    const block = pool.acquire(this.owner, (sizeWords + PAGE_WORDS - 1) >> PAGE_SHIFT, pool.blockPages);
    if (block !== 0) this.touch(block);
    return block;
  }

  isTouched(block: Address): boolean {
    return (this.pool.tagOf(block) & TOUCHED) !== 0;
  }

  /** Has the next collection count a block's lines again. */
  touch(block: Address): void {
    if (this.isTouched(block)) return;
    this.pool.setTag(block, this.pool.tagOf(block) | TOUCHED);
    this.touched.push(block);
    this.touchedBlocks.value++;
  }

  forEachTouched(visit: (block: Address, end: Address) => void): void {
    const { pool } = this;
    for (let block = this.touched.first; block !== 0; block = pool.nextOf(block))
      visit(block, pool.endOf(block));
  }

  /** Empties the list of touched blocks. The visitor has to give each a new tag. */
  drainTouched(visit: (block: Address) => void): void {
    this.touchedBlocks.value = 0;
    this.touched.drain(visit);
  }

  /** Gives a block a new tag. Unless that has `TOUCHED`, the block is then freed if it is empty, or offered if it has a hole. */
  retag(block: Address, tag: number): void {
    const { pool } = this;
    const before = pool.tagOf(block);
    this.live.value += liveWordsOf(tag) - liveWordsOf(before);
    this.marked.value += (markedLinesOf(tag) - markedLinesOf(before)) * LINE_WORDS;
    pool.setTag(block, tag);
    if ((tag & TOUCHED) !== 0) return;
    if (tag !== 0 && this.holeWordsOf(block) > 0) this.recyclable.set(block >> PAGE_SHIFT);
    else this.withdraw(block);
    if (tag === 0) pool.release(block);
  }

  /** Counts from 0 again, for blocks that are all about to be made anew. None may be touched. */
  forgetTags(): void {
    this.live.value = this.marked.value = 0;
  }

  holeWordsOf(block: Address): number {
    return this.pool.endOf(block) - block - markedLinesOf(this.pool.tagOf(block)) * LINE_WORDS;
  }

  /** Stops offering a block's holes, until its next tag. */
  withdraw(block: Address): void {
    this.recyclable.clear(block >> PAGE_SHIFT);
  }

  isRecyclable(block: Address): boolean {
    return this.recyclable.has(block >> PAGE_SHIFT);
  }

  /** The first block from an address on whose holes are on offer, or 0. */
  nextRecyclable(from: Address): Address {
    const { endPage } = this.pool.memory;
    const page = this.recyclable.find(true, from >> PAGE_SHIFT, endPage);
    return page >= endPage ? 0 : page << PAGE_SHIFT;
  }
}
