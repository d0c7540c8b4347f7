import type { BlockPool } from '@tricolor/allocators';
import { type Address, isObjectHeader, sizeOf, writeFiller } from '@tricolor/heap/collector';

/** How far one search has come. It stands at the start of an object, or of a whole gap. */
interface Search {
  block: number;
  address: Address;
}

/**
 * Finds room for evacuated objects between the objects of settled blocks, so that a heap with a survivor in every
 * line and no free block can still be packed. It lasts for one collection, in which those objects stay in place.
 *
 *   | object | gap ...... | object | object | gap | object |
 *
 * Each power of two of sizes has a search of its own, so a large object does not step over the gaps of small ones.
 */
export class GapAllocator {
  private readonly searches: Search[];

  constructor(
    private readonly pool: BlockPool,
    private readonly blocks: readonly Address[],
  ) {
    this.searches = Array.from({ length: 32 }, () => ({ block: 0, address: blocks[0] ?? 0 }));
  }

  /** Words that are not zeroed, or 0. The caller puts an object there before the next call. */
  take(words: Int32Array, sizeWords: number): Address {
    const { blocks } = this;
    const search = this.searches[Math.clz32(sizeWords)];
    for (; search.block < blocks.length; search.address = blocks[++search.block] ?? 0) {
      const blockEnd = this.pool.endOf(blocks[search.block]);
      for (let start = search.address; start < blockEnd; ) {
        let end = start;
        while (end < blockEnd && !isObjectHeader(words[end])) end += sizeOf(words, end);
        if (end - start >= sizeWords) {
          search.address = start + sizeWords;
          writeFiller(words, search.address, end);
          return start;
        }
        start = end < blockEnd ? end + sizeOf(words, end) : end;
      }
    }
    return 0;
  }
}
