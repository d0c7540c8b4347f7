import { type Field, OutOfBoundsError, type Ref, type StructType } from '@tricolor/heap';
import { Codec } from '../codec';
import type { Definition } from '../definitions';
import { describe } from '../describe';
import { BaseHandle } from '../handle';
import type { Runtime } from '../runtime';
import { Column } from './column';
import { type ItemVisitor, Layout } from './layout';

/** A vector is a length and one column. */
export class VectorLayout extends Layout {
  readonly type: StructType;
  readonly keys = null;
  readonly values: Codec;
  readonly column: Column;
  readonly length: Field<'i32'>;

  constructor(runtime: Runtime, definition: Definition) {
    super(runtime, definition);
    const type = this.heap.defineStruct(this.name, { first: 'ref', rest: 'ref', length: 'i32' });
    this.type = type;
    this.length = type.fields.length;
    this.values = new Codec(runtime, definition.values[0], `An element of ${this.name}`);
    this.column = new Column(runtime, this.values.kind, type.fields.first, type.fields.rest);
  }

  wrap(obj: Ref): BaseHandle {
    return new VectorHandle(this, obj);
  }

  valuesAt(): Codec {
    return this.values;
  }

  forEachItem(obj: Ref, visit: ItemVisitor): void {
    const length = this.heap.getI32(obj, this.length);
    for (let index = 0; index < length; index++) visit(0, this.column.get(obj, index), index);
  }

  put(handle: BaseHandle, _key: unknown, value: unknown): void {
    (handle as VectorHandle).push(value);
  }
}

class VectorHandle extends BaseHandle<VectorLayout> {
  get length(): number {
    const { heap, handles, length } = this.$layout;
    return heap.getI32(handles.refOf(this), length);
  }

  get(index: number): unknown {
    const { values, column } = this.$layout;
    return values.decode(column.get(this.$having(index), index));
  }

  set(index: number, value: unknown): void {
    const { values, column } = this.$layout;
    const raw = values.encode(value);
    column.set(this.$having(index), index, raw);
  }

  push(value: unknown): void {
    const { heap, handles, values, column, length } = this.$layout;
    const raw = values.encode(value);
    const slot = values.hold(raw);
    try {
      const index = this.length;
      column.reserve(this, index);
      const vector = handles.refOf(this);
      column.set(vector, index, values.held(slot, raw));
      heap.setI32(vector, length, index + 1);
    } finally {
      heap.pop();
    }
  }

  pop(): unknown {
    const { heap, handles, column, length } = this.$layout;
    const index = this.length - 1;
    if (index < 0) return undefined;
    const last = this.get(index);
    column.set(handles.refOf(this), index, 0);
    heap.setI32(handles.refOf(this), length, index);
    return last;
  }

  clear(): void {
    const { heap, handles, column, length } = this.$layout;
    heap.setI32(handles.refOf(this), length, 0);
    column.clear(handles.refOf(this));
  }

  forEach(visit: (value: unknown, index: number) => void): void {
    for (let index = 0; index < this.length; index++)
      this.$layout.handles.scoped(() => visit(this.get(index), index));
  }

  *[Symbol.iterator](): IterableIterator<unknown> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  /** The vector, if it has this index. */
  private $having(index: number): Ref {
    const { length } = this;
    if (typeof index !== 'number' || index >>> 0 !== index || index >= length) {
      throw new OutOfBoundsError(
        `Index ${describe(index)} is outside a ${this.$layout.name} of length ${length}.`,
      );
    }
    return this.$layout.handles.refOf(this);
  }
}
