import { type Address, IntList, PAGE_SHIFT, PAGE_WORDS, type Tracer } from '@tricolor/heap/collector';
import type { Gaps } from './gaps';
import { PageCursor } from './page-cursor';
import { type PageTable, PROMOTED, REPLICA } from './page-table';
import type { Reserve } from './reserve';

/**
 * Room for copies, and the Cheney queue (5.1). Copies go into the gaps of promoted pages, then onto free pages.
 *
 *   queue: | start, end | start, end | ...      open range: | black | scan: grey | cursor: free
 */
export class Replicas {
  /** The words of copies that went into gaps. */
  gapWords = 0;
  private readonly range: PageCursor;
  private readonly queue = new IntList<Address>();
  private head = 0;
  private start: Address = 0;
  private scan: Address = 0;

  constructor(
    private readonly table: PageTable,
    private readonly gaps: Gaps,
    private readonly reserve: Reserve,
  ) {
    this.range = new PageCursor(table);
  }

  get byteLength(): number {
    return this.queue.byteLength;
  }

  /** Room for a copy, which is grey from then on, or 0. */
  allocate(sizeWords: number): Address {
    const { buffer } = this.range;
    if (buffer.cursor + sizeWords > buffer.limit && !this.refill(sizeWords)) return 0;
    const copy = buffer.cursor;
    buffer.cursor = copy + sizeWords;
    return copy;
  }

  /** Scans the grey copies, and tells if there were any. */
  drain(tracer: Tracer): boolean {
    const { queue } = this;
    const { buffer } = this.range;
    for (let worked = false; ; worked = true) {
      if (this.head < queue.length) {
        this.head += 2;
        tracer.scanObjects(queue.at(this.head - 2), queue.at(this.head - 1));
        continue;
      }
      this.head = 0;
      queue.length = 0;
      const { scan } = this;
      if (scan === buffer.cursor) return worked;
      this.scan = buffer.cursor;
      tracer.scanObjects(scan, this.scan);
    }
  }

  /** Ends the open range: queues its grey part, and adds its copies to the residency of its page. */
  close(): void {
    const { table, start, scan } = this;
    const { cursor } = this.range.buffer;
    if (scan < cursor) {
      this.queue.push(scan);
      this.queue.push(cursor);
    }
    table.memory.words[table.liveWords + (start >> PAGE_SHIFT)] += cursor - start;
    if (table.status(start >> PAGE_SHIFT) === PROMOTED) this.gapWords += cursor - start;
    this.range.retire();
    this.start = 0;
    this.scan = 0;
  }

  private refill(sizeWords: number): boolean {
    const { table, gaps } = this;
    let gap = gaps.take(sizeWords);
    // An evacuated page is about to be freed, with any copy that went there.
    while (gap !== 0 && table.status(gap >> PAGE_SHIFT) !== PROMOTED) gap = gaps.take(sizeWords);
    if (gap === 0 && this.reserve.sparePages <= 0) return false;
    const start = gap || table.take(REPLICA) << PAGE_SHIFT;
    this.close();
    this.range.aim(start, gap === 0 ? start + PAGE_WORDS : gaps.endOf(gap));
    this.start = start;
    this.scan = start;
    return true;
  }
}
