import type { Ref, StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Codec } from '../codec';
import type { Definition } from '../definitions';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import { weighItems } from '../graph/weigh';
import { Column } from '../layouts/column';
import type { Keyed } from '../layouts/keyed';
import type { Runtime } from '../runtime';
import type { CacheSchema } from '../schema';
import type { Heap } from '../values/heap';
import { ENTRY_FIELDS, Entries } from './entries';
import { NONE } from './hash-index';
import { RECENCY_FIELDS, Recency } from './recency';
import type { Cursor } from './table';

const FIELDS = { ...ENTRY_FIELDS, ...RECENCY_FIELDS, weights: 'ref', bytes: 'f64' } as const;
/** About what an entry takes in the table's own columns. */
const ROW_BYTES = 36;
const NO_LIMIT = Number.POSITIVE_INFINITY;

/** The entries of a map, with a list of them by their latest use, and perhaps a weight for each. */
export class CacheEntries implements Keyed {
  readonly type: StructType<typeof FIELDS>;
  readonly keys: Codec;
  readonly values: Codec;
  /** The bytes of each entry. It is `null` in a cache with no limit on those. */
  readonly weights: Column | null;
  private readonly maxBytes: number;
  private readonly maxEntries: number;
  private readonly entries: Entries;
  private readonly recency: Recency;
  private readonly heap: Heap;

  constructor(
    private readonly runtime: Runtime,
    definition: Definition,
  ) {
    const { name, limits } = definition.schema as CacheSchema;
    this.heap = runtime.heap;
    this.maxEntries = limits.maxEntries ?? NO_LIMIT;
    this.maxBytes = limits.maxBytes ?? NO_LIMIT;
    this.type = runtime.defineObject(name, FIELDS);
    const { fields } = this.type;
    this.recency = new Recency(runtime, fields);
    this.weights = limits.maxBytes === undefined ? null : new Column(runtime, 'f64', fields.weights);
    const columns = this.weights === null ? [] : [this.weights];
    this.entries = new Entries(runtime, definition, 'reuse', {
      type: this.type,
      columns,
      list: this.recency,
    });
    this.keys = this.entries.keys;
    this.values = this.entries.values;
  }

  allocate(): Ref {
    return this.entries.allocate();
  }

  size(cache: Ref): number {
    return this.entries.size(cache);
  }

  bytes(cache: Ref): number {
    return this.heap.getF64(cache, this.type.fields.bytes);
  }

  rowOf(cache: Ref, key: unknown): number {
    return this.entries.rowOf(cache, key);
  }

  valueAt(cache: Ref, row: number): unknown {
    return this.entries.valueAt(cache, row);
  }

  /** The value of a key, whose entry becomes the newest. */
  use(cache: Ref, key: unknown): unknown {
    const row = this.rowOf(cache, key);
    if (row === NONE) return undefined;
    this.renew(cache, row);
    return this.valueAt(cache, row);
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
    const fits = bytes <= this.maxBytes;
    if (this.weights !== null) {
      const weight = fits ? bytes : 0;
      this.addBytes(cache, weight - (this.size(cache) === size ? this.weights.get(cache, row) : 0));
      this.weights.set(cache, row, weight);
    }
    if (fits) this.admit(owner, row);
    else this.remove(owner, row);
    return fits;
  }

  remove(owner: Rooted, row: number): void {
    if (this.weights !== null) this.addBytes(owner.ref, -this.weights.get(owner.ref, row));
    this.entries.remove(owner, row);
  }

  clear(cache: Ref): void {
    this.entries.clear(cache);
    this.addBytes(cache, -this.bytes(cache));
  }

  advance(cache: Ref, cursor: Cursor): boolean {
    return this.entries.advance(cache, cursor);
  }

  /** The least recent comes first, so a copy evicts in the same order. */
  spill(cache: Ref, sink: ItemSink): void {
    const { recency } = this;
    for (let row = recency.oldest(cache); row !== NONE; row = recency.newer(cache, row))
      this.entries.spillRow(cache, row, sink);
  }

  fill(items: ItemStack, at: number): void {
    items.objectAt(at, this);
    for (let item = at + 1; item < items.top; item += 2)
      this.putItem(items.slot(at), items, item, this.weights === null ? 0 : this.weightAt(items, item));
  }

  private addBytes(cache: Ref, bytes: number): void {
    this.heap.setF64(cache, this.type.fields.bytes, this.bytes(cache) + bytes);
  }

  private weightAt(items: ItemStack, item: number): number {
    return ROW_BYTES + weighItems(items, item, 2, this.maxBytes);
  }

  private renew(cache: Ref, row: number): void {
    if (this.recency.newer(cache, row) === NONE) return;
    this.recency.remove(cache, row);
    this.recency.append(cache, row);
  }

  /** Makes an entry the newest, and evicts others until the cache is within its limits. */
  private admit(owner: Rooted, row: number): void {
    this.renew(owner.ref, row);
    while (this.size(owner.ref) > this.maxEntries || this.bytes(owner.ref) > this.maxBytes)
      this.remove(owner, this.recency.oldest(owner.ref));
  }
}
