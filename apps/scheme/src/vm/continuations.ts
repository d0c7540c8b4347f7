/*
 * Continuations, by the stack/heap strategy: capturing moves frames from the stack to a list in the heap, and
 * they come back one at a time as they are returned to. A frame in the heap never changes, so it can be
 * resumed any number of times, and a second capture at the same depth copies next to nothing.
 *
 *   | next frame | return address | the frame's slots … |
 */
import { type ArrayType, isRef, type Ref } from '@tricolor/heap';
import { STACK_BASE, type Store } from './store';
import { fixnumValue } from './values';

enum Part {
  Next,
  Link,
  Slots,
}

export class Continuations {
  /** The static slot with the frames beneath the stack. A fixnum ends the list, and tells whose it is. */
  readonly beneath: number;
  private readonly Frame: ArrayType<'ref'>;

  /** `underflow` is the link of the lowest frame on the stack. */
  constructor(
    private readonly store: Store,
    private readonly underflow: Ref,
  ) {
    this.beneath = store.addStatic();
    this.Frame = store.heap.defineArray('Frame', 'ref');
  }

  /** Moves the callers of `frame` to the heap, and `frame` itself, which ends at `top`, to the stack's base. */
  capture(code: Int32Array, frame: number, linkSlot: number): Ref {
    const { store, underflow } = this;
    const { heap, slots, top } = store;
    const newest = store.push(store.at(this.beneath));
    const previous = store.push(underflow);
    let link = store.at(frame + linkSlot);
    for (let start = frame; link !== underflow; ) {
      const size = code[fixnumValue(link) - 1];
      start -= size;
      const saved = heap.allocArray(this.Frame, Part.Slots + size);
      heap.setRefAt(saved, Part.Next, store.at(this.beneath));
      heap.setRefAt(saved, Part.Link, link);
      const callerLink = start + code[fixnumValue(link) - 2];
      link = store.at(callerLink);
      slots[callerLink] = underflow;
      for (let i = 0; i < size; i++) heap.setRefAt(saved, Part.Slots + i, store.at(start + i));
      if (isRef(store.at(previous))) heap.setRefAt(store.at(previous), Part.Next, saved);
      else slots[newest] = saved;
      slots[previous] = saved;
    }
    slots[this.beneath] = slots[newest];
    slots[frame + linkSlot] = underflow;
    for (let slot = frame; slot < top; slot++) slots[STACK_BASE + slot - frame] = slots[slot];
    return store.at(this.beneath);
  }

  /** Puts the newest frame of the heap on the empty stack, with `result` above it. Returns where it goes on. */
  reinstate(result: Ref): number {
    const { heap, slots } = this.store;
    const saved = slots[this.beneath] as Ref;
    const size = heap.length(saved) - Part.Slots;
    for (let i = 0; i < size; i++) slots[STACK_BASE + i] = heap.getRefAt(saved, Part.Slots + i);
    slots[STACK_BASE + size] = result;
    slots[this.beneath] = heap.getRefAt(saved, Part.Next);
    return fixnumValue(heap.getRefAt(saved, Part.Link));
  }
}
