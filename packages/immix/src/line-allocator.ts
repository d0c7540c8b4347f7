import { type BlockPool, BumpBuffer, RunList } from '@tricolor/allocators';
import {
  type Address,
  type AllocationBuffer,
  type Cell,
  PAGE_SHIFT,
  PAGE_WORDS,
} from '@tricolor/heap/collector';
import { TOUCHED } from './block-tag';
import { LINE_WORDS, type LineTable } from './line-table';

/** A bump pointer, and how far its search for holes has come. It never goes back. */
interface Stream {
  readonly range: BumpBuffer;
  /** The next line to look at, in a recyclable block, or 0 at the end of them. */
  readonly position: Cell;
}

/**
 * Immix's allocator (handbook algorithm 10.2). Objects are bumped into the holes of recyclable blocks, then into
 * free blocks. One that is larger than a line and does not fit the current hole goes to an overflow block, so
 * that it wastes no holes.
 */
export class LineAllocator {
  readonly buffer: AllocationBuffer;
  overflowObjects = 0;
  recycledHoles = 0;
  private readonly recyclable: RunList;
  private readonly main: Stream;
  private readonly overflow: Stream;

  constructor(
    private readonly pool: BlockPool,
    private readonly owner: number,
    private readonly lines: LineTable,
  ) {
    const stream = (): Stream => ({ range: new BumpBuffer(pool.memory), position: pool.memory.cell() });
    this.recyclable = new RunList(pool);
    this.main = stream();
    this.overflow = stream();
    this.buffer = this.main.range.buffer;
  }

  /** The words allocated since `reset`. */
  get usedWords(): number {
    return this.main.range.usedWords + this.overflow.range.usedWords;
  }

  get takenWords(): number {
    return this.main.range.takenWords + this.overflow.range.takenWords;
  }

  /** Whether holes are left that no small object has been offered. */
  get hasUnusedHoles(): boolean {
    return this.main.position.value !== 0;
  }

  allocate(sizeWords: number): Address {
    const { main, overflow } = this;
    const address = main.range.take(sizeWords);
    if (address !== 0) return address;
    if (sizeWords <= LINE_WORDS)
      return (
        this.takeHole(main, sizeWords) || this.takeBlock(main, sizeWords) || overflow.range.take(sizeWords)
      );
    // With no hole left to waste, a medium object may as well start the next block.
    if (!this.hasUnusedHoles && this.buffer.limit - this.buffer.cursor <= 2 * LINE_WORDS) {
      const first = this.takeBlock(main, sizeWords);
      if (first !== 0) return first;
    }
    const medium =
      overflow.range.take(sizeWords) ||
      this.takeBlock(overflow, sizeWords) ||
      this.takeHole(overflow, sizeWords);
    if (medium !== 0) this.overflowObjects++;
    return medium;
  }

  /** Gives up both buffers. What is left of them stays unused until the next collection. */
  flush(): void {
    for (const { range } of [this.main, this.overflow]) range.aim(0, 0);
  }

  /** Gives up both buffers and all recyclable blocks. */
  reset(): void {
    this.recyclable.clear();
    for (const { range, position } of [this.main, this.overflow]) {
      range.reset();
      position.value = 0;
    }
  }

  /** Offers a block with holes. */
  recycle(block: Address): void {
    this.recyclable.push(block);
    this.main.position.value = this.overflow.position.value = this.recyclable.first;
  }

  private takeHole(stream: Stream, sizeWords: number): Address {
    const { pool, lines } = this;
    const { position } = stream;
    while (position.value !== 0) {
      const block = pool.runOf(position.value);
      const blockEnd = pool.endOf(block);
      const start = lines.find(true, position.value, blockEnd);
      const end = lines.find(false, start, blockEnd);
      position.value = end < blockEnd ? end : pool.nextOf(block);
      if (end - start < sizeWords) continue;
      this.recycledHoles++;
      return this.enter(stream, block, start, end, sizeWords);
    }
    return 0;
  }

  private takeBlock(stream: Stream, sizeWords: number): Address {
    const block = acquireBlock(this.pool, this.owner, sizeWords);
    return block === 0 ? 0 : this.enter(stream, block, block, this.pool.endOf(block), sizeWords);
  }

  private enter({ range }: Stream, block: Address, start: Address, end: Address, sizeWords: number): Address {
    this.pool.setTag(block, this.pool.tagOf(block) | TOUCHED);
    this.lines.take(start, end);
    range.aim(start, end);
    return range.take(sizeWords);
  }
}

/** A free block that an object of this size fits in, or 0. */
export function acquireBlock(pool: BlockPool, owner: number, sizeWords: number): Address {
  return pool.acquire(owner, (sizeWords + PAGE_WORDS - 1) >> PAGE_SHIFT, pool.blockPages);
}
