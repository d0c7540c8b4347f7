import { type BlockPool, SegregatedFits } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type AllocationBuffer,
  forward,
  isForwarded,
  type SpacePlan,
  sizeOf,
} from '@tricolor/heap/collector';
import { CompactingSpace } from './compacting-space';

/** A place in the row of cells that the blocks of one size class make up, in address order. */
class Finger {
  cell: Address = 0;
  /** The end of the last whole cell in the finger's block. */
  private limit: Address = 0;

  constructor(
    private readonly pool: BlockPool,
    private readonly blocks: Address[],
    private readonly cellWords: number,
    private index: number,
    side: 'first' | 'last',
  ) {
    this.enter(index, side);
  }

  /** Past the last cell, it stays at the end of that cell. */
  advance(): void {
    this.cell += this.cellWords;
    if (this.cell === this.limit && this.index + 1 < this.blocks.length) this.enter(this.index + 1, 'first');
  }

  /** Before the first cell, it goes below the first block. */
  retreat(): void {
    this.cell -= this.cellWords;
    if (this.cell < this.blocks[this.index] && this.index > 0) this.enter(this.index - 1, 'last');
  }

  private enter(index: number, side: 'first' | 'last'): void {
    const block = this.blocks[index];
    const end = this.pool.endOf(block);
    this.index = index;
    this.limit = end - ((end - block) % this.cellWords);
    this.cell = side === 'first' ? block : this.limit - this.cellWords;
  }
}

/** The blocks of one class, and the first cell that compaction left free. */
interface Row {
  blocks: Address[];
  cellWords: number;
  highWater: Address;
}

/**
 * Two-finger compaction (handbook 3.1), which needs cells of one size, and so works on each size class apart.
 *
 *   | live live hole live ...  free -->      <-- scan  ... live dead live |
 */
export class TwoFingerSpace extends CompactingSpace {
  private readonly cells: SegregatedFits;

  constructor(pool: BlockPool) {
    const cells = new SegregatedFits(pool);
    super(pool, cells);
    this.cells = cells;
  }

  bufferFor(sizeWords: number): AllocationBuffer {
    return this.cells.bufferFor(sizeWords);
  }

  protected compactMarked(plan: SpacePlan): void {
    const rows = this.rows();
    this.pass(plan, 'relocate', () => {
      for (const row of rows) this.relocate(row);
    });
    this.pass(plan, 'update references', () => {
      this.updateIncoming(plan, 'after');
      for (const row of rows) this.updateReferences(row);
    });
    this.cells.forgetFree(this.liveWords);
    for (const { blocks, highWater } of rows) {
      for (const block of blocks) {
        const end = this.pool.endOf(block);
        this.marks.clear(block, end);
        if (block >= highWater) this.pool.release(block);
        else if (end > highWater) this.cells.addFree(highWater, end);
      }
    }
  }

  protected override newAddress(obj: Ref): Ref {
    const header = this.memory.words[obj];
    return isForwarded(header) ? (header as Ref) : obj;
  }

  private rows(): Row[] {
    const rows = new Map<number, Row>();
    this.pool.forEachRunOf(this.owner, (block) => {
      const sizeClass = this.pool.tagOf(block);
      const row = rows.get(sizeClass) ?? {
        blocks: [],
        cellWords: this.cells.cellWordsOf(block),
        highWater: 0,
      };
      rows.set(sizeClass, row);
      row.blocks.push(block);
    });
    return [...rows.values()];
  }

  private relocate(row: Row): void {
    const { marks, pool } = this;
    const { words } = this.memory;
    const { blocks, cellWords } = row;
    const free = new Finger(pool, blocks, cellWords, 0, 'first');
    const scan = new Finger(pool, blocks, cellWords, blocks.length - 1, 'last');
    for (;;) {
      while (free.cell <= scan.cell && marks.has(free.cell)) free.advance();
      while (scan.cell > free.cell && !marks.has(scan.cell)) scan.retreat();
      if (scan.cell <= free.cell) break;
      this.movedWords += sizeOf(words, scan.cell);
      // The whole cell is copied, since the zeros after a smaller object keep the block parsable.
      forward(words, scan.cell, free.cell, cellWords, words[scan.cell]);
      free.advance();
      scan.retreat();
    }
    row.highWater = free.cell;
  }

  private updateReferences({ blocks, cellWords, highWater }: Row): void {
    const { words } = this.memory;
    const finger = new Finger(this.pool, blocks, cellWords, 0, 'first');
    for (; finger.cell < highWater; finger.advance()) this.updateSlots(words, finger.cell);
  }
}
