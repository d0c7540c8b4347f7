import {
  type ArrayType,
  type FieldKind,
  type FieldKinds,
  HeapStateError,
  NULL,
  OutOfMemoryError,
  type Ref,
  type StructType,
  TypeMismatchError,
  UnsupportedError,
} from '@tricolor/heap';
import type { FieldLocks } from '@tricolor/heap/collector';
import { Codec } from './codec';
import { type Definition, newDefinitions } from './definitions';
import type { DynamicObjects } from './dynamic/dynamic-objects';
import { Interner } from './graph/interner';
import { ItemStack } from './graph/item-stack';
import type { Lists } from './graph/ref-list';
import { HandleTable } from './handles/handle-table';
import { Column } from './layouts/column';
import { createLayout } from './layouts/create';
import type { KeyedLayout } from './layouts/keyed';
import type { Layout } from './layouts/layout';
import type { VectorLayout } from './layouts/vector';
import { dynamic, type ObjectSchema, type Schema } from './schema';
import { Probe } from './tables/probe';
import { Bits } from './values/bits';
import type { Heap } from './values/heap';
import { isInteger } from './values/immediates';
import { isPrimitive, Primitives } from './values/primitives';

/** The most fields that a heap's struct can have. */
const MAX_FIELDS = 4096;
/** After memory ran out, `ifRoom` skips this many calls, and twice as many each further time. */
const SKIPPED_CALLS = { least: 64, most: 2 ** 16 };

/**
 * Binds schemas to one heap. All that gives an object its meaning follows from the schemas alone, so a second thread
 * that binds the same schemas reads the same objects.
 */
export class Runtime {
  readonly handles: HandleTable;
  /** `null` unless the heap is shared. */
  readonly locks: FieldLocks | null;
  readonly primitives: Primitives;
  readonly probe: Probe;
  readonly bits = new Bits();
  readonly anything: Codec;
  readonly chunkTypes: Readonly<Record<FieldKind, ArrayType>>;
  readonly directoryType: ArrayType;
  readonly lists: Lists;
  readonly arrays: VectorLayout;
  readonly objects: KeyedLayout<DynamicObjects>;
  readonly definitions = new Map<string, Definition>();
  /** Ends the walks of streams that the program has dropped unfinished. */
  readonly abandoned = new FinalizationRegistry<{ dispose(): void }>((walker) => walker.dispose());
  private readonly byName = new Map<string, Layout>();
  /** `null` for a type whose objects stand for primitives. */
  private readonly byTypeId: (Layout | null)[] = [];
  private readonly registered = new WeakSet<object>();
  private readonly interner: Interner;
  private readonly idleStacks: ItemStack[] = [];
  private skippedCalls = 0;
  private callsToSkip = 0;

  constructor(
    readonly heap: Heap,
    schemas: readonly Schema[],
  ) {
    // A bad schema is refused before the heap gets a root provider that nobody could release.
    const definitions = newDefinitions([...Object.values(dynamic), ...schemas], this.definitions);
    this.locks = locksOf(heap);
    this.handles = new HandleTable(heap);
    this.primitives = new Primitives(heap, this.handles);
    for (const { id } of this.primitives.types) this.byTypeId[id] = null;
    this.chunkTypes = {
      ref: heap.defineArray('objects.Refs', 'ref'),
      i32: heap.defineArray('objects.Integers', 'i32'),
      f64: heap.defineArray('objects.Doubles', 'f64'),
    };
    this.directoryType = heap.defineArray('objects.Chunks', 'ref');
    const list = heap.defineStruct('objects.List', { storage: 'ref' });
    this.lists = {
      column: new Column(this, 'ref', list.fields.storage),
      allocate: (): Ref => heap.alloc(list),
    };
    this.probe = new Probe(this);
    this.interner = new Interner(this);
    this.anything = new Codec(this, 'any', 'The value');
    this.bind(definitions);
    this.arrays = this.layoutNamed(dynamic.array.name) as VectorLayout;
    this.objects = this.layoutNamed(dynamic.object.name) as KeyedLayout<DynamicObjects>;
    this.byTypeId[this.objects.content.records.type.id] = this.objects;
  }

  /** Binds all that a schema reaches. */
  register(schema: Schema): void {
    if (this.registered.has(schema as object)) return;
    this.bind(newDefinitions([schema], this.definitions));
    if (typeof schema === 'object') this.registered.add(schema);
  }

  /** A union has no layout: each of its variants has one. */
  layoutOf(schema: ObjectSchema): Layout {
    if (schema === dynamic.object) return this.objects;
    if (schema === dynamic.array) return this.arrays;
    this.register(schema);
    return this.layoutNamed(schema.name);
  }

  layoutNamed(name: string): Layout {
    return this.byName.get(name) as Layout;
  }

  /** The layout of the object in a `ref` slot, or `null` for a primitive. */
  layoutIn(raw: Ref): Layout | null {
    if (raw === NULL || (raw & 1) === 1) return null;
    const layout = this.byTypeId[this.heap.typeIdAt(raw)];
    return layout === undefined ? refuseType(this.heap.typeOf(raw).name) : layout;
  }

  /** A primitive or a new handle, for what a `ref` slot holds. */
  decode(raw: Ref): unknown {
    if (isInteger(raw)) return raw >> 1;
    const text = this.primitives.strings.cached(raw);
    if (text !== undefined) return text;
    const layout = this.layoutIn(raw);
    return layout === null ? this.primitives.decode(raw) : layout.wrap(raw);
  }

  /** What a `ref` slot would hold for a primitive or a handle. May collect. */
  rawOf(value: unknown): Ref {
    return isPrimitive(value) ? (this.anything.encode(value) as Ref) : this.handles.own(value).ref;
  }

  /** Declares the struct of a layout. In a shared heap it gets one more field, `lock`, if there is room for that. */
  defineObject<const F extends FieldKinds>(name: string, fields: F): StructType<F> {
    const hasLock = this.locks !== null && Object.keys(fields).length !== MAX_FIELDS;
    return this.heap.defineStruct(name, hasLock ? { ...fields, lock: 'i32' } : fields);
  }

  /** Runs work that builds objects on a stack of items. */
  build<T>(work: (items: ItemStack) => T): T {
    this.handles.checkOpen();
    const items = this.idleStacks.pop() ?? new ItemStack(this, this.interner);
    items.begin();
    this.interner.enter();
    try {
      return work(items);
    } finally {
      this.interner.leave();
      items.end();
      this.idleStacks.push(items);
    }
  }

  /**
   * Runs work that allocates, and that the caller can do without. Tells if it was done. A deletion must succeed in a
   * full heap, and must not pay for full collections each time it tries to shrink something there.
   */
  ifRoom(work: () => unknown): boolean {
    if (this.callsToSkip > 0) {
      this.callsToSkip--;
      return false;
    }
    try {
      work();
      this.skippedCalls = 0;
      return true;
    } catch (error) {
      // An event listener may not allocate.
      if (error instanceof HeapStateError) return false;
      if (!(error instanceof OutOfMemoryError)) throw error;
      this.skippedCalls = Math.min(Math.max(2 * this.skippedCalls, SKIPPED_CALLS.least), SKIPPED_CALLS.most);
      this.callsToSkip = this.skippedCalls;
      return false;
    }
  }

  dispose(): void {
    if (this.handles.dispose()) this.interner.dispose();
  }

  private bind(definitions: Map<string, Definition>): void {
    for (const [name, definition] of definitions) {
      const layout = createLayout(this, definition);
      this.definitions.set(name, definition);
      if (layout === null) continue;
      this.byName.set(name, layout);
      this.byTypeId[layout.type.id] = layout;
    }
  }
}

function locksOf(heap: Heap & { locks?: FieldLocks }): FieldLocks | null {
  if (heap.locks !== undefined || !('sharedRoot' in heap)) return heap.locks ?? null;
  throw new UnsupportedError('A store in a shared heap needs its locks. Update @tricolor/threads.');
}

function refuseType(name: string): never {
  throw new TypeMismatchError(
    `This store has no schema that matches the heap's ${name}. Pass the one that made it in the schemas option.`,
  );
}
