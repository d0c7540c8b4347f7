import type { Ref } from '@tricolor/heap';
import {
  type Address,
  endSlot,
  firstSlot,
  HEADER_TAG,
  IntList,
  type SpacePlan,
} from '@tricolor/heap/collector';
import { SlidingSpace } from './sliding-space';
import type { SpaceSlide } from './space-slide';

/**
 * Jonkers's threaded compaction (handbook 3.3). The slots that refer to an object form a chain, which starts in
 * its header word and ends with the header itself.
 *
 *   header word --> slot --> slot --> header
 *
 * A header is odd. A link is twice the address of a slot, or twice the complement of an index in `outside`.
 */
export class ThreadedSpace extends SlidingSpace {
  /** Stand-ins for the roots and the entries of the weak tables, which have no address in the heap. */
  private readonly outside = new IntList();

  externalBytes(): number {
    return this.outside.byteLength;
  }

  protected slideMarked(plan: SpacePlan, slide: SpaceSlide): void {
    const { outside } = this;
    const { words } = this.memory;
    const updateOutside = (update: (ref: Ref) => Ref): void => {
      const ours = (ref: Ref): Ref => (this.holds(ref) ? update(ref) : ref);
      plan.host.roots.update(ours);
      plan.host.references.relocate(ours);
    };
    this.pass(plan, 'update forward references', () => {
      outside.length = 0;
      updateOutside((ref) => {
        outside.push(words[ref]);
        words[ref] = ~(outside.length - 1) << 1;
        return ref;
      });
      plan.forEachObject((obj) => this.threadSlots(words, obj), this);
      this.sweep(slide, false);
      let next = 0;
      updateOutside(() => outside.at(next++) as Ref);
    });
    slide.rewind();
    this.pass(plan, 'update backward references', () => this.sweep(slide, true));
  }

  /** Both passes give each object's chain its new address. The first then threads its slots; the second moves it. */
  private sweep(slide: SpaceSlide, moving: boolean): void {
    const { marks } = this;
    const { words } = this.memory;
    const { start, end } = slide;
    for (let obj = marks.next(start, end); obj < end; ) {
      // The header, and so the size, is at the far end of the chain. The marks have it sooner.
      const size = marks.next(obj + 2, end) + 2 - obj;
      const address = slide.place(size);
      this.unthread(words, obj, address);
      if (moving) this.move(words, obj, address, size);
      else this.threadSlots(words, obj);
      obj = marks.next(obj + size, end);
    }
  }

  private threadSlots(words: Int32Array, obj: Address): void {
    for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
      const target = words[slot];
      if (!this.holds(target)) continue;
      words[slot] = words[target];
      words[target] = slot << 1;
    }
  }

  private unthread(words: Int32Array, obj: Address, address: Address): void {
    const { outside } = this;
    let link = words[obj];
    while ((link & HEADER_TAG) === 0) {
      const slot = link >> 1;
      link = slot < 0 ? outside.at(~slot) : words[slot];
      if (slot < 0) outside.set(~slot, address);
      else words[slot] = address;
    }
    words[obj] = link;
  }
}
