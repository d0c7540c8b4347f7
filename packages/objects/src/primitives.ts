import {
  type Heap,
  type HeapType,
  isRef,
  NULL,
  type Ref,
  type StructType,
  tagInt,
  untagInt,
} from '@tricolor/heap';
import { Strings } from './strings';

export type Primitive = null | undefined | boolean | number | bigint | string;

/** The three lowest immediates stand for these, and the integers that they displace are boxed. */
const CONSTANTS: readonly Primitive[] = [undefined, false, true];
const FIRST_CONSTANT = -(2 ** 30);
const MIN_IMMEDIATE = FIRST_CONSTANT + CONSTANTS.length;
const MAX_IMMEDIATE = 2 ** 30 - 1;

export function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/** Equality as a `Map` has it: `NaN` equals itself, and 0 equals -0. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** Hexadecimal, because engines convert that in linear time. */
export function bigintToText(value: bigint): string {
  return value.toString(16);
}

export function textToBigint(text: string): bigint {
  return text.startsWith('-') ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
}

/** JavaScript's primitives in a `ref` slot: `NULL`, an immediate, a string or a box. */
export class Primitives {
  readonly strings: Strings;
  private readonly number: StructType<{ value: 'f64' }>;
  private readonly bigint: StructType<{ digits: 'ref' }>;

  constructor(private readonly heap: Heap) {
    this.strings = new Strings(heap);
    this.number = heap.defineStruct('objects.Number', { value: 'f64' });
    this.bigint = heap.defineStruct('objects.BigInt', { digits: 'ref' }, { acyclic: true });
  }

  /** Whether what a slot holds is a primitive. */
  holds(raw: Ref): boolean {
    return !isRef(raw) || this.isBox(this.heap.typeOf(raw));
  }

  /** May collect. */
  encode(value: Primitive): Ref {
    if (typeof value === 'string') return this.strings.make(value);
    if (value === null) return NULL;
    if (typeof value === 'number') return this.encodeNumber(value);
    if (typeof value === 'bigint') return this.encodeBigint(value);
    return tagInt(FIRST_CONSTANT + CONSTANTS.indexOf(value));
  }

  decode(raw: Ref): Primitive {
    const { heap } = this;
    if (raw === NULL) return null;
    if (!isRef(raw)) {
      const n = untagInt(raw);
      return n >= MIN_IMMEDIATE ? n : CONSTANTS[n - FIRST_CONSTANT];
    }
    const type = heap.typeOf(raw);
    if (type === this.number) return heap.getF64(raw, this.number.fields.value);
    if (type === this.bigint)
      return textToBigint(this.strings.read(heap.getRef(raw, this.bigint.fields.digits)));
    return this.strings.read(raw);
  }

  private isBox(type: HeapType): boolean {
    return this.strings.isString(type) || type === this.number || type === this.bigint;
  }

  private encodeNumber(value: number): Ref {
    if (Object.is(value | 0, value) && value >= MIN_IMMEDIATE && value <= MAX_IMMEDIATE) return tagInt(value);
    const box = this.heap.alloc(this.number);
    this.heap.setF64(box, this.number.fields.value, value);
    return box;
  }

  private encodeBigint(value: bigint): Ref {
    const { heap } = this;
    const digits = heap.push(this.strings.make(bigintToText(value)));
    try {
      const box = heap.alloc(this.bigint);
      heap.setRef(box, this.bigint.fields.digits, heap.local(digits));
      return box;
    } finally {
      heap.pop();
    }
  }
}
