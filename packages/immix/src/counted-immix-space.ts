import type { BlockPool } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, PAGE_WORDS } from '@tricolor/heap/collector';
import { type ImmixSettings, ImmixSpace } from './immix-space';

/** A count that reaches this stays there until a major collection. */
export const STUCK = 3;

/**
 * A sticky Immix space whose trace counts each edge that it follows, in two bits for each 16 bytes. An object is born
 * with no mark and no count, and so is dead unless a pause reaches it. A count means something only beside a mark.
 */
export class CountedImmixSpace extends ImmixSpace {
  private readonly counts: Address;

  constructor(pool: BlockPool, settings: ImmixSettings) {
    super(pool, settings, true);
    this.counts = pool.memory.reserveWords((pool.memory.maxPages * PAGE_WORDS) >> 6);
  }

  countOf(obj: Address): number {
    return (this.memory.words[this.counts + (obj >> 6)] >>> shiftOf(obj)) & STUCK;
  }

  override trace(obj: Ref, words: Int32Array): Ref {
    const at = this.counts + (obj >> 6);
    const shift = shiftOf(obj);
    const bits = words[at];
    if (this.marks.add(obj >> 1)) {
      words[at] = (bits & ~(STUCK << shift)) | (1 << shift);
      return this.keep(obj, words);
    }
    if (((bits >>> shift) & STUCK) !== STUCK) words[at] = bits + (1 << shift);
    return obj;
  }

  /** For an object that has references which were never counted. */
  stick(obj: Address): void {
    this.memory.words[this.counts + (obj >> 6)] |= STUCK << shiftOf(obj);
  }

  /** Takes one off a count above 1 that is not stuck. Tells if the count was 1, which it leaves to the caller. */
  decrement(words: Int32Array, obj: Address): boolean {
    const at = this.counts + (obj >> 6);
    const count = (words[at] >>> shiftOf(obj)) & STUCK;
    if (count === 2) words[at] -= 1 << shiftOf(obj);
    return count === 1;
  }
}

function shiftOf(obj: Address): number {
  return (obj >> 1) & 30;
}
