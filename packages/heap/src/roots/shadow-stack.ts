import { show } from '../arguments';
import { OutOfBoundsError } from '../errors';
import type { Ref } from '../values';
import { type RootCards, TrackedRow } from './cards';

const FIRST_SLOTS = 4096;
/** To copy more than this would be a pause, so the stack then reserves its largest size, and touches it as it grows. */
const MOST_COPIED_SLOTS = 2 ** 18;
const MAX_SLOTS = 2 ** 26;
/** The stack barrier moves by this many slots at a time. */
const STACKLET_SLOTS = 2048;

/**
 * Roots with the lifetime of a call. For a collector that tracks roots it has a stack barrier (handbook 11.5).
 *
 *   | old frames, tracked in cards | read in every pause | free ... |
 *   0                            floor                 depth      limit
 *
 * A push at the limit raises the floor, and a pop that would cross the floor lowers it first.
 */
export class ShadowStack {
  depth = 0;
  floor = 0;
  slots = new Int32Array(FIRST_SLOTS);
  private limit = FIRST_SLOTS;
  /** The slots that have been used, or about that many. */
  private touchedSlots = FIRST_SLOTS;
  private readonly oldFrames = { slots: new Int32Array(0) };
  private readonly row: TrackedRow;

  constructor(private readonly cards: RootCards) {
    this.row = new TrackedRow(cards, this.oldFrames);
  }

  get byteLength(): number {
    return this.touchedSlots * Int32Array.BYTES_PER_ELEMENT;
  }

  push(value: Ref): number {
    const slot = this.depth;
    if (slot === this.limit) this.makeRoom();
    this.slots[slot] = value;
    this.depth = slot + 1;
    return slot;
  }

  /** Returns `slot` if it is in use. */
  check(slot: number): number {
    if (slot >>> 0 !== slot || slot >= this.depth) this.refuseSlot(slot);
    return slot;
  }

  set(slot: number, value: Ref): void {
    if (slot >>> 0 !== slot || slot >= this.depth || slot < this.floor) this.setOld(slot, value);
    else this.slots[slot] = value;
  }

  pop(count: number): void {
    const depth = this.depth - count;
    if (count >>> 0 !== count || depth < this.floor) this.lowerFloor(count);
    this.depth = depth;
  }

  private setOld(slot: number, value: Ref): void {
    this.slots[this.check(slot)] = value;
    this.row.changed(slot);
  }

  private makeRoom(): void {
    const { depth } = this;
    if (depth === MAX_SLOTS) {
      throw new OutOfBoundsError(`The shadow stack is full at ${MAX_SLOTS} slots. Is a pop() missing?`);
    }
    if (depth === this.touchedSlots) this.touchedSlots *= 2;
    if (depth === this.slots.length) {
      const slots = new Int32Array(depth < MOST_COPIED_SLOTS ? 2 * depth : MAX_SLOTS);
      slots.set(this.slots);
      this.slots = slots;
    }
    if (this.cards.isTracking) this.moveFloor(depth - STACKLET_SLOTS);
    else this.limit = this.touchedSlots;
  }

  private lowerFloor(count: number): void {
    if (count >>> 0 !== count || count > this.depth) this.refusePop(count);
    this.moveFloor((this.depth - count) & -STACKLET_SLOTS);
  }

  private moveFloor(floor: number): void {
    const [start, end] = [Math.min(this.floor, floor), Math.max(this.floor, floor)];
    this.floor = floor;
    this.limit = Math.min(floor + 2 * STACKLET_SLOTS, this.touchedSlots);
    this.oldFrames.slots = this.slots.subarray(0, floor);
    this.row.changedRange(start, end);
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
