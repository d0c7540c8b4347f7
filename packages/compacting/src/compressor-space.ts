import type { BlockPool } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, countBits, PAGE_WORDS, type SpacePlan, sizeOf } from '@tricolor/heap/collector';
import { BLOCK_SHIFT } from './extent-marks';
import { SlidingSpace } from './sliding-space';
import type { SpaceSlide } from './space-slide';

/** Set in an offset if the block begins inside an object. */
const INSIDE = 1;

/**
 * The Compressor (handbook 3.4). An object goes to the offset of its block plus the live words before it in
 * that block, so its new address needs no look at the heap, and one pass both updates and moves.
 */
export class CompressorSpace extends SlidingSpace {
  private readonly offsets: Address;

  constructor(pool: BlockPool) {
    super(pool);
    this.offsets = pool.memory.reserveWords((pool.memory.maxPages * PAGE_WORDS) >> BLOCK_SHIFT);
  }

  protected slideMarked(plan: SpacePlan, slide: SpaceSlide): void {
    plan.host.phase('compute offsets', () => this.computeOffsets(slide));
    this.pass(plan, 'update and relocate', () => {
      this.updateIncoming(plan, 'before');
      this.updateAndRelocate(slide.start, slide.end);
    });
  }

  protected override newAddress(obj: Ref): Ref {
    const block = obj >> BLOCK_SHIFT;
    const offset = this.memory.words[this.offsets + block];
    const below = liveBits(this.marks.bitsOf(block), offset & INSIDE) & ~(-1 << (obj >> 1));
    return ((offset & ~INSIDE) + 2 * countBits(below)) as Ref;
  }

  /** Reads the marks alone. The objects that start in one block move as a group, so one offset serves them. */
  protected computeOffsets(slide: SpaceSlide): void {
    const { marks } = this;
    const { words } = this.memory;
    /** The end of the latest group. */
    let covered = 0;
    for (
      let first = marks.next(slide.start, slide.end);
      first < slide.end;
      first = marks.next(covered, slide.end)
    ) {
      const block = first >> BLOCK_SHIFT;
      const start = block << BLOCK_SHIFT;
      const end = start + (1 << BLOCK_SHIFT);
      const leadingWords = Math.max(0, covered - start);
      const inside = leadingWords > 0 ? INSIDE : 0;
      const bits = marks.bitsOf(block);
      const endsInside = ((countBits(bits) + inside) & 1) !== 0;
      covered = endsInside ? marks.next(end, slide.end) + 2 : end;
      const groupWords = 2 * countBits(liveBits(bits, inside)) - leadingWords + covered - end;
      words[this.offsets + block] = (slide.place(groupWords) - leadingWords) | inside;
      this.noteGroup(first);
    }
  }

  /** For a subclass: told of the first object of each group, in address order. */
  protected noteGroup(_first: Address): void {}

  protected updateAndRelocate(start: Address, end: Address): void {
    const { words } = this.memory;
    for (let obj = this.marks.next(start, end); obj < end; ) {
      const size = sizeOf(words, obj);
      this.updateSlots(words, obj);
      this.move(words, obj, this.newAddress(obj as Ref), size);
      obj = this.marks.next(obj + size, end);
    }
  }
}

/** Fills in the bits between each first and last mark of a block, with a running exclusive or. */
function liveBits(marks: number, inside: number): number {
  let open = marks ^ (marks << 1);
  open ^= open << 2;
  open ^= open << 4;
  open ^= open << 8;
  open ^= open << 16;
  return (open ^ (0 - inside)) | marks;
}
