import type { Ref } from '@tricolor/heap';
import type { Layout } from '../layouts/layout';

import type { Group } from './dropped-handles';

const FIRST_SLOTS = 64;

/** Root slots, each with a stamp that changes when the slot is freed. */
export class Slots {
  refs: Int32Array = new Int32Array(FIRST_SLOTS);
  stamps: Int32Array = new Int32Array(FIRST_SLOTS);

  double(): void {
    this.refs = doubled(this.refs);
    this.stamps = doubled(this.stamps);
  }

  /** Ends every anchor. */
  dispose(): void {
    this.refs = this.stamps = new Int32Array(0);
  }
}

/**
 * What a handle is made of: a root slot, and the stamp that the slot had when it was taken. Freeing the slot changes
 * the stamp, so a scope ends its handles without holding on to them. It holds no address.
 */
export class Anchor<L extends Layout = Layout> {
  stamp: number;
  group: Group | null = null;

  constructor(
    readonly layout: L,
    public slots: Slots,
    public slot: number,
  ) {
    this.stamp = slots.stamps[slot];
  }

  get isLive(): boolean {
    return this.slots.stamps[this.slot] === this.stamp;
  }

  /** Where its object is now. */
  get ref(): Ref {
    const { slots, slot } = this;
    if (slots.stamps[slot] !== this.stamp) this.layout.handles.refuseReleased(this);
    return slots.refs[slot] as Ref;
  }

  moveTo(slots: Slots, slot: number): void {
    this.slots = slots;
    this.slot = slot;
    this.stamp = slots.stamps[slot];
  }
}

export function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
