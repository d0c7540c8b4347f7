import { type FieldKind, NULL, type Ref, TypeMismatchError } from '@tricolor/heap';
import { describe } from './describe';
import type { ItemSink, ItemStack } from './graph/item-stack';
import type { Anchor } from './handles/anchor';
import { anchorIn } from './handles/handle';
import type { Layout } from './layouts/layout';
import { dynamicSchemaOf } from './plain/forms';
import type { Runtime } from './runtime';
import {
  admits,
  coreOf,
  isOptional,
  nameOf,
  type ObjectSchema,
  type Schema,
  takes,
  type UnionSchema,
} from './schema';
import { FALSE, TRUE, UNBOXED } from './values/immediates';
import { LEAVES, type Leaf } from './values/leaves';
import { isPrimitive, type Primitive } from './values/primitives';

/** What a slot holds: a `Ref`, an integer or a double, by the kind of its codec. */
export type Raw = number;

/** A leaf's value as images and hash tables see it: a date is its time, and an `'f32'` is rounded. */
export type Stored = Primitive | Uint8Array;

/** Converts between the program's values and what one field, or the keys or values of one collection, hold. */
export class Codec {
  readonly kind: FieldKind;
  /** Whether the slot can hold an object. */
  readonly takesObjects: boolean;
  /** The leaf without its `nullable`, or `null` for a slot of objects. */
  readonly leaf: Leaf | null;
  private readonly core: Leaf | ObjectSchema;
  private readonly takesNull: boolean;
  private readonly admitsLeaf: (value: unknown) => boolean;
  /** That of a slot with one schema. It is found at first use, because a recursive schema's codecs are made before its layouts. */
  private layout: Layout | null = null;

  /** `place` names the slot in errors. A `boxed` slot is a `ref` whatever its schema. */
  constructor(
    private readonly runtime: Runtime,
    readonly schema: Schema,
    private readonly place: string,
    boxed = false,
  ) {
    this.core = coreOf(schema);
    this.leaf = typeof this.core === 'string' ? this.core : null;
    this.takesObjects = this.leaf === null || this.leaf === 'any';
    this.takesNull = isOptional(schema);
    this.admitsLeaf = this.leaf === null ? (): boolean => false : LEAVES[this.leaf].admits;
    this.kind = typeof schema === 'string' && !boxed ? LEAVES[schema].kind : 'ref';
  }

  /** May collect, and may run the program's getters. */
  encode(value: unknown): Raw {
    if (typeof value !== 'number' || this.kind === 'ref') return this.encodeOther(value);
    return this.schema === 'f64' || (this.schema === 'i32' && (value | 0) === value)
      ? value
      : this.encodeOther(value);
  }

  private encodeOther(value: unknown): Raw {
    if (this.kind !== 'ref') return this.toScalar(this.lower(value) as number);
    if (this.isObject(value)) return this.encodeObject(value);
    const stored = this.lower(value);
    const { primitives } = this.runtime;
    return isPrimitive(stored)
      ? primitives.encode(stored as Primitive)
      : primitives.strings.encode(stored as Uint8Array);
  }

  /** A leaf's value, or a new handle. */
  decode(raw: Raw): unknown {
    if (raw !== NULL && this.layout !== null) return this.layout.wrap(raw as Ref);
    return this.leaf === 'any' ? this.runtime.decode(raw as Ref) : this.decodeOther(raw);
  }

  /** Whether this slot takes a value as a handle or as plain data, if at all. */
  isObject(value: unknown): value is object {
    return this.takesObjects && !isPrimitive(value);
  }

  isPlainData(value: unknown): value is object {
    return this.isObject(value) && anchorIn(value) === null;
  }

  /** Whether a value could be what this slot holds, and so can be looked for. */
  isKey(value: unknown): boolean {
    if (!this.isObject(value)) return admits(this.schema, value);
    const anchor = anchorIn(value);
    return anchor !== null && takes(this.core, anchor.layout.definition.schema);
  }

  /** Checks a value that is no object to this slot. */
  lower(value: unknown): Stored {
    if (value === null && this.takesNull) return null;
    if (!this.admitsLeaf(value)) this.refuse(value);
    if (this.leaf === 'date') return Date.prototype.getTime.call(value);
    return this.leaf === 'f32' ? Math.fround(value as number) : (value as Stored);
  }

  /** What a slot holds that is known to hold no object. Bytes come as a string. */
  storedIn(raw: Raw): Primitive {
    if (this.kind === 'ref') return this.runtime.primitives.decode(raw as Ref);
    if (this.leaf === 'bool') return raw !== 0;
    return this.leaf === 'u32' ? raw >>> 0 : this.leaf === 'f32' ? this.runtime.bits.toFloat(raw) : raw;
  }

  /** Pushes a value, as `encode` would take it. May collect, and may run the program's getters. */
  push(items: ItemStack, value: unknown): void {
    if (this.isObject(value)) items.push(this.encodeObject(value));
    else items.pushStored(this.lower(value));
  }

  /** What a slot is to hold for an item. For a `ref` slot, the item must have been boxed. */
  take(items: ItemStack, index: number): Raw {
    return this.kind === 'ref' ? items.raw(index) : this.toScalar(items.number(index));
  }

  /** Gives what a slot holds as an item. */
  spill(sink: ItemSink, raw: Raw): void {
    if (this.kind === 'ref') sink.push(raw as Ref);
    else if (this.leaf === 'bool') sink.push(raw === 0 ? FALSE : TRUE);
    else sink.pushNumber(this.storedIn(raw) as number);
  }

  /** The program's value for an item that is no object. */
  decodeItem(raw: Ref, number: number): unknown {
    const { primitives } = this.runtime;
    if (this.leaf === 'bytes' && raw !== NULL) return primitives.strings.unpack(raw).bytes.slice();
    return this.raise(raw === UNBOXED ? number : primitives.decode(raw));
  }

  /** The layout that plain data gets in this slot. */
  layoutFor(source: object): Layout {
    const { core, runtime } = this;
    if (core === 'any') return runtime.layoutOf(dynamicSchemaOf(source) ?? this.refuse(source));
    const layout = (core as ObjectSchema).kind === 'union' ? this.variantFor(source) : this.fixedLayout();
    return layout.form.matches(source) ? layout : this.refuse(source);
  }

  /** The anchor of an object key. Plain data cannot be one: its copy would equal no other key. */
  anchorOfKey(key: object): Anchor {
    if (anchorIn(key) !== null) return this.anchorOf(key);
    throw new TypeMismatchError(
      `${this.place} compares by identity, so pass a handle, not ${describe(key)}.`,
    );
  }

  /** For a weak map, whose keys must be objects even where its schema is `'any'`. */
  checkWeakKey(key: unknown): object {
    if (!isPrimitive(key)) return key as object;
    throw new TypeMismatchError(`${this.place} must be a handle, not ${describe(key)}.`);
  }

  /** Puts an encoded value on the shadow stack, if it needs that to survive a collection. Pop one slot afterwards. */
  hold(raw: Raw): number {
    return this.runtime.heap.push(this.kind === 'ref' ? (raw as Ref) : NULL);
  }

  /** What `hold` was given, as it is now. */
  held(slot: number, raw: Raw): Raw {
    return this.kind === 'ref' ? this.runtime.heap.localAt(slot) : raw;
  }

  refuse(value: unknown): never {
    const expected = this.core === 'any' ? 'a primitive, a handle or plain data' : nameOf(this.schema);
    throw new TypeMismatchError(`${this.place} must be ${expected}, not ${describe(value)}.`);
  }

  private decodeOther(raw: Raw): unknown {
    if (this.kind !== 'ref') return this.raise(this.storedIn(raw));
    if (this.leaf !== null) return this.decodeItem(raw as Ref, 0);
    if ((this.core as ObjectSchema).kind !== 'union') this.fixedLayout();
    return this.runtime.decode(raw as Ref);
  }

  private raise(stored: Primitive): unknown {
    return this.leaf === 'date' && stored !== null ? new Date(stored as number) : stored;
  }

  /** A boolean counts as 0 or 1. */
  private toScalar(stored: number): Raw {
    if (this.kind === 'f64') return stored;
    return this.leaf === 'f32' ? this.runtime.bits.ofFloat(stored) : stored | 0;
  }

  private encodeObject(value: object): Ref {
    return anchorIn(value) === null ? this.layoutFor(value).copyIn(value) : this.anchorOf(value).ref;
  }

  private anchorOf(handle: object): Anchor {
    const anchor = this.runtime.handles.own(handle);
    const { layout } = anchor;
    return layout === this.layout || takes(this.core, layout.definition.schema)
      ? anchor
      : this.refuse(handle);
  }

  private variantFor(source: object): Layout {
    const { name, tag, variants } = this.core as UnionSchema;
    const value: unknown = Reflect.get(source, tag);
    if (typeof value === 'string' && Object.hasOwn(variants, value))
      return this.runtime.layoutNamed(`${name}.${value}`);
    const choices = Object.keys(variants).map(describe).join(', ');
    throw new TypeMismatchError(`The ${tag} of a ${name} must be one of ${choices}, not ${describe(value)}.`);
  }

  private fixedLayout(): Layout {
    this.layout ??= this.runtime.layoutOf(this.core as ObjectSchema);
    return this.layout;
  }
}
