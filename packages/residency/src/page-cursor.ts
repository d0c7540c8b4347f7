import { type Address, AllocationBuffer, PAGE_SHIFT, writeFiller } from '@tricolor/heap/collector';
import type { PageTable } from './page-table';

/** An allocation pointer and limit within one page. The whole range counts as occupied until it is retired. */
export class PageCursor {
  readonly buffer = new AllocationBuffer();

  constructor(private readonly table: PageTable) {}

  get remainingWords(): number {
    return this.buffer.limit - this.buffer.cursor;
  }

  aim(start: Address, end: Address): void {
    this.retire();
    this.table.occupy(start >> PAGE_SHIFT, end - start);
    this.buffer.cursor = start;
    this.buffer.limit = end;
  }

  /** Gives up the rest of the range. The next sweep of its page finds it again. */
  retire(): void {
    const { buffer, table } = this;
    if (buffer.cursor < buffer.limit) {
      writeFiller(table.memory.words, buffer.cursor, buffer.limit);
      table.occupy(buffer.cursor >> PAGE_SHIFT, buffer.cursor - buffer.limit);
    }
    buffer.cursor = 0;
    buffer.limit = 0;
  }
}
