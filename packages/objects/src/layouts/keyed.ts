import type { Ref, StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Codec } from '../codec';
import type { Definition } from '../definitions';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import type { Runtime } from '../runtime';
import { NONE } from '../tables/hash-index';
import { Cursor } from '../tables/table';
import { Layout, type Sample } from './layout';

/** One way to keep values by key. It knows nothing of locks. The calls that take a `Rooted` may collect. */
export interface Keyed {
  readonly type: StructType;
  readonly keys: Codec;
  readonly values: Codec;
  allocate(): Ref;
  size(obj: Ref): number;
  /** `NONE` if there is no such entry. A row is good until the next change. */
  rowOf(obj: Ref, key: unknown): number;
  valueAt(obj: Ref, row: number): unknown;
  put(owner: Rooted, key: unknown, value: unknown): void;
  remove(owner: Rooted, row: number): void;
  clear(obj: Ref): void;
  /** Moves a cursor to the next entry and reads that, or tells that there is none. */
  advance(obj: Ref, cursor: Cursor): boolean;
  spill(obj: Ref, sink: ItemSink): void;
  fill(items: ItemStack, at: number): void;
}

/** The layout of maps, sets, caches, weak maps and dynamic objects. It makes each operation on their content atomic. */
export class KeyedLayout<Content extends Keyed = Keyed> extends Layout {
  constructor(
    runtime: Runtime,
    definition: Definition,
    readonly content: Content,
    private readonly Handle: new (anchor: never) => object,
  ) {
    super(runtime, definition, content.type);
  }

  get advice(): string {
    return this.isPaired ? 'Use set(key, value).' : 'Use add(value).';
  }

  override allocate(): Ref {
    return this.content.allocate();
  }

  wrap(obj: Ref): object {
    return new this.Handle(this.handles.anchor(this, obj) as never);
  }

  codecAt(item: number): Codec {
    return item & 1 ? this.content.values : this.content.keys;
  }

  spill(obj: Ref, sink: ItemSink): void {
    this.content.spill(obj, sink);
  }

  fill(items: ItemStack, at: number): void {
    this.content.fill(items, at);
  }

  sample(owner: Rooted, limit: number): Sample {
    const entries: Sample['entries'] = [];
    const cursor = new Cursor(true, true);
    while (entries.length < limit && this.advance(owner, cursor)) entries.push([cursor.key, cursor.value]);
    return { entries, size: entries.length < limit ? entries.length : this.size(owner) };
  }

  member(owner: Rooted, key: unknown): unknown {
    return this.content.keys.isKey(key) ? this.get(owner, key) : undefined;
  }

  setMember(owner: Rooted, key: unknown, value: unknown): void {
    this.storing(owner, this.content.values, value, (stored) => this.content.put(owner, key, stored));
  }

  keyOfProperty(name: string): unknown {
    return this.hasNames ? name : undefined;
  }

  size(owner: Rooted): number {
    return this.reading(owner, (obj) => this.content.size(obj));
  }

  get(owner: Rooted, key: unknown): unknown {
    const { content } = this;
    const obj = this.read(owner);
    try {
      const row = content.rowOf(obj, key);
      return row === NONE ? undefined : content.valueAt(obj, row);
    } finally {
      this.endRead();
    }
  }

  has(owner: Rooted, key: unknown): boolean {
    return this.reading(owner, (obj) => this.content.rowOf(obj, key) !== NONE);
  }

  delete(owner: Rooted, key: unknown): boolean {
    return this.writing(owner, () => {
      const row = this.content.rowOf(owner.ref, key);
      if (row !== NONE) this.content.remove(owner, row);
      return row !== NONE;
    });
  }

  clear(owner: Rooted): void {
    this.writing(owner, () => this.content.clear(owner.ref));
  }

  advance(owner: Rooted, cursor: Cursor): boolean {
    const obj = this.read(owner);
    try {
      return this.content.advance(obj, cursor);
    } finally {
      this.endRead();
    }
  }
}
