import { NULL, type Ref, type StructType, TypeMismatchError } from '@tricolor/heap';
import { Codec } from '../codec';
import type { Definition } from '../definitions';
import { describe } from '../describe';
import { BaseHandle } from '../handle';
import { isPrimitive } from '../primitives';
import type { Runtime } from '../runtime';
import type { Schema } from '../schema';
import { Column } from './column';
import { HashIndex, INDEX_FIELDS, NONE } from './hash-index';
import { type ItemVisitor, Layout } from './layout';

const FIELDS = { ...INDEX_FIELDS, entries: 'ref', moreEntries: 'ref', swept: 'i32' } as const;
/** An insertion adds at most one row, so a sweep at this pace gains on it. */
const ROWS_PER_SWEEP = 4;

/** A weak map is an index and a column of ephemerons. Insertions free the rows of those that have cleared. */
export class WeakMapLayout extends Layout {
  readonly type: StructType<typeof FIELDS>;
  readonly keys: Codec;
  readonly values: Codec;
  readonly index: HashIndex;
  readonly entries: Column;

  constructor(runtime: Runtime, definition: Definition) {
    super(runtime, definition);
    this.type = this.heap.defineStruct(this.name, FIELDS);
    this.keys = new Codec(runtime, definition.key as Schema, `A key of ${this.name}`);
    this.values = new Codec(runtime, definition.values[0], `A value of ${this.name}`, true);
    this.index = new HashIndex(runtime, this.type.fields);
    this.entries = new Column(runtime, 'ref', this.type.fields.entries, this.type.fields.moreEntries);
  }

  override allocate(): Ref {
    return this.index.initialise(super.allocate());
  }

  wrap(obj: Ref): BaseHandle {
    return new WeakMapHandle(this, obj);
  }

  valuesAt(): Codec {
    return this.values;
  }

  forEachItem(map: Ref, visit: ItemVisitor): void {
    for (let row = 0, rows = this.index.rows(map); row < rows; row++) {
      const key = this.index.inUse(map, row) ? this.keyAt(map, row) : NULL;
      if (key !== NULL) visit(key, this.valueAt(map, row), row);
    }
  }

  put(handle: BaseHandle, key: unknown, value: unknown): void {
    const { heap, handles, index, entries } = this;
    this.checkKey(key);
    const raw = this.values.encode(value) as Ref;
    const slot = heap.push(heap.ephemeron(handles.refOf(key), raw));
    try {
      let row = this.rowOf(handles.refOf(handle), key);
      if (row === NONE) {
        this.sweep(handles.refOf(handle));
        row = index.vacantRow(handles.refOf(handle));
        index.reserve(handle, row);
        entries.reserve(handle, row);
        const map = handles.refOf(handle);
        index.add(map, row, index.hash(map, key));
      }
      entries.set(handles.refOf(handle), row, heap.local(slot));
    } finally {
      heap.pop();
    }
  }

  rowOf(map: Ref, key: unknown): number {
    this.checkKey(key);
    const wanted = this.handles.refOf(key);
    const hash = this.index.hash(map, key);
    let row = this.index.firstWith(map, hash);
    while (row !== NONE && this.keyAt(map, row) !== wanted) row = this.index.nextWith(map, row, hash);
    return row;
  }

  valueAt(map: Ref, row: number): Ref {
    return this.heap.ephemeronValue(this.entries.get(map, row) as Ref);
  }

  remove(map: Ref, row: number): void {
    this.index.remove(map, row);
    this.entries.set(map, row, NULL);
  }

  private keyAt(map: Ref, row: number): Ref {
    return this.heap.ephemeronKey(this.entries.get(map, row) as Ref);
  }

  private sweep(map: Ref): void {
    const rows = this.index.rows(map);
    let row = this.heap.getI32(map, this.type.fields.swept);
    for (let left = Math.min(rows, ROWS_PER_SWEEP); left > 0; left--) {
      row = (row + 1) % rows;
      if (this.index.inUse(map, row) && this.keyAt(map, row) === NULL) this.remove(map, row);
    }
    this.heap.setI32(map, this.type.fields.swept, row);
  }

  private checkKey(key: unknown): asserts key is BaseHandle {
    if (isPrimitive(key))
      throw new TypeMismatchError(`A key of ${this.name} must be a handle, not ${describe(key)}.`);
    this.keys.checkKey(key);
  }
}

class WeakMapHandle extends BaseHandle<WeakMapLayout> {
  get(key: unknown): unknown {
    const layout = this.$layout;
    const row = layout.rowOf(this.$map(), key);
    return row === NONE ? undefined : layout.values.decode(layout.valueAt(this.$map(), row));
  }

  has(key: unknown): boolean {
    return this.$layout.rowOf(this.$map(), key) !== NONE;
  }

  set(key: unknown, value: unknown): void {
    this.$layout.put(this, key, value);
  }

  delete(key: unknown): boolean {
    const row = this.$layout.rowOf(this.$map(), key);
    if (row !== NONE) this.$layout.remove(this.$map(), row);
    return row !== NONE;
  }

  clear(): void {
    this.$layout.index.clear(this.$map());
    this.$layout.entries.clear(this.$map());
  }

  private $map(): Ref {
    return this.$layout.handles.refOf(this);
  }
}
