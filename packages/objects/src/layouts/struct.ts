import type { Field, Ref, StructType } from '@tricolor/heap';
import { Codec, type Raw } from '../codec';
import type { Definition } from '../definitions';
import { BaseHandle } from '../handle';
import { isPrimitive } from '../primitives';
import type { Runtime } from '../runtime';
import { nameOf } from '../schema';
import { type ItemVisitor, Layout } from './layout';

/** A struct is one heap struct. Each heap field is named with its schema too, so that the heap tells versions apart. */
export class StructLayout extends Layout {
  readonly type: StructType;
  readonly keys = null;
  private readonly codecs: Codec[];
  private readonly fields: Field[];
  private readonly Handle: new (
    layout: Layout,
    obj: Ref,
  ) => BaseHandle;

  constructor(runtime: Runtime, definition: Definition) {
    super(runtime, definition);
    const { fieldNames, values } = definition;
    const labels = fieldNames.map((name, index) => `${name}: ${nameOf(values[index])}`);
    this.codecs = fieldNames.map((name, index) => new Codec(runtime, values[index], `${this.name}.${name}`));
    this.type = this.heap.defineStruct(
      this.name,
      Object.fromEntries(labels.map((label, index) => [label, this.codecs[index].kind])),
    );
    this.fields = labels.map((label) => this.type.fields[label]);
    this.Handle = class extends BaseHandle {};
    fieldNames.forEach((name, index) => {
      Object.defineProperty(this.Handle.prototype, name, {
        get: this.getter(index),
        set: this.setter(index),
      });
    });
  }

  wrap(obj: Ref): BaseHandle {
    return new this.Handle(this, obj);
  }

  valuesAt(index: number): Codec {
    return this.codecs[index];
  }

  forEachItem(obj: Ref, visit: ItemVisitor): void {
    for (let index = 0; index < this.fields.length; index++) visit(0, this.load(obj, index), index);
  }

  put(handle: BaseHandle, _key: unknown, value: unknown, index: number): void {
    const raw = this.codecs[index].encode(value);
    this.store(this.handles.refOf(handle), index, raw);
  }

  /** Data with no plain object inside can have no sharing to keep, and skips the tables of a general import. */
  override copyIn(source: object): Ref {
    const { heap, codecs } = this;
    const values = this.form.valuesOf(source);
    for (const value of values)
      if (!isPrimitive(value) && !(value instanceof BaseHandle)) return super.copyIn(source);
    const slot = heap.push(this.allocate());
    try {
      for (let index = 0; index < codecs.length; index++) {
        const raw = codecs[index].encode(values[index]);
        this.store(heap.local(slot), index, raw);
      }
      return heap.local(slot);
    } finally {
      heap.pop();
    }
  }

  private load(obj: Ref, index: number): Raw {
    const { kind } = this.codecs[index];
    const field = this.fields[index];
    if (kind === 'ref') return this.heap.getRef(obj, field as Field<'ref'>);
    return kind === 'i32'
      ? this.heap.getI32(obj, field as Field<'i32'>)
      : this.heap.getF64(obj, field as Field<'f64'>);
  }

  private store(obj: Ref, index: number, raw: Raw): void {
    const { kind } = this.codecs[index];
    const field = this.fields[index];
    if (kind === 'ref') this.heap.setRef(obj, field as Field<'ref'>, raw as Ref);
    else if (kind === 'i32') this.heap.setI32(obj, field as Field<'i32'>, raw);
    else this.heap.setF64(obj, field as Field<'f64'>, raw);
  }

  /** Numbers get getters of their own, which V8 can inline down to the load. */
  private getter(index: number): (this: BaseHandle) => unknown {
    const { heap, handles } = this;
    const codec = this.codecs[index];
    const field = this.fields[index];
    if (codec.schema === 'i32') {
      return function (): number {
        return heap.getI32(handles.refOf(this), field as Field<'i32'>);
      };
    }
    if (codec.schema === 'f64') {
      return function (): number {
        return heap.getF64(handles.refOf(this), field as Field<'f64'>);
      };
    }
    const layout = this;
    return function (): unknown {
      return codec.decode(layout.load(handles.refOf(this), index));
    };
  }

  private setter(index: number): (this: BaseHandle, value: unknown) => void {
    const layout = this;
    return function (value): void {
      layout.put(this, undefined, value, index);
    };
  }
}
