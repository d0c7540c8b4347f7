import { type BlockPool, SegregatedFits } from '@tricolor/allocators';
import { type Address, MAX_BUFFERED_WORDS } from '@tricolor/heap/collector';
import type { Schedule } from '@tricolor/threads/collector';
import type { MarkTable } from '@tricolor/tracing';

/** Segregated fits that can allocate black (handbook 16.3) and still inline: it colours a buffer's cells as it hands them out. */
export class BlackFits extends SegregatedFits {
  constructor(
    pool: BlockPool,
    private readonly marks: MarkTable,
    private readonly schedule: Schedule,
    private readonly isMarking: () => boolean,
  ) {
    super(pool);
  }

  protected override handOut(start: Address, end: Address, cellWords: number): void {
    this.schedule.noteAllocation(end - start);
    if (!this.isMarking()) {
      this.marks.whiten(start, end);
      return;
    }
    for (let cell = start; cell < end; cell += cellWords)
      this.marks.markCell(cell, cellWords, cellWords <= MAX_BUFFERED_WORDS);
  }

  protected override takeBack(start: Address, end: Address): void {
    this.schedule.noteAllocation(start - end);
    this.marks.vacate(start, end);
  }
}
