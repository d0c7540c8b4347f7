import type { FieldKind } from '@tricolor/heap';

/** A value that is read and written whole, and has no identity. `'any'` may also be any object. */
export type Leaf = 'i32' | 'u32' | 'f32' | 'f64' | 'bool' | 'string' | 'bigint' | 'bytes' | 'date' | 'any';

interface LeafRule {
  /** The kind of its slot, unless it is nullable. */
  readonly kind: FieldKind;
  admits(value: unknown): boolean;
}

const isNumber = (value: unknown): value is number => typeof value === 'number';

/** An `'f32'` slot holds the number's bits, a `'date'` slot the time, and a `'bytes'` slot a string of the bytes. */
export const LEAVES: Readonly<Record<Leaf, LeafRule>> = {
  i32: { kind: 'i32', admits: (value): boolean => isNumber(value) && (value | 0) === value },
  u32: { kind: 'i32', admits: (value): boolean => isNumber(value) && value >>> 0 === value },
  f32: { kind: 'i32', admits: isNumber },
  f64: { kind: 'f64', admits: isNumber },
  bool: { kind: 'i32', admits: (value): boolean => typeof value === 'boolean' },
  string: { kind: 'ref', admits: (value): boolean => typeof value === 'string' },
  bigint: { kind: 'ref', admits: (value): boolean => typeof value === 'bigint' },
  bytes: { kind: 'ref', admits: isBytes },
  date: { kind: 'f64', admits: (value): boolean => classOf(value) === 'Date' },
  any: { kind: 'ref', admits: (value): boolean => typeof value !== 'symbol' && typeof value !== 'function' },
};

export function isLeaf(schema: unknown): schema is Leaf {
  return typeof schema === 'string' && Object.hasOwn(LEAVES, schema);
}

/** This and `classOf` know the objects of other realms. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && classOf(value) === 'Uint8Array';
}

export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
