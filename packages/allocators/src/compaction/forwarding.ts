import { type Address, countBits, PAGE_SHIFT } from '@tricolor/heap/collector';

/** The objects that start in one span of 64 words are a group, and move together. */
export const SPAN_SHIFT = 6;

/**
 * Where `compactHeap` puts each object, in tables outside the heap, as the Compressor has it (handbook 3.4). An object
 * is first packed into a run, at its group's new start plus the words before it in the group. That run is then shifted.
 */
export class Forwarding {
  /** Two items for each span: its group's new start, or 0 if it keeps its place, and a bit for each 8 bytes that the group covers. */
  private readonly groups: Int32Array;
  /** By page: how many words its run moves down. */
  private readonly shifts: Int32Array;

  constructor(pages: number) {
    this.groups = new Int32Array(2 * (pages << (PAGE_SHIFT - SPAN_SHIFT)));
    this.shifts = new Int32Array(pages);
  }

  /** The bits of an object in its own span. */
  static bitsOf(obj: Address, sizeWords: number): number {
    return (sizeWords >= 1 << SPAN_SHIFT ? -1 : ~(-1 << (sizeWords >> 1))) << (obj >> 1);
  }

  setGroup(span: Address, bits: number, start: Address): void {
    this.groups[2 * (span >> SPAN_SHIFT)] = start;
    this.groups[2 * (span >> SPAN_SHIFT) + 1] = bits;
  }

  setShift(run: Address, end: Address, shiftWords: number): void {
    this.shifts.fill(shiftWords, run >> PAGE_SHIFT, end >> PAGE_SHIFT);
  }

  shiftOf(address: Address): number {
    return this.shifts[address >> PAGE_SHIFT];
  }

  /** Where the object that was at an address is in the end. */
  addressOf(obj: Address): Address {
    const at = 2 * (obj >> SPAN_SHIFT);
    const start = this.groups[at];
    const packed = start === 0 ? obj : start + 2 * countBits(this.groups[at + 1] & ~(-1 << (obj >> 1)));
    return packed - this.shiftOf(packed);
  }
}
