import type { ArrayType, Heap, HeapType, Ref } from '@tricolor/heap';

/** `String.fromCharCode` takes its units as arguments, of which an engine allows only so many. */
export const UNITS_PER_CALL = 4096;

/**
 * Strings as UTF-16 code units, so lone surrogates survive. A word holds four units if all are below 256, and
 * else two, lowest first. One more unit, a 1, ends the string. Whole words take a quarter of the calls that
 * bytes would, and each string has one encoding, so equal strings have equal words.
 */
export class Strings {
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
    const { heap } = this;
    const narrow = isNarrow(text);
    const length = (text.length >> (narrow ? 2 : 1)) + 1;
    const string = heap.allocArray(narrow ? this.narrow : this.wide, length);
    for (let i = 0; i < length; i++)
      heap.setI32At(string, i, narrow ? narrowWord(text, i) : wideWord(text, i));
    return string;
  }

  read(string: Ref): string {
    const { heap } = this;
    const bits = heap.typeOf(string) === this.narrow ? 8 : 16;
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
    const narrow = isNarrow(text);
    const length = (text.length >> (narrow ? 2 : 1)) + 1;
    if (heap.typeOf(obj) !== (narrow ? this.narrow : this.wide) || heap.length(obj) !== length) return false;
    for (let i = 0; i < length; i++) {
      if (heap.getI32At(obj, i) !== (narrow ? narrowWord(text, i) : wideWord(text, i))) return false;
    }
    return true;
  }
}

export function isNarrow(text: string): boolean {
  let all = 0;
  for (let i = 0; i < text.length; i++) all |= text.charCodeAt(i);
  return all < 256;
}

function narrowWord(text: string, index: number): number {
  const start = index * 4;
  const end = Math.min(start + 4, text.length);
  let word = end - start < 4 ? 1 : 0;
  for (let i = end - 1; i >= start; i--) word = (word << 8) | text.charCodeAt(i);
  return word;
}

function wideWord(text: string, index: number): number {
  const start = index * 2;
  if (start === text.length) return 1;
  return text.charCodeAt(start) | ((start + 1 < text.length ? text.charCodeAt(start + 1) : 1) << 16);
}
