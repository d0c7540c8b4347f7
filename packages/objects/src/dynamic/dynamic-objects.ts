import { NULL, type Ref, type StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Codec } from '../codec';
import type { Definition } from '../definitions';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import type { Keyed } from '../layouts/keyed';
import type { Runtime } from '../runtime';
import { Entries } from '../tables/entries';
import { NONE } from '../tables/hash-index';
import { type Cursor, KEPT_ROWS } from '../tables/table';
import type { Heap } from '../values/heap';
import { jsonOrderOf } from './key-order';
import { isHole, Records } from './records';
import { MOST_SHAPED_KEYS } from './shapes';

/** A record with more keys gets a shell, so that it can be given up. Adding a key to one makes a dictionary. */
const MOST_INLINE_KEYS = 32;
/** A large record becomes a dictionary, which can shrink, when only one key in this many is left. */
const SPARSE_RATIO = 16;

/**
 * The objects of `dynamic.object`. Each has a body, which is a record, a dictionary, or `NULL` when it is empty.
 *
 * Most objects are a record that is its own body. One that outgrows that has its new body in the place of its shape.
 * The others are a shell, which holds just the body: those that had to exist before their keys were known, large
 * ones, and all in a shared heap, where the shell has the lock.
 */
export class DynamicObjects implements Keyed {
  readonly type: StructType<{ body: 'ref' }>;
  readonly keys: Codec;
  readonly values: Codec;
  readonly records: Records;
  private readonly dictionaries: Entries;
  private readonly heap: Heap;

  constructor(
    private readonly runtime: Runtime,
    definition: Definition,
  ) {
    this.heap = runtime.heap;
    this.type = runtime.defineObject(definition.schema.name, { body: 'ref' });
    this.records = new Records(runtime);
    this.dictionaries = new Entries(runtime, definition, 'reuse');
    this.keys = this.dictionaries.keys;
    this.values = this.dictionaries.values;
  }

  allocate(): Ref {
    return this.heap.alloc(this.type);
  }

  size(obj: Ref): number {
    const { records } = this;
    const body = this.bodyOf(obj);
    if (this.isRecord(body)) return records.shapes.count(records.shapeOf(body)) - records.countHoles(body);
    return body === NULL ? 0 : this.dictionaries.size(body);
  }

  rowOf(obj: Ref, key: unknown): number {
    const { records } = this;
    const body = this.bodyOf(obj);
    if (body !== NULL && !this.isRecord(body)) return this.dictionaries.rowOf(body, key);
    const { text } = this.runtime.probe.set(this.keys, key);
    const index = body === NULL ? NONE : records.shapes.indexOf(records.shapeOf(body), text);
    return index === NONE || isHole(records.rawAt(body, index)) ? NONE : index;
  }

  valueAt(obj: Ref, row: number): unknown {
    const body = this.bodyOf(obj);
    return this.isRecord(body)
      ? this.records.decode(body, this.records.rawAt(body, row))
      : this.dictionaries.valueAt(body, row);
  }

  put(owner: Rooted, key: unknown, value: unknown): void {
    const { heap, records, dictionaries } = this;
    if (typeof value === 'number' && this.isRecord(this.bodyOf(owner.ref))) {
      const row = this.rowOf(owner.ref, key);
      if (row !== NONE && records.overwriteNumber(this.bodyOf(owner.ref), row, value)) return;
    }
    // The value comes first: copying it in may run the program's getters, which may change this object.
    const slot = heap.push(this.values.encode(value) as Ref);
    try {
      const body = this.bodyOf(owner.ref);
      if (body === NULL || this.isRecord(body)) {
        const row = this.rowOf(owner.ref, key);
        if (row !== NONE) {
          records.setRawAt(body, row, heap.localAt(slot));
          return;
        }
        if (this.extend(owner, key as string, typeof value === 'number' ? value : null, slot)) return;
        this.toDictionary(owner);
      }
      const row = dictionaries.rowFor(this.rootedBody(owner), key);
      dictionaries.valueColumn.set(this.bodyOf(owner.ref), row, heap.localAt(slot));
    } finally {
      heap.pop();
    }
  }

  remove(owner: Rooted, row: number): void {
    const { records } = this;
    const body = this.bodyOf(owner.ref);
    if (!this.isRecord(body)) {
      this.dictionaries.remove(this.rootedBody(owner), row);
      return;
    }
    const count = records.shapes.count(records.shapeOf(body));
    const holes = records.countHoles(body);
    const left = count - holes - 1;
    records.punch(body, row, holes);
    if (count <= KEPT_ROWS) return;
    if (left === 0) this.clear(owner.ref);
    else if (SPARSE_RATIO * left < count) this.runtime.ifRoom(() => this.toDictionary(owner));
  }

  clear(obj: Ref): void {
    this.setBody(obj, NULL);
  }

  advance(obj: Ref, cursor: Cursor): boolean {
    const { records } = this;
    const body = this.bodyOf(obj);
    if (!this.isRecord(body)) return body !== NULL && this.dictionaries.advance(body, cursor);
    const shape = records.shapeOf(body);
    for (let index = cursor.row + 1, count = records.shapes.count(shape); index < count; index++) {
      const raw = records.rawAt(body, index);
      if (isHole(raw)) continue;
      // A dictionary that is made from this record gives each key the same position.
      cursor.row = cursor.position = index;
      if (cursor.wantsKey)
        cursor.key = this.runtime.primitives.strings.decode(records.shapes.keyAt(shape, index));
      if (cursor.wantsValue) cursor.value = records.decode(body, raw);
      return true;
    }
    return false;
  }

  spill(obj: Ref, sink: ItemSink): void {
    const body = this.bodyOf(obj);
    if (this.isRecord(body)) this.records.spill(body, sink, false);
    else if (body !== NULL) this.dictionaries.spill(body, sink);
  }

  /** With `isJSON`, the keys get the order that `JSON.parse` gives them. */
  fill(items: ItemStack, at: number, isJSON = false): void {
    const count = (items.top - at - 1) >> 1;
    if (count === 0) {
      items.objectAt(at, this);
      return;
    }
    // An earlier batch has more keys than a shape can, and so has made a dictionary.
    const earlier = items.raw(at) === NULL ? NULL : this.bodyOf(items.raw(at));
    const body =
      count > MOST_SHAPED_KEYS || earlier !== NULL
        ? this.fillDictionary(earlier, items, at + 1, isJSON)
        : this.records.create(items, at + 1, isJSON);
    if (count <= MOST_INLINE_KEYS && this.runtime.locks === null && items.raw(at) === NULL)
      items.set(at, body);
    else {
      items.set(at + 1, body);
      this.setBody(items.objectAt(at, this), items.raw(at + 1));
    }
  }

  private isRecord(body: Ref): boolean {
    return body !== NULL && this.heap.typeIdAt(body) === this.records.type.id;
  }

  private bodyOf(obj: Ref): Ref {
    const { heap, records } = this;
    if (!this.isRecord(obj)) return heap.getRef(obj, this.type.fields.body);
    const first = records.shapeOf(obj);
    return first !== NULL && heap.typeIdAt(first) === records.shapes.type.id ? obj : first;
  }

  private setBody(obj: Ref, body: Ref): void {
    const { heap } = this;
    if (this.isRecord(obj)) {
      heap.fillArray(obj, NULL);
      heap.putRefAt(obj, 0, body);
    } else heap.setRef(obj, this.type.fields.body, body);
  }

  private rootedBody(owner: Rooted): Rooted {
    return new Body(owner, (obj) => this.bodyOf(obj));
  }

  /** Gives a small object with no deleted key a record with one more, and tells if it did. The value is a number, or on the shadow stack. */
  private extend(owner: Rooted, key: string, number: number | null, slot: number): boolean {
    const { records, runtime } = this;
    const body = this.bodyOf(owner.ref);
    if (body !== NULL && (records.countHoles(body) > 0 || this.size(owner.ref) >= MOST_INLINE_KEYS))
      return false;
    runtime.build((items) => {
      if (body !== NULL) records.spill(body, items, false);
      for (let item = 0; item < items.top; item += 2)
        items.numbers[item] = runtime.primitives.strings.unpack(items.raw(item)).hash;
      items.pushKey(items.text.set(key));
      if (number === null) items.push(this.heap.localAt(slot));
      else items.pushNumber(number);
      const longer = records.create(items, 0, false);
      this.setBody(owner.ref, longer);
    });
    return true;
  }

  /** Each key keeps its row, and a deleted one leaves its row free, so neither the order nor an iteration changes. */
  private toDictionary(owner: Rooted): void {
    const { records, dictionaries } = this;
    this.runtime.build((items) => {
      const record = this.bodyOf(owner.ref);
      const deleted = records.deletedKeys(record);
      const at = items.open();
      records.spill(record, items, true);
      dictionaries.fill(items, at);
      for (const key of deleted) dictionaries.remove(items.slot(at), dictionaries.rowOf(items.raw(at), key));
      this.setBody(owner.ref, items.raw(at));
    });
  }

  /** With `NULL`, it makes one. */
  private fillDictionary(dictionary: Ref, items: ItemStack, first: number, isJSON: boolean): Ref {
    const { dictionaries } = this;
    const count = (items.top - first) >> 1;
    const order = isJSON ? jsonOrderOf(items, first, count) : null;
    const at = items.open();
    items.set(at, dictionary);
    items.objectAt(at, dictionaries);
    const owner = items.slot(at);
    for (let i = 0; i < count; i++)
      dictionaries.putItem(owner, items, first + 2 * (order === null ? i : order[i]));
    return owner.ref;
  }
}

class Body implements Rooted {
  constructor(
    private readonly owner: Rooted,
    private readonly bodyOf: (obj: Ref) => Ref,
  ) {}

  get ref(): Ref {
    return this.bodyOf(this.owner.ref);
  }
}
