import { NULL, type Ref } from '@tricolor/heap';
import type { Heap } from './heap';
import { charactersOf, tinyString } from './immediates';

const USUAL_WORDS = 2048;
/** Above this many words, one bulk copy or one call into the host beats a loop. */
export const BULK_WORDS = 24;
/** `String.fromCharCode` takes its units as arguments, of which an engine allows only so many. */
const UNITS_PER_CALL = 4096;
const WIDE_UNIT = /[\u0100-\uffff]/;

/** Node and Bun convert between strings and bytes several times faster than a loop can. */
const HostBuffer = (globalThis as { Buffer?: HostBufferClass }).Buffer;

interface HostBufferClass {
  from(buffer: ArrayBufferLike): HostBytes;
}

interface HostBytes {
  write(text: string, encoding: string): number;
  toString(encoding: string, start: number, end: number): string;
}

/** Views of one buffer. */
class Room {
  readonly words: Int32Array;
  readonly units: Uint16Array;
  readonly bytes: Uint8Array;
  readonly host: HostBytes | undefined;

  constructor(wordCount: number) {
    this.words = new Int32Array(wordCount);
    this.units = new Uint16Array(this.words.buffer);
    this.bytes = new Uint8Array(this.words.buffer);
    this.host = HostBuffer?.from(this.words.buffer);
  }
}

/**
 * One string, outside the heap, in the form that it has there. Its UTF-16 code units are packed into words, so lone
 * surrogates survive. A word holds four units if all are below 256, and else two, lowest first. One more unit, a 1,
 * ends the string. Each string has one packing, so equal strings have equal words.
 */
export class Packed {
  narrow = true;
  /** In code units. */
  length = 0;
  wordCount = 1;
  words: Int32Array;
  private room: Room;
  private readonly usual = new Room(USUAL_WORDS);
  /** By length, arrays to pass to `String.fromCharCode`. */
  private readonly unitLists: number[][] = [];

  constructor() {
    this.room = this.usual;
    this.words = this.usual.words;
  }

  /** Bytes are taken as a string with one unit for each. */
  set(text: string | Uint8Array): this {
    if (typeof text === 'string') return this.setString(text);
    this.begin(true, text.length).bytes.set(text);
    return this.end();
  }

  private setString(text: string): this {
    const { length } = text;
    if (length > 4 * BULK_WORDS && HostBuffer !== undefined) {
      const narrow = !WIDE_UNIT.test(text);
      this.begin(narrow, length).host?.write(text, narrow ? 'latin1' : 'utf16le');
      return this.end();
    }
    const { words } = this.begin(true, length);
    let seen = 0;
    let word = 0;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      seen |= unit;
      word |= unit << (i << 3);
      if ((i & 3) !== 3) continue;
      words[i >> 2] = word;
      word = 0;
    }
    words[length >> 2] = word | (1 << (length << 3));
    if (seen <= 0xff) return this;
    const { units } = this.begin(false, length);
    for (let i = 0; i < length; i++) units[i] = text.charCodeAt(i);
    return this.end();
  }

  /** Takes units of one byte each, or of two with the low byte first. `view` covers the same memory as `bytes`. */
  setBytes(bytes: Uint8Array, view: DataView, start: number, length: number, narrow = true): this {
    const room = this.begin(narrow, length);
    const { words, wordCount } = this;
    if (wordCount > BULK_WORDS || start + 4 * wordCount > bytes.length)
      room.bytes.set(bytes.subarray(start, start + this.byteLength));
    else for (let i = 0; i < wordCount; i++) words[i] = view.getInt32(start + 4 * i, true);
    return this.end();
  }

  setUnits(source: Uint16Array, length: number, narrow: boolean): this {
    const { bytes, units } = this.begin(narrow, length);
    if (length > 4 * BULK_WORDS) (narrow ? bytes : units).set(source.subarray(0, length));
    else if (narrow) for (let i = 0; i < length; i++) bytes[i] = source[i];
    else for (let i = 0; i < length; i++) units[i] = source[i];
    return this.end();
  }

  setTiny(raw: Ref): this {
    const word = charactersOf(raw);
    this.begin(true, (39 - Math.clz32(word)) >> 3).words[0] = word;
    return this.end();
  }

  /** Copies a string out of the heap. */
  load(heap: Heap, string: Ref, narrow: boolean): this {
    const last = heap.lengthAt(string) - 1;
    const endBit = 31 - Math.clz32(heap.i32At(string, last));
    const { words } = this.begin(narrow, narrow ? 4 * last + (endBit >> 3) : 2 * last + (endBit >> 4));
    if (last >= BULK_WORDS) heap.readArray(string, 0, words.subarray(0, last + 1));
    else for (let i = 0; i <= last; i++) words[i] = heap.i32At(string, i);
    return this;
  }

  /** Copies it into an array of `wordCount` words. */
  store(heap: Heap, string: Ref): void {
    const { words, wordCount } = this;
    if (wordCount > BULK_WORDS) heap.writeArray(string, 0, words.subarray(0, wordCount));
    else for (let i = 0; i < wordCount; i++) heap.putI32At(string, i, words[i]);
  }

  get byteLength(): number {
    return this.narrow ? this.length : 2 * this.length;
  }

  /** The units as bytes. The view is good until the next change. */
  get bytes(): Uint8Array {
    return this.room.bytes.subarray(0, this.byteLength);
  }

  /** The immediate for this string, or `NULL` if it has none. */
  get tiny(): Ref {
    const { length } = this;
    if (length > 4 || !this.narrow) return NULL;
    const used = length === 4 ? -1 : (1 << (length << 3)) - 1;
    const word = this.words[0] & used;
    // A byte that is 0 borrows, and so gains the high bit that a byte above 127 has already.
    return (((word - 0x01010101) | word) & 0x80808080 & used) === 0 ? tinyString(word) : NULL;
  }

  /** The same on every thread and in every heap, so it serves only where collisions are bounded. */
  get hash(): number {
    const { words, wordCount } = this;
    let state = wordCount;
    for (let i = 0; i < wordCount; i++) state = absorb(state, words[i]);
    return absorb(state, state >>> 16);
  }

  toString(): string {
    const { length, narrow } = this;
    const { bytes, units, host } = this.room;
    if (length <= BULK_WORDS) {
      this.unitLists[length] ??= Array.from({ length }, () => 0);
      const list = this.unitLists[length];
      if (narrow) for (let i = 0; i < length; i++) list[i] = bytes[i];
      else for (let i = 0; i < length; i++) list[i] = units[i];
      return String.fromCharCode.apply(null, list);
    }
    if (host !== undefined) return host.toString(narrow ? 'latin1' : 'utf16le', 0, this.byteLength);
    let text = '';
    for (let at = 0; at < length; at += UNITS_PER_CALL) {
      const piece = (narrow ? bytes : units).subarray(at, Math.min(length, at + UNITS_PER_CALL));
      text += Reflect.apply(String.fromCharCode, null, piece);
    }
    return text;
  }

  /** Makes room. That of a long string is given up for the next string that is much shorter. */
  private begin(narrow: boolean, length: number): Room {
    const wordCount = (length >>> (narrow ? 2 : 1)) + 1;
    this.narrow = narrow;
    this.length = length;
    this.wordCount = wordCount;
    if (wordCount > USUAL_WORDS || this.room !== this.usual) this.changeRoom();
    return this.room;
  }

  private changeRoom(): void {
    const { wordCount, words } = this;
    if (wordCount <= words.length && words.length <= Math.max(32 * USUAL_WORDS, 2 * wordCount)) return;
    this.room = wordCount <= USUAL_WORDS ? this.usual : new Room(wordCount + (wordCount >> 2));
    this.words = this.room.words;
  }

  /** Puts the closing unit after the others, with zeros above it. */
  private end(): this {
    const last = this.wordCount - 1;
    const endBit = 1 << (this.length << (this.narrow ? 3 : 4));
    this.words[last] = (this.words[last] & (endBit - 1)) | endBit;
    return this;
  }
}

/** One round of a hash. The multiplication carries low bits up, and the shift brings high bits down. */
export function absorb(state: number, word: number): number {
  const product = Math.imul(state ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
