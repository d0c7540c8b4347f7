import type { Ref, StructType } from '@tricolor/heap';
import { Codec } from '../codec';
import type { Definition } from '../definitions';
import { BaseHandle } from '../handle';
import type { Runtime } from '../runtime';
import type { Schema } from '../schema';
import { Column } from './column';
import { HashIndex, INDEX_FIELDS, NONE } from './hash-index';
import { type ItemVisitor, Layout } from './layout';

const FIELDS = { ...INDEX_FIELDS, keys: 'ref', moreKeys: 'ref', values: 'ref', moreValues: 'ref' } as const;

/** A map is an index, a column of keys and a column of values: no object for each entry. */
export class MapLayout extends Layout {
  readonly type: StructType<typeof FIELDS>;
  readonly keys: Codec;
  readonly values: Codec;
  readonly index: HashIndex;
  readonly keyColumn: Column;
  readonly valueColumn: Column;

  constructor(runtime: Runtime, definition: Definition) {
    super(runtime, definition);
    this.type = this.heap.defineStruct(this.name, FIELDS);
    const { fields } = this.type;
    this.keys = new Codec(runtime, definition.key as Schema, `A key of ${this.name}`);
    this.values = new Codec(runtime, definition.values[0], `A value of ${this.name}`);
    this.index = new HashIndex(runtime, fields);
    this.keyColumn = new Column(runtime, this.keys.kind, fields.keys, fields.moreKeys);
    this.valueColumn = new Column(runtime, this.values.kind, fields.values, fields.moreValues);
  }

  override allocate(): Ref {
    return this.index.initialise(super.allocate());
  }

  wrap(obj: Ref): BaseHandle {
    return new MapHandle(this, obj);
  }

  valuesAt(): Codec {
    return this.values;
  }

  forEachItem(map: Ref, visit: ItemVisitor): void {
    const { index } = this;
    for (let row = index.nextInUse(map, 0); row !== NONE; row = index.nextInUse(map, row + 1)) {
      visit(this.keyColumn.get(map, row), this.valueColumn.get(map, row), row);
    }
  }

  put(handle: BaseHandle, key: unknown, value: unknown): void {
    const { heap, handles, index, values } = this;
    // The value comes first: copying it in may run the program's getters, which may change this map.
    const raw = values.encode(value);
    const slot = values.hold(raw);
    try {
      this.keys.checkKey(key);
      const hash = index.hash(handles.refOf(handle), key);
      let row = this.search(handles.refOf(handle), key, hash);
      if (row === NONE) row = this.addKey(handle, key, hash);
      this.valueColumn.set(handles.refOf(handle), row, values.held(slot, raw));
    } finally {
      heap.pop();
    }
  }

  rowOf(map: Ref, key: unknown): number {
    this.keys.checkKey(key);
    return this.search(map, key, this.index.hash(map, key));
  }

  private search(map: Ref, key: unknown, hash: number): number {
    const { index } = this;
    let row = index.firstWith(map, hash);
    while (row !== NONE && !this.keys.equals(this.keyColumn.get(map, row), key))
      row = index.nextWith(map, row, hash);
    return row;
  }

  /** All that can run out of memory comes before the first change. */
  private addKey(handle: BaseHandle, key: unknown, hash: number): number {
    const { handles, index } = this;
    const row = index.vacantRow(handles.refOf(handle));
    if (row === index.rows(handles.refOf(handle))) {
      index.reserve(handle, row);
      this.keyColumn.reserve(handle, row);
      this.valueColumn.reserve(handle, row);
    }
    const raw = this.keys.encode(key === 0 ? 0 : key);
    const map = handles.refOf(handle);
    this.keyColumn.set(map, row, raw);
    index.add(map, row, hash);
    return row;
  }
}

class MapHandle extends BaseHandle<MapLayout> {
  get size(): number {
    return this.$layout.index.size(this.$map());
  }

  get(key: unknown): unknown {
    const row = this.$layout.rowOf(this.$map(), key);
    return row === NONE ? undefined : this.$value(row);
  }

  has(key: unknown): boolean {
    return this.$layout.rowOf(this.$map(), key) !== NONE;
  }

  set(key: unknown, value: unknown): void {
    this.$layout.put(this, key, value);
  }

  delete(key: unknown): boolean {
    const layout = this.$layout;
    const map = this.$map();
    const row = layout.rowOf(map, key);
    if (row === NONE) return false;
    layout.index.remove(map, row);
    layout.keyColumn.set(map, row, 0);
    layout.valueColumn.set(map, row, 0);
    return true;
  }

  clear(): void {
    const { index, keyColumn, valueColumn } = this.$layout;
    for (const part of [index, keyColumn, valueColumn]) part.clear(this.$map());
  }

  forEach(visit: (value: unknown, key: unknown) => void): void {
    for (const row of this.$rows())
      this.$layout.handles.scoped(() => visit(this.$value(row), this.$key(row)));
  }

  *keys(): IterableIterator<unknown> {
    for (const row of this.$rows()) yield this.$key(row);
  }

  *values(): IterableIterator<unknown> {
    for (const row of this.$rows()) yield this.$value(row);
  }

  *[Symbol.iterator](): IterableIterator<[unknown, unknown]> {
    for (const row of this.$rows()) yield [this.$key(row), this.$value(row)];
  }

  private *$rows(): IterableIterator<number> {
    const { index } = this.$layout;
    for (
      let row = index.nextInUse(this.$map(), 0);
      row !== NONE;
      row = index.nextInUse(this.$map(), row + 1)
    ) {
      yield row;
    }
  }

  private $map(): Ref {
    return this.$layout.handles.refOf(this);
  }

  private $key(row: number): unknown {
    return this.$layout.keys.decode(this.$layout.keyColumn.get(this.$map(), row));
  }

  private $value(row: number): unknown {
    return this.$layout.values.decode(this.$layout.valueColumn.get(this.$map(), row));
  }
}
