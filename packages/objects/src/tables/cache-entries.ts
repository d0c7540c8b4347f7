import type { Field, Heap, Ref, StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Codec } from '../codec';
import type { Definition } from '../definitions';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import { weighItems } from '../graph/weigh';
import { Column } from '../layouts/column';
import type { Keyed } from '../layouts/keyed';
import type { Runtime } from '../runtime';
import type { CacheSchema } from '../schema';
import { Entries } from './entries';
import { NONE } from './hash-index';
import type { Cursor, Table } from './table';

/** About what an entry takes in the table's own columns. */
const ROW_BYTES = 40;

/** Entries in the order of their latest use. A use moves an entry to the end, so the first is the one to evict. */
export class CacheEntries implements Keyed {
  readonly type: StructType;
  readonly keys: Codec;
  readonly values: Codec;
  readonly table: Table;
  readonly maxBytes: number;
  private readonly maxEntries: number;
  private readonly entries: Entries;
  private readonly heap: Heap;
  /** The bytes of each entry. It is `null` in a cache with no limit on those. */
  private weights: Column | null = null;
  private readonly bytesField: Field<'f64'>;

  constructor(
    private readonly runtime: Runtime,
    definition: Definition,
  ) {
    const { maxEntries = Number.POSITIVE_INFINITY, maxBytes = Number.POSITIVE_INFINITY } = (
      definition.schema as CacheSchema
    ).limits;
    this.heap = runtime.heap;
    this.maxEntries = maxEntries;
    this.maxBytes = maxBytes;
    this.entries = new Entries(runtime, definition, 'insertion', {
      fields: { weights: 'ref', bytes: 'f64' },
      columnsOf: ({ fields }): Column[] => {
        if (maxBytes === Number.POSITIVE_INFINITY) return [];
        this.weights = new Column(runtime, 'f64', fields.weights as Field<'ref'>);
        return [this.weights];
      },
    });
    ({ type: this.type, keys: this.keys, values: this.values, table: this.table } = this.entries);
    this.bytesField = this.type.fields.bytes as Field<'f64'>;
  }

  allocate(): Ref {
    return this.entries.allocate();
  }

  size(cache: Ref): number {
    return this.entries.size(cache);
  }

  bytes(cache: Ref): number {
    return this.heap.getF64(cache, this.bytesField);
  }

  rowOf(cache: Ref, key: unknown): number {
    return this.entries.rowOf(cache, key);
  }

  valueAt(cache: Ref, row: number): unknown {
    return this.entries.valueAt(cache, row);
  }

  /** The value of a key, whose entry becomes the latest. */
  use(owner: Rooted, key: unknown): unknown {
    const row = this.rowOf(owner.ref, key);
    if (row === NONE) return undefined;
    const value = this.valueAt(owner.ref, row);
    this.table.moveToEnd(owner, row);
    return value;
  }

  /** Calls `work` with a key and a value as two items, and with about the bytes of their entry. It needs no lock. */
  weigh<T>(
    key: unknown,
    value: unknown,
    bytes: number | undefined,
    work: (items: ItemStack, bytes: number) => T,
  ): T {
    return this.runtime.build((items) => {
      if (this.keys.isObject(key)) this.keys.anchorOfKey(key);
      this.keys.push(items, key);
      this.values.push(items, value);
      return work(items, bytes ?? this.weightAt(items, 0));
    });
  }

  put(owner: Rooted, key: unknown, value: unknown): void {
    if (this.weights === null) this.admit(owner, this.entries.put(owner, key, value));
    else this.weigh(key, value, undefined, (items, bytes) => this.putItem(owner, items, 0, bytes));
  }

  /** An entry that is over the limit by itself is not kept, and nor is the one that it was to replace. Tells if it is kept. */
  putItem(owner: Rooted, items: ItemStack, item: number, bytes: number): boolean {
    const size = this.size(owner.ref);
    const row = this.entries.putItem(owner, items, item);
    const cache = owner.ref;
    if (this.weights !== null) {
      const replaced = this.size(cache) === size ? this.weights.get(cache, row) : 0;
      this.weights.set(cache, row, bytes);
      this.heap.setF64(cache, this.bytesField, this.bytes(cache) - replaced + bytes);
    }
    if (bytes > this.maxBytes) this.remove(owner, row);
    else this.admit(owner, row);
    return bytes <= this.maxBytes;
  }

  remove(owner: Rooted, row: number): void {
    const cache = owner.ref;
    if (this.weights !== null)
      this.heap.setF64(cache, this.bytesField, this.bytes(cache) - this.weights.get(cache, row));
    this.table.remove(owner, row);
  }

  clear(cache: Ref): void {
    this.table.clear(cache);
    this.heap.setF64(cache, this.bytesField, 0);
  }

  advance(cache: Ref, cursor: Cursor): boolean {
    if (cursor.row === NONE) cursor.endPosition = this.table.endPosition(cache);
    return this.entries.advance(cache, cursor);
  }

  spill(cache: Ref, sink: ItemSink): void {
    this.entries.spill(cache, sink);
  }

  fill(items: ItemStack, at: number): void {
    items.objectAt(at, this);
    for (let item = at + 1; item < items.top; item += 2)
      this.putItem(items.slot(at), items, item, this.weights === null ? 0 : this.weightAt(items, item));
  }

  private weightAt(items: ItemStack, item: number): number {
    return ROW_BYTES + weighItems(items, item, 2, this.maxBytes);
  }

  /** Makes an entry the latest, and evicts others until the cache is within its limits. */
  private admit(owner: Rooted, row: number): void {
    this.table.moveToEnd(owner, row);
    while (this.size(owner.ref) > this.maxEntries || this.bytes(owner.ref) > this.maxBytes)
      this.remove(owner, this.table.nextInUse(owner.ref, 0));
  }
}
