import type { Ref } from '@tricolor/heap';
import { type SpacePlan, sizeOf } from '@tricolor/heap/collector';
import { SlidingSpace } from './sliding-space';
import type { SpaceSlide } from './space-slide';

/**
 * Lisp 2 (handbook 3.2). The last word of each object holds its forwarding address.
 *
 *   | header | fields | forwarding address |
 */
export class Lisp2Space extends SlidingSpace {
  protected slideMarked(plan: SpacePlan, slide: SpaceSlide): void {
    this.pass(plan, 'compute locations', () => this.computeLocations(slide));
    this.pass(plan, 'update references', () => {
      this.updateIncoming(plan, 'before');
      this.updateReferences(slide);
    });
    this.pass(plan, 'relocate', () => this.relocate(slide));
  }

  protected override newAddress(obj: Ref): Ref {
    const { words } = this.memory;
    return words[obj + sizeOf(words, obj) - 1] as Ref;
  }

  private computeLocations(slide: SpaceSlide): void {
    const { words } = this.memory;
    const { start, end } = slide;
    for (let obj = this.marks.next(start, end); obj < end; ) {
      const size = sizeOf(words, obj);
      words[obj + size - 1] = slide.place(size);
      obj = this.marks.next(obj + size, end);
    }
  }

  private updateReferences({ start, end }: SpaceSlide): void {
    const { words } = this.memory;
    for (
      let obj = this.marks.next(start, end);
      obj < end;
      obj = this.marks.next(obj + sizeOf(words, obj), end)
    )
      this.updateSlots(words, obj);
  }

  private relocate({ start, end }: SpaceSlide): void {
    const { words } = this.memory;
    for (let obj = this.marks.next(start, end); obj < end; ) {
      const size = sizeOf(words, obj);
      this.move(words, obj, words[obj + size - 1], size);
      obj = this.marks.next(obj + size, end);
    }
  }
}
