import { type BlockPool, BumpAllocator } from '@tricolor/allocators';
import { type Address, type AllocationBuffer, PAGE_WORDS, type SpacePlan } from '@tricolor/heap/collector';
import { CompactingSpace } from './compacting-space';
import { SpaceSlide } from './space-slide';

/**
 * A space that bumps upwards, and slides its live objects down to the bottom of the heap.
 *
 *   | survivors, in the order of their allocation | new objects --> | free | large objects |
 */
export abstract class SlidingSpace extends CompactingSpace {
  private readonly allocator: BumpAllocator;

  constructor(pool: BlockPool) {
    const allocator = new BumpAllocator(pool);
    super(pool, allocator);
    this.allocator = allocator;
  }

  bufferFor(): AllocationBuffer {
    return this.allocator.buffer;
  }

  /** Gives each marked object the place that `slide` has for it, and updates every reference. */
  protected abstract slideMarked(plan: SpacePlan, slide: SpaceSlide): void;

  protected compactMarked(plan: SpacePlan): void {
    const { pool, allocator, owner } = this;
    const slide = new SpaceSlide(pool, owner);
    allocator.reset(() => {});
    this.slideMarked(plan, slide);
    this.marks.clear(slide.start, slide.end);

    pool.forEachRunOf(owner, (run) => pool.release(run, true));
    const highest = slide.stretches.filter(({ start, top }) => top > start).pop();
    for (const stretch of slide.stretches) {
      const { start, top, end } = stretch;
      this.memory.poison(top, Math.min(end, slide.end));
      if (top === start) continue;
      pool.acquireAt(owner, start, (top + PAGE_WORDS - 1) & -PAGE_WORDS);
      // A new object below an older one would break the order.
      allocator.adoptPacked(start, top, stretch === highest);
    }
  }

  /** Moves an object down. The two places may overlap. */
  protected move(words: Int32Array, from: Address, to: Address, sizeWords: number): void {
    if (from === to) return;
    if (sizeWords > 32) words.copyWithin(to, from, from + sizeWords);
    else for (let i = 0; i < sizeWords; i++) words[to + i] = words[from + i];
    this.movedWords += sizeWords;
  }
}
