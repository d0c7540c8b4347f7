import type { Ref, StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import { Codec } from '../codec';
import type { Definition } from '../definitions';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import { Column } from '../layouts/column';
import type { Keyed } from '../layouts/keyed';
import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';
import { UNBOXED } from '../values/immediates';
import { NONE } from './hash-index';
import type { Probe } from './probe';
import { type Cursor, type LinkedRows, type Order, TABLE_FIELDS, Table } from './table';

export const ENTRY_FIELDS = { ...TABLE_FIELDS, keys: 'ref', values: 'ref' } as const;

/** What a cache adds to its entries. */
interface Extension {
  readonly type: StructType<typeof ENTRY_FIELDS>;
  readonly columns: readonly Column[];
  readonly list: LinkedRows;
}

/** A table with a column of keys and, unless it is a set, a column of values. There is no object for each entry. */
export class Entries implements Keyed {
  readonly type: StructType<typeof ENTRY_FIELDS>;
  readonly keys: Codec;
  /** In a set, the same as `keys`. */
  readonly values: Codec;
  private readonly table: Table;
  readonly valueColumn: Column;
  private readonly keyColumn: Column;
  private readonly isSet: boolean;
  private readonly heap: Heap;
  private readonly probe: Probe;

  constructor(runtime: Runtime, { schema, key, values }: Definition, order: Order, extension?: Extension) {
    const { name } = schema;
    this.heap = runtime.heap;
    this.probe = runtime.probe;
    this.isSet = key === null;
    this.type = extension?.type ?? runtime.defineObject(name, ENTRY_FIELDS);
    const { fields } = this.type;
    this.values = new Codec(runtime, values[0], `A value of ${name}`);
    this.keys = key === null ? this.values : new Codec(runtime, key, `A key of ${name}`);
    const width = !this.isSet && this.keys.kind === this.values.kind ? 2 : 1;
    this.keyColumn = new Column(runtime, this.keys.kind, fields.keys, width);
    this.valueColumn = this.isSet
      ? this.keyColumn
      : new Column(runtime, this.values.kind, width === 2 ? fields.keys : fields.values, width, width - 1);
    const columns = new Set([this.keyColumn, this.valueColumn, ...(extension?.columns ?? [])]);
    this.table = new Table(runtime, fields, [...columns], order, extension?.list);
  }

  allocate(): Ref {
    return this.table.initialise(this.heap.alloc(this.type));
  }

  size(map: Ref): number {
    return this.table.index.size(map);
  }

  rowOf(map: Ref, key: unknown): number {
    return this.search(map, this.probe.set(this.keys, key).hash(this.table.seed(map)));
  }

  valueAt(map: Ref, row: number): unknown {
    return this.values.decode(this.valueColumn.get(map, row));
  }

  /** Returns the entry's row. */
  put(owner: Rooted, key: unknown, value: unknown): number {
    if (this.isSet) return this.rowFor(owner, key);
    const { values } = this;
    // The value comes first: copying it in may run the program's getters, which may change this map.
    const raw = values.encode(value);
    const slot = values.hold(raw);
    try {
      const row = this.rowFor(owner, key);
      this.valueColumn.set(owner.ref, row, values.held(slot, raw));
      return row;
    } finally {
      this.heap.pop();
    }
  }

  /** The row of a key, which is added if it is new. All that can run out of memory comes before the first change. */
  rowFor(owner: Rooted, key: unknown): number {
    const { table, keys } = this;
    const hash = this.probe.set(keys, key).hash(table.seed(owner.ref));
    const found = this.search(owner.ref, hash);
    if (found !== NONE) return found;
    table.reserve(owner);
    const raw = keys.encode(key === 0 ? 0 : key);
    const row = table.add(owner.ref, hash);
    this.keyColumn.set(owner.ref, row, raw);
    return row;
  }

  remove(owner: Rooted, row: number): void {
    this.table.remove(owner, row);
  }

  clear(map: Ref): void {
    this.table.clear(map);
  }

  advance(map: Ref, cursor: Cursor): boolean {
    if (!this.table.advance(map, cursor)) return false;
    if (cursor.wantsKey) cursor.key = this.keys.decode(this.keyColumn.get(map, cursor.row));
    if (cursor.wantsValue) cursor.value = this.valueAt(map, cursor.row);
    return true;
  }

  spill(map: Ref, sink: ItemSink): void {
    const { table } = this;
    for (let row = table.nextInUse(map, 0); row !== NONE; row = table.nextInUse(map, row + 1))
      this.spillRow(map, row, sink);
  }

  spillRow(map: Ref, row: number, sink: ItemSink): void {
    this.keys.spill(sink, this.keyColumn.get(map, row));
    if (!this.isSet) this.values.spill(sink, this.valueColumn.get(map, row));
  }

  fill(items: ItemStack, at: number): void {
    items.objectAt(at, this);
    const owner = items.slot(at);
    for (let item = at + 1; item < items.top; item += this.isSet ? 1 : 2) this.putItem(owner, items, item);
  }

  /** Sets the entry whose key is an item, with its value in the next one. Returns its row. May collect. */
  putItem(owner: Rooted, items: ItemStack, item: number): number {
    const { table, keys, values } = this;
    // As in a `Map`, the key -0 becomes 0.
    if (items.raw(item) === UNBOXED) items.numbers[item] += 0;
    if (keys.kind === 'ref') items.box(item);
    if (values.kind === 'ref' && !this.isSet) items.box(item + 1);
    const hash = this.probe.setRaw(keys, keys.take(items, item)).hash(table.seed(owner.ref));
    let row = this.search(owner.ref, hash);
    if (row === NONE) {
      table.reserve(owner);
      row = table.add(owner.ref, hash);
      this.keyColumn.set(owner.ref, row, keys.take(items, item));
    }
    if (!this.isSet) this.valueColumn.set(owner.ref, row, values.take(items, item + 1));
    return row;
  }

  /** The row of the probe's key. */
  private search(map: Ref, hash: number): number {
    const { index } = this.table;
    let row = index.firstWith(map, hash);
    while (row !== NONE && !this.probe.matches(this.keys, this.keyColumn.get(map, row)))
      row = index.nextWith(map, row, hash);
    return row;
  }
}
