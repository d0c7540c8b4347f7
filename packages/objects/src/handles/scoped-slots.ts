import { type AddedProvider, type Heap, NULL, type Ref } from '@tricolor/heap';
import { Slots } from './anchor';

/** The floor moves by this many slots at a time. */
const STEP_SLOTS = 1024;
/** Stamps stay small integers. So only a handle that is used exactly 2^30 reuses after its end goes unnoticed. */
const STAMP_MASK = 2 ** 30 - 1;
/** The `base` outside every scope. */
export const NO_SCOPE = -1;

/**
 * The slots of handles that belong to a scope, as a stack with a barrier (handbook 11.5).
 *
 *   | changes are reported | read in every pause | free ... |
 *   0                    floor                  top       limit
 *
 * So taking a slot is one store, and a scope with millions of handles does not lengthen a short pause.
 */
export class ScopedSlots {
  readonly slots = new Slots();
  /** Where the innermost scope begins. */
  base = NO_SCOPE;
  private top = 0;
  private floor = 0;
  private limit = this.slots.refs.length;
  /** Slots below `top` that were freed early, as a binary heap with the highest first. */
  private readonly holes: number[] = [];
  private highestHole = -1;
  private readonly upper: AddedProvider;
  private lower: AddedProvider | null = null;

  /** `onPause` is called whenever the collector asks for the roots. */
  constructor(
    private readonly heap: Heap,
    onPause: () => void,
  ) {
    this.upper = heap.addRootProvider(() => {
      onPause();
      return this.slots.refs.subarray(this.floor, this.top);
    });
  }

  get count(): number {
    return this.top - this.holes.length;
  }

  /** Begins a scope, and returns what `base` must be set to after it. */
  enter(): number {
    const outer = this.base;
    this.base = this.top;
    return outer;
  }

  take(obj: Ref): number {
    const slot = this.top;
    if (slot === this.limit || this.highestHole >= this.base) return this.takeSlowly(obj);
    this.slots.refs[slot] = obj;
    this.top = slot + 1;
    return slot;
  }

  free(slot: number): void {
    const { refs, stamps } = this.slots;
    stamps[slot] = (stamps[slot] + 1) & STAMP_MASK;
    if (slot === this.top - 1 && slot >= this.base && slot >= this.floor) {
      this.top = slot;
      return;
    }
    refs[slot] = NULL;
    if (slot < this.floor) this.lower?.changed(slot);
    this.addHole(slot);
  }

  /** Frees the slots of the innermost scope. */
  empty(): void {
    const { base, top } = this;
    if (top <= base || base === NO_SCOPE) return;
    const { stamps } = this.slots;
    for (let slot = base; slot < top; slot++) stamps[slot] = (stamps[slot] + 1) & STAMP_MASK;
    this.top = base;
    if (base < this.floor || this.highestHole >= base) this.retreat();
  }

  dispose(): void {
    this.upper.release();
    this.lower?.release();
    this.slots.dispose();
    this.top = this.holes.length = 0;
    this.limit = 0;
    this.highestHole = -1;
  }

  private takeSlowly(obj: Ref): number {
    const { slots, top } = this;
    if (this.highestHole >= this.base) {
      const hole = this.takeHole();
      slots.refs[hole] = obj;
      if (hole < this.floor) this.lower?.changed(hole);
      return hole;
    }
    if (top === slots.refs.length) slots.double();
    this.moveFloor(Math.max(0, top - STEP_SLOTS));
    return this.take(obj);
  }

  private retreat(): void {
    while (this.highestHole >= this.top) this.takeHole();
    if (this.top < this.floor) this.moveFloor(this.top & -STEP_SLOTS);
  }

  private moveFloor(floor: number): void {
    const old = this.floor;
    this.floor = floor;
    this.limit = Math.min(floor + 2 * STEP_SLOTS, this.slots.refs.length);
    if (floor === old) return;
    this.lower ??= this.heap.addRootProvider(() => this.slots.refs.subarray(0, this.floor), {
      reportsChanges: true,
    });
    this.lower.changed(Math.min(old, floor), Math.max(old, floor));
  }

  private addHole(slot: number): void {
    const { holes } = this;
    let at = holes.length;
    for (; at > 0 && holes[(at - 1) >> 1] < slot; at = (at - 1) >> 1) holes[at] = holes[(at - 1) >> 1];
    holes[at] = slot;
    this.highestHole = holes[0];
  }

  private takeHole(): number {
    const { holes, highestHole } = this;
    const last = holes.pop() as number;
    let at = 0;
    for (let child = 1; child < holes.length; child = 2 * at + 1) {
      if (child + 1 < holes.length && holes[child + 1] > holes[child]) child++;
      if (holes[child] < last) break;
      holes[at] = holes[child];
      at = child;
    }
    if (holes.length > 0) holes[at] = last;
    this.highestHole = holes.length > 0 ? holes[0] : -1;
    return highestHole;
  }
}
