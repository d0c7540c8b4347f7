import { type ArrayType, NULL, type Ref } from '@tricolor/heap';
import type { Heap } from './heap';
import { isTinyString } from './immediates';
import { Packed } from './packed';

const CACHE_BITS = 12;
/** A longer string is not worth keeping on V8's heap. */
const MOST_CACHED_UNITS = 256;

/** Counts the times that objects may have moved or died. While it stands, an address means the same object. */
export interface Epoch {
  readonly epoch: number;
}

/** Strings in the heap: immediates if they are tiny, and else arrays of packed words. */
export class Strings {
  private readonly narrow: ArrayType;
  private readonly wide: ArrayType;
  private readonly read = new Packed();
  /** Apart from `read`, since an event listener may read strings during the allocation of this one. */
  private readonly written = new Packed();
  /** The latest strings that were read, by address and epoch. Keys and other interned strings are read again and again. */
  private readonly cachedPlaces = new Float64Array(2 * 2 ** CACHE_BITS);
  private readonly cachedTexts: string[] = new Array(2 ** CACHE_BITS).fill('');

  constructor(
    private readonly heap: Heap,
    private readonly clock: Epoch,
  ) {
    this.narrow = heap.defineArray('objects.Latin1', 'i32');
    this.wide = heap.defineArray('objects.Utf16', 'i32');
  }

  get types(): ArrayType[] {
    return [this.narrow, this.wide];
  }

  /** Whether what a slot holds is a string. */
  holds(raw: Ref): boolean {
    return isTinyString(raw) || this.heap.is(raw, this.narrow) || this.heap.is(raw, this.wide);
  }

  /** May collect. */
  encode(text: string | Uint8Array): Ref {
    return this.make(this.written.set(text));
  }

  /** May collect. */
  make(packed: Packed): Ref {
    const { tiny } = packed;
    if (tiny !== NULL) return tiny;
    const string = this.heap.allocArray(packed.narrow ? this.narrow : this.wide, packed.wordCount);
    packed.store(this.heap, string);
    return string;
  }

  decode(raw: Ref): string {
    return this.cached(raw) ?? this.decodeAnew(raw);
  }

  /** The text of what a slot holds, if that is a string which was read lately. It does not touch the heap. */
  cached(raw: Ref): string | undefined {
    const { cachedPlaces } = this;
    const entry = entryOf(raw);
    return cachedPlaces[2 * entry] === raw && cachedPlaces[2 * entry + 1] === this.clock.epoch
      ? this.cachedTexts[entry]
      : undefined;
  }

  /** The result is good until the next string is read. */
  unpack(raw: Ref, into = this.read): Packed {
    return (raw & 1) === 1
      ? into.setTiny(raw)
      : into.load(this.heap, raw, this.heap.typeIdAt(raw) === this.narrow.id);
  }

  /** Whether what a slot holds is this string, which is not a tiny one. */
  equals(raw: Ref, { narrow, wordCount, words }: Packed): boolean {
    const { heap } = this;
    if (!heap.is(raw, narrow ? this.narrow : this.wide) || heap.lengthAt(raw) !== wordCount) return false;
    for (let i = 0; i < wordCount; i++) if (heap.i32At(raw, i) !== words[i]) return false;
    return true;
  }

  /** Whether two strings are equal. */
  same(a: Ref, b: Ref): boolean {
    return a === b || ((a & 1) === 0 && this.equals(b, this.unpack(a)));
  }

  /** The bytes that a string takes beside its slot. */
  sizeOf(raw: Ref): number {
    return (raw & 1) === 1 ? 0 : 8 + 8 * Math.ceil(this.heap.lengthAt(raw) / 2);
  }

  private decodeAnew(raw: Ref): string {
    const text = this.unpack(raw).toString();
    if (text.length > MOST_CACHED_UNITS) return text;

    const entry = entryOf(raw);
    this.cachedPlaces[2 * entry] = raw;
    this.cachedPlaces[2 * entry + 1] = this.clock.epoch;
    this.cachedTexts[entry] = text;
    return text;
  }
}

function entryOf(raw: Ref): number {
  return Math.imul(raw, 0x9e3779b1) >>> (32 - CACHE_BITS);
}
