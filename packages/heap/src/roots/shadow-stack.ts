import { show } from '../arguments';
import { OutOfBoundsError } from '../errors';
import type { Ref } from '../values';

const FIRST_SLOTS = 4096;
const MAX_SLOTS = 2 ** 26;

/** Roots with the lifetime of a call. */
export class ShadowStack {
  depth = 0;
  slots = new Int32Array(FIRST_SLOTS);

  get byteLength(): number {
    return this.slots.byteLength;
  }

  /** The slots in use. */
  get live(): Int32Array {
    return this.slots.subarray(0, this.depth);
  }

  push(value: Ref): number {
    const slot = this.depth;
    if (slot === this.slots.length) this.grow();
    this.slots[slot] = value;
    this.depth = slot + 1;
    return slot;
  }

  /** Returns `slot` if it is in use. */
  check(slot: number): number {
    if (slot >>> 0 !== slot || slot >= this.depth) this.refuseSlot(slot);
    return slot;
  }

  pop(count: number): void {
    if (count >>> 0 !== count || count > this.depth) this.refusePop(count);
    this.depth -= count;
  }

  private grow(): void {
    if (this.depth === MAX_SLOTS) {
      throw new OutOfBoundsError(`The shadow stack is full at ${MAX_SLOTS} slots. Is a pop() missing?`);
    }
    const slots = new Int32Array(this.depth * 2);
    slots.set(this.slots);
    this.slots = slots;
  }

  private refuseSlot(slot: unknown): never {
    throw new OutOfBoundsError(
      `Slot ${show(slot)} is not on the shadow stack, which has ${this.depth} slots.`,
    );
  }

  private refusePop(count: unknown): never {
    const state = this.depth === 0 ? 'is empty' : `has ${this.depth}`;
    throw new OutOfBoundsError(`Cannot pop ${show(count)} slots: the shadow stack ${state}.`);
  }
}
