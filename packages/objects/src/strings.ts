import type { ArrayType, Heap, HeapType, Ref } from '@tricolor/heap';
import { Packer } from './packer';

/** `String.fromCharCode` takes its units as arguments, of which an engine allows only so many. */
export const UNITS_PER_CALL = 4096;

/** Above this, one bulk copy beats a call for each word. */
const BULK_WORDS = 32;

/** Strings in the heap, as arrays of packed words, which take a quarter of the calls that bytes would. */
export class Strings {
  readonly packer = new Packer();
  private readonly narrow: ArrayType;
  private readonly wide: ArrayType;

  constructor(private readonly heap: Heap) {
    this.narrow = heap.defineArray('objects.Latin1', 'i32');
    this.wide = heap.defineArray('objects.Utf16', 'i32');
  }

  isString(type: HeapType): boolean {
    return type === this.narrow || type === this.wide;
  }

  /** May collect. */
  make(text: string): Ref {
    const { heap, packer } = this;
    const { narrow, length } = packer.pack(text);
    const string = heap.allocArray(narrow ? this.narrow : this.wide, length);
    // An event listener may have looked up another string during the allocation.
    const { words } = packer.pack(text);
    if (length > BULK_WORDS) heap.writeArray(string, 0, words.subarray(0, length));
    else for (let i = 0; i < length; i++) heap.setI32At(string, i, words[i]);
    return string;
  }

  read(string: Ref): string {
    const { heap } = this;
    const bits = heap.is(string, this.narrow) ? 8 : 16;
    const mask = (1 << bits) - 1;
    const last = heap.length(string) - 1;
    const units: number[] = [];
    let text = '';
    for (let i = 0; i < last; i++) {
      const word = heap.getI32At(string, i);
      for (let shift = 0; shift < 32; shift += bits) units.push((word >>> shift) & mask);
      if (units.length === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
    }
    for (let word = heap.getI32At(string, last); word > 1; word >>>= bits) units.push(word & mask);
    return text + String.fromCharCode(...units);
  }

  /** Whether an object of any type is this string. */
  equals(obj: Ref, text: string): boolean {
    const { heap } = this;
    const { narrow, length, words } = this.packer.pack(text);
    if (!heap.is(obj, narrow ? this.narrow : this.wide) || heap.length(obj) !== length) return false;
    for (let i = 0; i < length; i++) if (heap.getI32At(obj, i) !== words[i]) return false;
    return true;
  }
}
