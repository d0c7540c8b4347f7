import type { Field } from '@tricolor/heap';
import type { StructLayout } from '../layouts/struct';
import type { Anchor } from './anchor';
import { ANCHOR, joinHandles } from './handle';

export type StructHandleClass = new (anchor: Anchor) => object;

class StructHandle {
  readonly #anchor: Anchor;

  constructor(anchor: Anchor) {
    this.#anchor = anchor;
  }

  get [ANCHOR](): Anchor | undefined {
    return #anchor in this ? this.#anchor : undefined;
  }

  /** Numbers in a heap of one thread get accessors of their own, which V8 can inline down to the load or the store. */
  static accessorsOf(layout: StructLayout, index: number): PropertyDescriptor & ThisType<StructHandle> {
    const { heap } = layout;
    const codec = layout.codecs[index];
    const field = layout.fields[index];
    if (layout.locks === null && codec.schema === 'i32') {
      return {
        get(): number {
          return heap.getI32(this.#anchor.ref, field as Field<'i32'>);
        },
        set(value): void {
          if (typeof value !== 'number' || (value | 0) !== value) codec.refuse(value);
          heap.setI32(this.#anchor.ref, field as Field<'i32'>, value);
        },
      };
    }
    if (layout.locks === null && codec.schema === 'f64') {
      return {
        get(): number {
          return heap.getF64(this.#anchor.ref, field as Field<'f64'>);
        },
        set(value): void {
          if (typeof value !== 'number') codec.refuse(value);
          heap.setF64(this.#anchor.ref, field as Field<'f64'>, value);
        },
      };
    }
    return {
      get(): unknown {
        return layout.get(this.#anchor, index);
      },
      set(value): void {
        layout.set(this.#anchor, index, value);
      },
    };
  }
}

joinHandles(StructHandle);

/** A class with a property for each field of a struct, and for the tag of a variant. */
export function structHandleClass(layout: StructLayout): StructHandleClass {
  const { definition, variant } = layout;
  const Handle = class extends StructHandle {};
  const define = (name: string, accessors: PropertyDescriptor): unknown =>
    Object.defineProperty(Handle.prototype, name, { ...accessors, configurable: true });
  if (variant !== undefined) define(variant.tag, { get: (): string => variant.value });
  definition.fieldNames.forEach((name, index) => {
    define(name, StructHandle.accessorsOf(layout, index));
  });
  joinHandles(Handle, StructHandle.prototype);
  return Handle;
}
