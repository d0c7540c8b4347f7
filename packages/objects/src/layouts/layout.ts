import type { Field, Ref, StructType } from '@tricolor/heap';
import type { FieldLocks, Rooted } from '@tricolor/heap/collector';
import type { Codec } from '../codec';
import type { Definition } from '../definitions';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import type { HandleTable } from '../handles/handle-table';
import { type Form, formOf } from '../plain/forms';
import { importGraph } from '../plain/import';
import type { Runtime } from '../runtime';
import { dynamic } from '../schema';
import type { Heap } from '../values/heap';

/** Some of an object's first entries, as `Form.put` takes them, and how many entries it has in all. */
export interface Sample {
  readonly entries: [key: unknown, value: unknown][];
  readonly size: number;
}

/**
 * How the objects of one schema lie in one heap. To builders and walkers, each is a row of items: a struct's fields,
 * a vector's or a set's elements, or a map's keys and values in turn.
 *
 * In a shared heap each object has a lock. The methods that take a `Rooted` from a handle take that lock, and reach
 * a safepoint first. In any other heap `locks` is `null`, and objects have no field for it.
 */
export abstract class Layout {
  readonly name: string;
  readonly heap: Heap;
  readonly handles: HandleTable;
  readonly form: Form;
  readonly locks: FieldLocks | null;
  readonly lockField: Field<'i32'>;
  /** Whether its items are keys and values in turn. */
  readonly isPaired: boolean;
  readonly isWeak: boolean;
  /** Whether its keys are those of a dynamic object, and so are pushed with `pushKey`. */
  readonly hasNames: boolean;
  /** Whether `fill` adds to what an object has, so that its items may come in batches. */
  readonly takesBatches: boolean;

  constructor(
    readonly runtime: Runtime,
    readonly definition: Definition,
    readonly type: StructType,
  ) {
    this.name = definition.schema.name;
    this.heap = runtime.heap;
    this.handles = runtime.handles;
    this.form = formOf(definition);
    this.locks = 'lock' in type.fields ? runtime.locks : null;
    this.lockField = (type.fields.lock ?? 0) as Field<'i32'>;
    this.isPaired = definition.key !== null;
    this.isWeak = definition.schema.kind === 'weakMap';
    this.hasNames = this.name === dynamic.object.name;
    this.takesBatches = definition.schema.kind !== 'struct';
  }

  /** An object with no items yet. May collect. */
  allocate(): Ref {
    return this.heap.alloc(this.type);
  }

  /** A new object from plain data that `form` matches. May collect. */
  copyIn(source: object): Ref {
    return importGraph(this, source);
  }

  /** Returns the object, which no other thread changes until `endRead`. Nothing in between may collect. May collect. */
  read(owner: Rooted): Ref {
    const { locks } = this;
    if (locks === null) return owner.ref;
    locks.poll();
    return locks.beginRead(owner, this.lockField);
  }

  endRead(): void {
    this.locks?.endRead();
  }

  reading<T>(owner: Rooted, work: (obj: Ref) => T): T {
    const obj = this.read(owner);
    try {
      return work(obj);
    } finally {
      this.endRead();
    }
  }

  /** Runs `work` while no other thread reads or changes the object. `work` must not release `owner`. May collect. */
  writing<T>(owner: Rooted, work: () => T): T {
    const { locks, lockField } = this;
    if (locks === null) return work();
    locks.poll();
    if (!locks.lock(owner, lockField)) return work();
    try {
      return work();
    } finally {
      locks.unlock(owner.ref, lockField);
    }
  }

  /** As `writing`, for the program's own work, which may release any handle. It runs in a scope. */
  locking<T>(obj: Ref, work: () => T): T {
    return this.handles.scope(() => this.writing(this.handles.anchor(this, obj), work));
  }

  /** As `writing`, for work that stores a value. Plain data is copied in before the lock is taken, since it may have getters. */
  storing<T>(owner: Rooted, codec: Codec, value: unknown, work: (value: unknown) => T): T {
    if (this.locks === null) return work(value);
    if (!codec.isPlainData(value)) return this.writing(owner, () => work(value));
    return this.handles.scope(() => {
      const copy = codec.decode(codec.encode(value));
      return this.writing(owner, () => work(copy));
    });
  }

  /** A new handle. */
  abstract wrap(obj: Ref): object;
  abstract codecAt(item: number): Codec;
  /** Gives all items to a sink. */
  abstract spill(obj: Ref, sink: ItemSink): void;
  /** Gives the object at a place the items above it, and makes it first if need be. May collect. */
  abstract fill(items: ItemStack, at: number): void;
  abstract sample(owner: Rooted, limit: number): Sample;
  /** What one field, index or key holds. It is `undefined` if the object has no such thing. */
  abstract member(owner: Rooted, key: unknown): unknown;
  abstract setMember(owner: Rooted, key: unknown, value: unknown): void;
  /** What a property of a handle stands for, as a key for `member`, or `undefined` if it stands for nothing. */
  abstract keyOfProperty(name: string): unknown;
  /** Says how to write to such an object. */
  abstract get advice(): string;
}
