import type { Memory } from './memory';

/** A row of bits, all clear at first. Ranges run from `start` up to, but not including, `end`. */
export class Bitmap {
  private constructor(
    private readonly store: { readonly words: Int32Array },
    /** The index of its first word. */
    readonly base: number,
  ) {}

  /** A bitmap among the heap's side tables. */
  static reserve(memory: Memory, bits: number): Bitmap {
    return new Bitmap(memory, memory.reserveWords((bits + 31) >>> 5));
  }

  /** A bitmap outside the heap. */
  static external(bits: number): Bitmap {
    return new Bitmap({ words: new Int32Array((bits + 31) >>> 5) }, 0);
  }

  has(bit: number): boolean {
    return (this.store.words[this.base + (bit >> 5)] & (1 << bit)) !== 0;
  }

  set(bit: number): void {
    this.store.words[this.base + (bit >> 5)] |= 1 << bit;
  }

  /** Sets a bit, and tells if it was clear. */
  add(bit: number): boolean {
    const { words } = this.store;
    const at = this.base + (bit >> 5);
    const before = words[at];
    if ((before & (1 << bit)) !== 0) return false;
    words[at] = before | (1 << bit);
    return true;
  }

  clear(bit: number): void {
    this.store.words[this.base + (bit >> 5)] &= ~(1 << bit);
  }

  /** Sets or clears a range. */
  fill(value: boolean, start: number, end: number): void {
    const { words } = this.store;
    if (((start | end) & 31) === 0) {
      words.fill(value ? -1 : 0, this.base + (start >> 5), this.base + (end >> 5));
      return;
    }
    for (let bit = start; bit < end; bit = (bit | 31) + 1) {
      const mask = maskOf(bit, end);
      if (value) words[this.base + (bit >> 5)] |= mask;
      else words[this.base + (bit >> 5)] &= ~mask;
    }
  }

  /** The first bit in a range that has `value`, or `end`. */
  find(value: boolean, start: number, end: number): number {
    const { words } = this.store;
    const flip = value ? 0 : -1;
    for (let bit = start; bit < end; bit = (bit | 31) + 1) {
      const hits = (words[this.base + (bit >> 5)] ^ flip) & maskOf(bit, end);
      if (hits !== 0) return (bit | 31) - Math.clz32(hits & -hits);
    }
    return end;
  }

  /** The last bit in a range that has `value`, or `start - 1`. */
  findLast(value: boolean, start: number, end: number): number {
    const { words } = this.store;
    const flip = value ? 0 : -1;
    for (let last = end - 1; last >= start; last = (last & ~31) - 1) {
      const hits = (words[this.base + (last >> 5)] ^ flip) & maskOf(Math.max(start, last & ~31), last + 1);
      if (hits !== 0) return (last | 31) - Math.clz32(hits);
    }
    return start - 1;
  }
}

/** The bits of `bit`'s word that lie from `bit` up to `end`. */
function maskOf(bit: number, end: number): number {
  return end > (bit | 31) ? -1 << bit : (-1 << bit) & ~(-1 << end);
}

/** How many bits of a word are set. */
export function countBits(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
