import { type AddedProvider, type Heap, NULL, type Ref } from '@tricolor/heap';
import { IntList } from '@tricolor/heap/collector';
import { Slots } from './anchor';

/** The empty slots that one call of the provider may step over. */
const MOST_TRIMMED = 2 ** 16;
/** A slot that reaches this stamp is never used again, so no stamp comes round a second time. */
export const LAST_STAMP = 2 ** 22 - 1;

/** The slots of handles that belong to no scope. */
export class LastingSlots {
  readonly slots = new Slots();
  count = 0;
  private readonly vacant = new IntList();
  private firstUnused = 0;
  /** No slot from here on holds a reference. */
  private end = 0;
  private readonly provider: AddedProvider;
  /** The latest answer of `slotsInUse`, which is asked for often and seldom changes. */
  private view = this.slots.refs;

  constructor(heap: Heap) {
    this.provider = heap.addRootProvider(() => this.slotsInUse(), { reportsChanges: true });
  }

  take(obj: Ref): number {
    const { slots, vacant } = this;
    const slot = vacant.length > 0 ? vacant.pop() : this.firstUnused++;
    if (slot === slots.refs.length) slots.double();
    slots.refs[slot] = obj;
    if (slot >= this.end) this.end = slot + 1;
    this.count++;
    this.provider.changed(slot);
    return slot;
  }

  free(slot: number): void {
    const { refs, stamps } = this.slots;
    refs[slot] = NULL;
    this.count--;
    this.provider.changed(slot);
    if (++stamps[slot] < LAST_STAMP) this.vacant.push(slot);
  }

  dispose(): void {
    this.provider.release();
    this.slots.dispose();
    this.count = 0;
  }

  /** Trims as it goes, so that a past burst of handles does not slow every later pause. */
  private slotsInUse(): Int32Array {
    const { view } = this;
    const { refs } = this.slots;
    const least = Math.max(0, this.end - MOST_TRIMMED);
    while (this.end > least && refs[this.end - 1] === NULL) this.end--;
    if (view.length !== this.end || view.buffer !== refs.buffer) this.view = refs.subarray(0, this.end);
    return this.view;
  }
}
