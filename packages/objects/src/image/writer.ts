import { viewOf } from '../values/leaves';
import { BULK_WORDS, type Packed } from '../values/packed';
import { crc32 } from './checksum';
import { header, Tag, WORD_BYTES } from './format';

const FIRST_BYTES = 1024;
/** Room for a tag and two counts, or a tag and a double. */
const TOKEN_BYTES = 16;

/** Writes the counts and values of an image, and frames them in blocks. Each value starts with a call of `tag`. */
export class Writer {
  private bytes = new Uint8Array(FIRST_BYTES);
  private view = viewOf(this.bytes);
  private end: number;
  /** Where the length of the open block goes. */
  private blockStart: number;
  private checksum = 0;

  constructor() {
    const start = header();
    this.bytes.set(start);
    this.blockStart = start.length;
    this.end = start.length + WORD_BYTES;
  }

  get length(): number {
    return this.end;
  }

  tag(tag: number): void {
    if (this.end + TOKEN_BYTES > this.bytes.length) this.grow(0);
    this.bytes[this.end++] = tag;
  }

  count(n: number): void {
    const { bytes } = this;
    let { end } = this;
    let rest = n;
    for (; rest >= 0x80; rest >>>= 7) bytes[end++] = rest | 0x80;
    bytes[end] = rest;
    this.end = end + 1;
  }

  number(value: number): void {
    if ((value | 0) === value && !Object.is(value, -0)) {
      this.tag(Tag.integer);
      this.count(((value << 1) ^ (value >> 31)) >>> 0);
    } else {
      this.tag(Tag.double);
      this.view.setFloat64(this.end, value, true);
      this.end += 8;
    }
  }

  string(text: Packed, tag: number = text.narrow ? Tag.latin1 : Tag.utf16): void {
    const { words, wordCount, byteLength } = text;
    this.tag(tag);
    this.count(text.length);
    if (this.end + byteLength + TOKEN_BYTES > this.bytes.length) this.grow(byteLength);
    const { view, end } = this;
    if (wordCount > BULK_WORDS) this.bytes.set(text.bytes, end);
    else for (let i = 0; i < wordCount; i++) view.setInt32(end + 4 * i, words[i], true);
    this.end = end + byteLength;
  }

  /** Ends the block, and returns all bytes since the last call. With `isLast`, the empty block that ends an image follows. */
  take(isLast: boolean): Uint8Array {
    this.grow(0);
    const isEmpty = this.end === this.blockStart + WORD_BYTES;
    if (!isEmpty) this.seal(0);
    if (isLast) this.seal(isEmpty ? 0 : this.blockStart);
    const taken = this.bytes.slice(0, this.blockStart);
    this.blockStart = 0;
    this.end = WORD_BYTES;
    return taken;
  }

  /** Closes the open block, and opens the next. The checksum has covered what precedes `unchecked`. */
  private seal(unchecked: number): void {
    const { view, end, blockStart } = this;
    view.setUint32(blockStart, end - blockStart - WORD_BYTES, true);
    this.checksum = crc32(this.bytes.subarray(unchecked, end), this.checksum);
    view.setUint32(end, this.checksum, true);
    this.blockStart = end + WORD_BYTES;
    this.end = this.blockStart + WORD_BYTES;
  }

  /** Makes room for so many bytes and a token. */
  private grow(count: number): void {
    const needed = this.end + count + TOKEN_BYTES;
    if (needed <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(needed, 2 * this.bytes.length));
    larger.set(this.bytes.subarray(0, this.end));
    this.bytes = larger;
    this.view = viewOf(larger);
  }
}
