import { NULL, type Ref, type StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import { Codec } from '../codec';
import type { Definition } from '../definitions';

import type { ItemSink, ItemStack } from '../graph/item-stack';
import { Column } from '../layouts/column';
import type { Keyed } from '../layouts/keyed';
import type { Runtime } from '../runtime';
import type { Schema } from '../schema';
import type { Heap } from '../values/heap';

import { NONE } from './hash-index';
import type { Probe } from './probe';
import { TABLE_FIELDS, Table } from './table';

const FIELDS = { ...TABLE_FIELDS, entries: 'ref', swept: 'i32' } as const;
/** A sweep ends when it has met this many more live keys than dead ones. An insertion adds one row, so it gains on those. */
const LIVE_PER_SWEEP = 4;
/** One sweep frees no more rows than this, or else keeps no more. */
const MOST_SWEPT_ROWS = 2 ** 14;
/** A sweep that meets this many dead keys for each live one looks whether it can keep the survivors instead. */
const DEAD_PER_SURVIVOR = 16;
/** A prime, so that lookups come to look at the rows all over a table. */
const SAMPLE_STRIDE = 1_000_003;

/** A table with a column of ephemerons. Its operations free the rows of those that have cleared. */
export class WeakEntries implements Keyed {
  readonly type: StructType<typeof FIELDS>;
  readonly keys: Codec;
  readonly values: Codec;
  private readonly table: Table;
  private readonly entries: Column;
  private readonly heap: Heap;
  private readonly probe: Probe;
  private sampled = 0;

  constructor(runtime: Runtime, { schema, key, values }: Definition) {
    this.heap = runtime.heap;
    this.probe = runtime.probe;
    this.type = runtime.defineObject(schema.name, FIELDS);
    this.keys = new Codec(runtime, key as Schema, `A key of ${schema.name}`);
    this.values = new Codec(runtime, values[0], `A value of ${schema.name}`, true);
    this.entries = new Column(runtime, 'ref', this.type.fields.entries);
    this.table = new Table(runtime, this.type.fields, [this.entries], 'none');
  }

  allocate(): Ref {
    return this.table.initialise(this.heap.alloc(this.type));
  }

  /** It counts the dead keys that have not been swept. */
  size(map: Ref): number {
    return this.table.index.size(map);
  }

  rowOf(map: Ref, key: unknown): number {
    return this.search(map, this.rootedKey(key).ref);
  }

  valueAt(map: Ref, row: number): unknown {
    return this.values.decode(this.rawValueAt(map, row));
  }

  put(owner: Rooted, key: unknown, value: unknown): void {
    this.putRaw(owner, this.rootedKey(key), this.values.encode(value) as Ref);
  }

  remove(owner: Rooted, row: number): void {
    this.table.remove(owner, row);
    this.sweep(owner, true);
  }

  clear(map: Ref): void {
    this.table.clear(map);
  }

  /** A weak map cannot be listed. */
  advance(): boolean {
    return false;
  }

  spill(map: Ref, sink: ItemSink): void {
    const { table } = this;
    for (let row = table.nextInUse(map, 0); row !== NONE; row = table.nextInUse(map, row + 1)) {
      const key = this.keyAt(map, row);
      if (key === NULL) continue;
      sink.push(key);
      sink.push(this.rawValueAt(map, row));
    }
  }

  fill(items: ItemStack, at: number): void {
    items.objectAt(at, this);
    for (let item = at + 1; item < items.top; item += 2) {
      items.box(item + 1);
      this.putRaw(items.slot(at), items.slot(item), items.raw(item + 1));
    }
  }

  /** Looks at some row and at the next one to be swept, and tells if a sweep would be worth while. */
  seesDeadKey(map: Ref): boolean {
    const rows = this.table.rows(map);
    if (rows === 0) return false;
    this.sampled = (this.sampled + SAMPLE_STRIDE) & (2 ** 30 - 1);
    return (
      this.isDead(map, this.sampled % rows) ||
      this.isDead(map, (this.heap.getI32(map, this.type.fields.swept) + 1) % rows)
    );
  }

  /** Goes on from where the last sweep ended. May collect, unless `mayAllocate` is `false`. */
  sweep(owner: Rooted, mayAllocate: boolean): void {
    const { table, heap } = this;
    const { swept } = this.type.fields;
    let row = heap.getI32(owner.ref, swept);
    let [live, dead] = [0, 0];
    while (live < Math.min(dead + LIVE_PER_SWEEP, this.size(owner.ref)) && dead < MOST_SWEPT_ROWS) {
      row = table.nextInUse(owner.ref, row + 1);
      if (row === NONE) continue;
      if (this.keyAt(owner.ref, row) !== NULL) live++;
      else {
        table.remove(owner, row, mayAllocate);
        dead++;
      }
    }
    heap.setI32(owner.ref, swept, row);
    if (dead === MOST_SWEPT_ROWS && live * DEAD_PER_SURVIVOR < dead) this.keepSurvivors(owner, mayAllocate);
  }

  private isDead(map: Ref, row: number): boolean {
    return this.table.index.inUse(map, row) && this.keyAt(map, row) === NULL;
  }

  /** Finishes a sweep at once if few keys are left. To look at a row takes a small part of the time to free it. */
  private keepSurvivors(owner: Rooted, mayAllocate: boolean): void {
    const { table } = this;
    const map = owner.ref;
    const survivors: number[] = [];
    for (let row = table.nextInUse(map, 0); row !== NONE; row = table.nextInUse(map, row + 1)) {
      if (this.keyAt(map, row) !== NULL && survivors.push(row) > MOST_SWEPT_ROWS) return;
    }
    table.keepOnly(owner, survivors, mayAllocate);
  }

  private putRaw(owner: Rooted, key: Rooted, value: Ref): void {
    const { heap, table } = this;
    const slot = heap.push(heap.ephemeron(key.ref, value));
    try {
      this.sweep(owner, true);
      let row = this.search(owner.ref, key.ref);
      if (row === NONE) {
        table.reserve(owner);
        row = table.add(owner.ref, this.hashOf(owner.ref, key.ref));
      }
      this.entries.set(owner.ref, row, heap.localAt(slot));
    } finally {
      heap.pop();
    }
  }

  private hashOf(map: Ref, key: Ref): number {
    return this.probe.setObject(key).hash(this.table.seed(map));
  }

  private search(map: Ref, key: Ref): number {
    const { index } = this.table;
    const hash = this.hashOf(map, key);
    let row = index.firstWith(map, hash);
    while (row !== NONE && this.keyAt(map, row) !== key) row = index.nextWith(map, row, hash);
    return row;
  }

  private keyAt(map: Ref, row: number): Ref {
    return this.heap.ephemeronKey(this.entries.get(map, row) as Ref);
  }

  private rawValueAt(map: Ref, row: number): Ref {
    return this.heap.ephemeronValue(this.entries.get(map, row) as Ref);
  }

  private rootedKey(key: unknown): Rooted {
    return this.keys.anchorOfKey(this.keys.checkWeakKey(key));
  }
}
