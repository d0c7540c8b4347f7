import type { BlockPool } from '@tricolor/allocators';
import { CopySpace } from '@tricolor/copying';
import type { Ref } from '@tricolor/heap';
import {
  type Address,
  AllocationBuffer,
  forward,
  MAX_BUFFERED_WORDS,
  OLD,
  type Space,
  sizeOf,
} from '@tricolor/heap/collector';

/**
 * The young generation: a copy space whose survivors are promoted en masse (handbook 9.6). One that is pinned,
 * or finds no room in the mature space, stays young and in place. So do all during a major collection, when
 * the mature space is condemned too and can take nothing.
 */
export class NurserySpace extends CopySpace {
  /** The mature space's own buffers, by half the size in words. Most promotions are a bump in one of them. */
  private readonly promotionBuffers: AllocationBuffer[];

  constructor(
    pool: BlockPool,
    private readonly mature: Space,
    maxPages: number,
  ) {
    super(pool);
    this.allocator.pageLimit = maxPages;
    const none = new AllocationBuffer();
    this.promotionBuffers = Array.from({ length: MAX_BUFFERED_WORDS / 2 + 1 }, (_, half) =>
      half < 2 ? none : (mature.bufferFor?.(half * 2) ?? none),
    );
  }

  protected override evacuate(words: Int32Array, obj: Ref, header: number): Ref {
    const size = sizeOf(words, obj);
    const copy = this.tracer.youngOnly ? this.allocateOld(size) : 0;
    if (copy === 0) return this.retain(obj);
    forward(words, obj, copy, size, header | OLD);
    this.copiedWords += size;
    this.tracer.grey.push(copy as Ref);
    return copy as Ref;
  }

  private allocateOld(sizeWords: number): Address {
    if (sizeWords <= MAX_BUFFERED_WORDS) {
      const buffer = this.promotionBuffers[sizeWords >> 1];
      const address = buffer.cursor;
      if (address + sizeWords <= buffer.limit) {
        buffer.cursor = address + sizeWords;
        return address;
      }
    }
    return this.mature.allocate(sizeWords);
  }
}
