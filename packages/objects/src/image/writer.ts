import { bigintToText, type Primitive } from '../primitives';
import { CHECKSUM_BYTES, HEADER_BYTES, ImageError, MAX_IMAGE_BYTES, seal, Tag, viewOf } from './format';

const WIDE_UNIT = /[\u0100-\uffff]/;

/** Writes the counts and values of an image. */
export class Writer {
  private bytes = new Uint8Array(1024);
  private view = viewOf(this.bytes);
  private end = HEADER_BYTES;

  count(n: number): void {
    let rest = n;
    for (; rest >= 0x80; rest >>>= 7) this.byte(rest | 0x80);
    this.byte(rest);
  }

  object(number: number): void {
    this.byte(Tag.object);
    this.count(number);
  }

  primitive(value: Primitive): void {
    if (typeof value === 'string') {
      const narrow = !WIDE_UNIT.test(value);
      this.byte(narrow ? Tag.latin1 : Tag.utf16);
      this.units(value, narrow ? 1 : 2);
    } else if (typeof value === 'bigint') {
      this.byte(Tag.bigint);
      this.units(bigintToText(value), 1);
    } else if (typeof value === 'number') {
      this.number(value);
    } else {
      this.byte(Tag[`${value}`]);
    }
  }

  finish(): Uint8Array {
    this.claim(CHECKSUM_BYTES);
    return seal(this.bytes.slice(0, this.end));
  }

  private number(value: number): void {
    if (Object.is(value | 0, value)) {
      this.byte(Tag.integer);
      this.count(((value << 1) ^ (value >> 31)) >>> 0);
    } else {
      this.byte(Tag.double);
      const at = this.claim(8);
      this.view.setFloat64(at, value, true);
    }
  }

  private units(text: string, unitBytes: number): void {
    this.count(text.length);
    const at = this.claim(text.length * unitBytes);
    for (let i = 0; i < text.length; i++) {
      if (unitBytes === 1) this.bytes[at + i] = text.charCodeAt(i);
      else this.view.setUint16(at + 2 * i, text.charCodeAt(i), true);
    }
  }

  private byte(value: number): void {
    const at = this.claim(1);
    this.bytes[at] = value;
  }

  /** Returns where the claimed bytes start. It may replace `bytes` and `view`. */
  private claim(count: number): number {
    const start = this.end;
    this.end += count;
    if (this.end > this.bytes.length) {
      if (this.end > MAX_IMAGE_BYTES) throw new ImageError('The image would exceed 2 GiB. Save it in parts.');
      const larger = new Uint8Array(Math.min(this.end * 2, MAX_IMAGE_BYTES));
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = viewOf(larger);
    }
    return start;
  }
}
