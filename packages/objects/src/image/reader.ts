import { viewOf } from '../values/leaves';
import type { Packed } from '../values/packed';
import { type Primitive, textToBigint } from '../values/primitives';
import { damaged, Tag } from './format';

const MAX_COUNT_BYTES = 5;

/** Reads the counts and values of an image's body or of one of its blocks, and trusts none of them. */
export class Reader {
  position = 0;
  private readonly view: DataView;

  /** `text` takes each string. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly text: Packed,
  ) {
    this.view = viewOf(bytes);
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  byte(): number {
    return this.bytes[this.take(1)];
  }

  count(): number {
    const first = this.byte();
    if (first < 0x80) return first;
    let n = first & 0x7f;
    for (let i = 1, weight = 0x80; i < MAX_COUNT_BYTES; i++, weight *= 0x80) {
      const byte = this.byte();
      n += (byte & 0x7f) * weight;
      if (byte < 0x80 && n < 2 ** 32) return n;
    }
    throw damaged('a count has more than 32 bits');
  }

  /** The length of a list. Each item takes a byte at least, so a false length cannot cause a huge allocation. */
  listLength(): number {
    const length = this.count();
    if (length > this.remaining) throw damaged(`a list of ${length} items runs past its end`);
    return length;
  }

  /** The number of the object that comes next, or -1 with nothing read if a primitive does. */
  object(): number {
    if (this.bytes[this.position] !== Tag.object) return -1;
    this.position++;
    return this.count();
  }

  /** What follows the tag of an integer or a double. */
  number(tag: number): number {
    if (tag === Tag.double) return this.view.getFloat64(this.take(8), true);
    const zigzag = this.count();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** What follows the tag of a string. */
  string(tag: number): Packed {
    const length = this.count();
    const isNarrow = tag !== Tag.utf16;
    const start = this.take(isNarrow ? length : 2 * length);
    const text = this.text.setBytes(this.bytes, this.view, start, length, isNarrow);
    // Each string has one packing, though an image may hold a narrow one in two bytes a unit.
    return isNarrow || this.hasWideUnit(start, length) ? text : text.set(text.toString());
  }

  skipString(tag: number): void {
    this.take(this.count() * (tag === Tag.utf16 ? 2 : 1));
  }

  primitive(tag = this.byte()): Primitive {
    switch (tag) {
      case Tag.null:
        return null;
      case Tag.undefined:
        return undefined;
      case Tag.false:
      case Tag.true:
        return tag === Tag.true;
      case Tag.integer:
      case Tag.double:
        return this.number(tag);
      case Tag.latin1:
      case Tag.utf16:
        return this.string(tag).toString();
      case Tag.bigint: {
        const digits = this.string(tag).toString();
        if (!/^-?[0-9a-f]+$/.test(digits)) throw damaged('a bigint is not in hexadecimal');
        return textToBigint(digits);
      }
      default:
        throw damaged(`a value has the unknown tag ${tag}`);
    }
  }

  private hasWideUnit(start: number, length: number): boolean {
    for (let i = 0; i < length; i++) if (this.bytes[start + 2 * i + 1] !== 0) return true;
    return false;
  }

  private take(count: number): number {
    const { position } = this;
    if (count > this.bytes.length - position) throw damaged('a value runs past its end');
    this.position = position + count;
    return position;
  }
}
