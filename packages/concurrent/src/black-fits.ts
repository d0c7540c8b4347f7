import { type BlockPool, RunList, SegregatedFits } from '@tricolor/allocators';
import { type Address, type Cell, MAX_BUFFERED_WORDS, type MarkTable } from '@tricolor/heap/collector';

/** Segregated fits that can allocate black (handbook 16.3) and still inline: it colours a buffer's cells as it hands them out. */
export class BlackFits extends SegregatedFits {
  /** By size class: its blocks that do not wait to be swept. */
  readonly blocks: RunList[];

  constructor(
    pool: BlockPool,
    private readonly marks: MarkTable,
    private readonly isMarking: Cell,
  ) {
    super(pool);
    this.blocks = Array.from({ length: this.classCount }, () => new RunList(pool));
  }

  /** Lists a block that is new, or has been swept. */
  override tookBlock(block: Address): void {
    this.blocks[this.pool.tagOf(block)].push(block);
  }

  protected override handOut(start: Address, end: Address, cellWords: number): void {
    if (this.isMarking.value === 0) {
      this.marks.whiten(start, end);
      return;
    }
    for (let cell = start; cell < end; cell += cellWords)
      this.marks.markCell(cell, cellWords, cellWords <= MAX_BUFFERED_WORDS);
  }

  protected override takeBack(start: Address, end: Address): void {
    this.marks.vacate(start, end);
  }
}
