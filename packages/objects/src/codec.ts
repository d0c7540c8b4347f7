import { type FieldKind, isRef, NULL, type Ref, TypeMismatchError } from '@tricolor/heap';
import { describe } from './describe';
import { BaseHandle } from './handle';
import type { Layout } from './layouts/layout';
import { dynamicSchemaOf } from './plain/forms';
import { isPrimitive, type Primitive, sameValueZero } from './primitives';
import type { Runtime } from './runtime';
import { admits, coreOf, type Leaf, nameOf, type ObjectSchema, type Schema } from './schema';

/** What a slot holds: a `Ref`, an integer or a double, by the kind of its codec. */
export type Raw = number;

/** Converts between the program's values and what one field, or the keys or values of one collection, hold. */
export class Codec {
  readonly kind: FieldKind;
  /** Whether the slot can hold an object. */
  readonly takesObjects: boolean;
  private readonly core: Leaf | ObjectSchema;
  /** Found at first use, because a recursive schema's codecs are made before its layouts. */
  private layout: Layout | null = null;

  /** `place` names the slot in errors. A `boxed` slot is a `ref` whatever its schema. */
  constructor(
    private readonly runtime: Runtime,
    readonly schema: Schema,
    private readonly place: string,
    boxed = false,
  ) {
    this.core = coreOf(schema);
    this.takesObjects = typeof this.core !== 'string' || this.core === 'any';
    const scalar = schema === 'f64' ? 'f64' : schema === 'i32' || schema === 'bool' ? 'i32' : 'ref';
    this.kind = boxed ? 'ref' : scalar;
  }

  /** May collect, and may run the program's getters. */
  encode(value: unknown): Raw {
    if (!isPrimitive(value)) return this.encodeObject(value as object);
    if (!admits(this.schema, value)) this.refuse(value);
    if (this.kind === 'ref') return this.runtime.primitives.encode(value as Primitive);
    return typeof value === 'number' ? value : Number(value);
  }

  /** A primitive, or a new handle. */
  decode(raw: Raw): unknown {
    const layout = this.layoutIn(raw);
    return layout === null ? this.primitiveIn(raw) : layout.wrap(raw as Ref);
  }

  /** The layout of the object in a slot, or `null` for a primitive. */
  layoutIn(raw: Raw): Layout | null {
    if (!this.takesObjects || !isRef(raw)) return null;
    if (this.core !== 'any') return this.fixedLayout();
    return this.runtime.primitives.holds(raw as Ref) ? null : this.runtime.layoutAt(raw as Ref);
  }

  primitiveIn(raw: Raw): Primitive {
    if (this.kind === 'ref') return this.runtime.primitives.decode(raw as Ref);
    return this.core === 'bool' ? raw !== 0 : raw;
  }

  /** The layout that plain data gets in this slot. */
  layoutFor(source: object): Layout {
    if (!this.takesObjects) this.refuse(source);
    const layout =
      this.core === 'any'
        ? this.runtime.layoutOf(dynamicSchemaOf(source) ?? this.refuse(source))
        : this.fixedLayout();
    return layout.form.matches(source) ? layout : this.refuse(source);
  }

  /** Throws unless `key` can be looked up. Plain data cannot: its copy would equal no other key. */
  checkKey(key: unknown): void {
    if (isPrimitive(key)) {
      if (!admits(this.schema, key)) this.refuse(key);
    } else if (key instanceof BaseHandle || !this.takesObjects) {
      this.encodeObject(key as object);
    } else {
      throw new TypeMismatchError(
        `${this.place} compares by identity, so pass a handle, not ${describe(key)}.`,
      );
    }
  }

  /** Whether a slot holds a key that `checkKey` has passed. */
  equals(raw: Raw, key: unknown): boolean {
    const { primitives, handles } = this.runtime;
    if (typeof key === 'string') return isRef(raw) && primitives.strings.equals(raw as Ref, key);
    if (!isPrimitive(key)) return raw === handles.refOf(key as BaseHandle);
    return (this.kind !== 'ref' || primitives.holds(raw as Ref)) && sameValueZero(this.primitiveIn(raw), key);
  }

  /** Puts an encoded value on the shadow stack, if it needs that to survive a collection. Pop one slot afterwards. */
  hold(raw: Raw): number {
    return this.runtime.heap.push(this.kind === 'ref' ? (raw as Ref) : NULL);
  }

  /** What `hold` was given, as it is now. */
  held(slot: number, raw: Raw): Raw {
    return this.kind === 'ref' ? this.runtime.heap.local(slot) : raw;
  }

  refuse(value: unknown): never {
    const expected = this.core === 'any' ? 'a primitive, a handle or plain data' : nameOf(this.schema);
    throw new TypeMismatchError(`${this.place} must be ${expected}, not ${describe(value)}.`);
  }

  private encodeObject(value: object): Ref {
    if (!(value instanceof BaseHandle)) return this.layoutFor(value).copyIn(value);
    const { handles } = this.runtime;
    handles.own(value);
    if (!this.takesObjects || (this.core !== 'any' && value.$layout !== this.fixedLayout()))
      this.refuse(value);
    return handles.refOf(value);
  }

  private fixedLayout(): Layout {
    this.layout ??= this.runtime.layoutOf(this.core as ObjectSchema);
    return this.layout;
  }
}
