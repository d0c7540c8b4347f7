import { type Primitive, textToBigint } from '../primitives';
import { UNITS_PER_CALL } from '../strings';
import { damaged, Tag, viewOf } from './format';

const MAX_COUNT_BYTES = 5;

/** Reads the counts and values of an image's body, and trusts none of them. */
export class Reader {
  position = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  count(): number {
    let n = 0;
    for (let i = 0, weight = 1; i < MAX_COUNT_BYTES; i++, weight *= 0x80) {
      const byte = this.bytes[this.take(1)];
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

  primitive(): Primitive {
    const tag = this.bytes[this.take(1)];
    switch (tag) {
      case Tag.null:
        return null;
      case Tag.undefined:
        return undefined;
      case Tag.false:
      case Tag.true:
        return tag === Tag.true;
      case Tag.integer: {
        const zigzag = this.count();
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
      case Tag.double:
        return this.view.getFloat64(this.take(8), true);
      case Tag.latin1:
      case Tag.utf16:
        return this.text(tag === Tag.latin1 ? 1 : 2);
      case Tag.bigint: {
        const digits = this.text(1);
        if (!/^-?[0-9a-f]+$/.test(digits)) throw damaged('a bigint is not in hexadecimal');
        return textToBigint(digits);
      }
      default:
        throw damaged(`a value has the unknown tag ${tag}`);
    }
  }

  private text(unitBytes: number): string {
    const length = this.count();
    const at = this.take(length * unitBytes);
    const units: number[] = [];
    let text = '';
    for (let i = 0; i < length; i++) {
      units.push(unitBytes === 1 ? this.bytes[at + i] : this.view.getUint16(at + 2 * i, true));
      if (units.length === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
    }
    return text + String.fromCharCode(...units);
  }

  private take(count: number): number {
    if (count > this.remaining) throw damaged('a value runs past its end');
    this.position += count;
    return this.position - count;
  }
}
