import { type BlockPool, BumpBuffer } from '@tricolor/allocators';
import type { Address, AllocationBuffer, Cell } from '@tricolor/heap/collector';
import type { BlockTable } from './block-table';
import { LINE_WORDS, type LineTable } from './line-table';

/** A bump pointer, and how far its search for holes has come. It does not go back until it has ended. */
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
  private readonly main: Stream;
  private readonly overflow: Stream;
  private readonly overflowed: Cell;

  constructor(
    private readonly pool: BlockPool,
    private readonly blocks: BlockTable,
    private readonly lines: LineTable,
  ) {
    const stream = (): Stream => ({ range: new BumpBuffer(pool.memory), position: pool.memory.cell() });
    this.main = stream();
    this.overflow = stream();
    this.overflowed = pool.memory.cell();
    this.buffer = this.main.range.buffer;
  }

  /** The words allocated since `reset`. */
  get usedWords(): number {
    return this.main.range.usedWords + this.overflow.range.usedWords;
  }

  get takenWords(): number {
    return this.main.range.takenWords + this.overflow.range.takenWords;
  }

  /** The part of `takenWords` that objects larger than a line have needed free blocks for. */
  get overflowWords(): number {
    return this.overflowed.value;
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
    if (medium === 0) return 0;
    this.overflowObjects++;
    this.overflowed.value += sizeWords;
    return medium;
  }

  /** Gives up both buffers. What is left of them stays unused until the next collection. */
  flush(): void {
    for (const { range } of [this.main, this.overflow]) range.aim(0, 0);
  }

  /** Gives up both buffers, and takes no hole until `rewind`. */
  reset(): void {
    this.overflowed.value = 0;
    for (const { range, position } of [this.main, this.overflow]) {
      range.reset();
      position.value = 0;
    }
  }

  /** Starts the search for holes again from the first recyclable block. */
  rewind(): void {
    this.main.position.value = this.overflow.position.value = this.blocks.nextRecyclable(0);
  }

  /** Has a search that has ended go on from a block which has got holes since. */
  offer(block: Address): void {
    this.main.position.value ||= block;
    this.overflow.position.value ||= block;
  }

  private takeHole(stream: Stream, sizeWords: number): Address {
    const { pool, lines, blocks } = this;
    const { position } = stream;
    while (position.value !== 0) {
      const block = pool.runOf(position.value);
      // A sweep in slices may have freed the block under the search.
      if (block === 0 || !blocks.isRecyclable(block)) {
        position.value = blocks.nextRecyclable(position.value);
        continue;
      }
      const blockEnd = pool.endOf(block);
      const start = lines.find(true, position.value, blockEnd);
      const end = lines.find(false, start, blockEnd);
      position.value = end < blockEnd ? end : blocks.nextRecyclable(blockEnd);
      if (end - start < sizeWords) continue;
      this.recycledHoles++;
      return this.enter(stream, block, start, end, sizeWords);
    }
    return 0;
  }

  private takeBlock(stream: Stream, sizeWords: number): Address {
    const block = this.blocks.acquire(sizeWords);
    return block === 0 ? 0 : this.enter(stream, block, block, this.pool.endOf(block), sizeWords);
  }

  private enter({ range }: Stream, block: Address, start: Address, end: Address, sizeWords: number): Address {
    this.blocks.touch(block);
    this.lines.take(start, end);
    range.aim(start, end);
    return range.take(sizeWords);
  }
}
