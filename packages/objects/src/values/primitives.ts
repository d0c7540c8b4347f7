import { type HeapType, NULL, type Ref, type StructType } from '@tricolor/heap';
import type { Heap } from './heap';
import { FALSE, fitsImmediate, immediate, isInteger, isTinyString, TRUE, UNDEFINED } from './immediates';
import { type Epoch, Strings } from './strings';

const BOX_BYTES = 16;

export type Primitive = null | undefined | boolean | number | bigint | string;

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

/** What a slot holds for `null`, `undefined` or a boolean. */
function constantOf(value: unknown): Ref {
  return value === null ? NULL : value === undefined ? UNDEFINED : value ? TRUE : FALSE;
}

/** JavaScript's primitives in a `ref` slot: `NULL`, an immediate, a string or a box. */
export class Primitives {
  readonly strings: Strings;
  private readonly number: StructType<{ value: 'f64' }>;
  private readonly bigint: StructType<{ digits: 'ref' }>;

  constructor(
    private readonly heap: Heap,
    clock: Epoch,
  ) {
    this.strings = new Strings(heap, clock);
    this.number = heap.defineStruct('objects.Number', { value: 'f64' });
    this.bigint = heap.defineStruct('objects.BigInt', { digits: 'ref' }, { acyclic: true });
  }

  /** The types whose objects stand for primitives. */
  get types(): HeapType[] {
    return [...this.strings.types, this.number, this.bigint];
  }

  /** May collect. */
  encode(value: Primitive): Ref {
    if (typeof value === 'string') return this.strings.encode(value);
    if (typeof value === 'number') return this.encodeNumber(value);
    return typeof value === 'bigint' ? this.encodeBigint(value) : constantOf(value);
  }

  /** May collect. */
  encodeNumber(value: number): Ref {
    if (fitsImmediate(value)) return immediate(value);
    const box = this.heap.alloc(this.number);
    this.heap.setF64(box, this.number.fields.value, value);
    return box;
  }

  decode(raw: Ref): Primitive {
    const { heap, strings } = this;
    if ((raw & 1) === 1) {
      if (isInteger(raw)) return raw >> 1;
      return isTinyString(raw) ? strings.decode(raw) : raw === UNDEFINED ? undefined : raw === TRUE;
    }
    if (raw === NULL) return null;
    const id = heap.typeIdAt(raw);
    if (id === this.number.id) return heap.getF64(raw, this.number.fields.value);
    if (id !== this.bigint.id) return strings.decode(raw);
    return textToBigint(strings.decode(heap.getRef(raw, this.bigint.fields.digits)));
  }

  /** The bytes that a primitive takes beside its slot. */
  sizeOf(raw: Ref): number {
    const { heap, strings, bigint } = this;
    if (strings.holds(raw)) return strings.sizeOf(raw);
    if (heap.is(raw, bigint)) return BOX_BYTES + strings.sizeOf(heap.getRef(raw, bigint.fields.digits));
    return heap.is(raw, this.number) ? BOX_BYTES : 0;
  }

  private encodeBigint(value: bigint): Ref {
    const { heap } = this;
    const digits = heap.push(this.strings.encode(bigintToText(value)));
    try {
      const box = heap.alloc(this.bigint);
      heap.setRef(box, this.bigint.fields.digits, heap.localAt(digits));
      return box;
    } finally {
      heap.pop();
    }
  }
}
