import type { Root } from '@tricolor/heap';
import type { Handle, Input, Plain, Read, Source, Value } from './inference';
import type { CollectionSchema, ObjectSchema, Schema } from './schema';

/** The options of `createStore`. */
export interface StoreOptions {
  /** Schemas of objects that this store may meet in an `'any'` slot before it has used them itself. */
  schemas?: readonly Schema[];
}

/**
 * Typed objects in one heap, for one thread.
 *
 * Each read of an object makes a new handle, which belongs to the innermost scope. Outside every scope, a
 * handle lasts until it is released.
 */
export interface Store {
  /** How many handles have not been released. If it keeps growing, a scope is missing. */
  readonly handleCount: number;

  /** Copies plain data into a new object, keeping its sharing and cycles. Handles in it are linked, not copied. */
  create<S extends ObjectSchema>(schema: S, source: NoInfer<Source<S>>): Read<S>;
  /** An empty collection. */
  create<S extends CollectionSchema>(schema: S): Read<S>;
  /** As `create`, with no schema: objects get those in `dynamic`. A primitive is returned as it is. */
  import(value: unknown): Value;
  /** Copies all that a handle reaches into plain data, keeping its sharing and cycles. */
  export<S>(handle: Handle<S>): Plain<S>;
  export(value: Value): unknown;

  /** Runs `work`, then releases the handles made in it. One that `work` returns passes to the enclosing scope. */
  scope<T>(work: () => T): T;
  /** Takes a handle out of its scope, so that it lasts until it is released. */
  keep<H extends Handle>(handle: H): H;
  /** Ends a handle, as `using` does. Releasing it again does nothing. */
  release(handle: Handle): void;
  /** Whether two handles refer to one object, or two primitives are the same key. */
  same(a: Value, b: Value): boolean;
  /** Whether a value is a handle to an object of this schema. */
  is<S extends ObjectSchema>(value: unknown, schema: S): value is Read<S>;

  /** An image of all that a value reaches. */
  save(value: Value): Uint8Array;
  /** Copies an image in. It throws an `ImageError`, before it touches the heap, if the image does not fit. */
  load<const S extends Schema>(image: Uint8Array, schema: S): Read<S>;

  /** Points a root of the same heap at a handle's object, or at nothing. */
  toRoot(root: Root, handle: Handle | null): void;
  /** A new handle to the object in a root of the same heap. It throws if that does not fit the schema. */
  fromRoot<const S extends Schema>(root: Root, schema: S): Read<S>;

  /** Releases every handle, and ends the store. The heap lives on. */
  dispose(): void;
}

/** A growable array. An index outside it is an error. */
export interface Vector<V> extends Iterable<Read<V>> {
  readonly length: number;
  get(index: number): Read<V>;
  set(index: number, value: Input<V>): void;
  push(value: Input<V>): void;
  /** Removes and returns the last element, or `undefined` if there is none. */
  pop(): Read<V> | undefined;
  /** Removes all elements, and gives up their storage. */
  clear(): void;
  /** Runs each call in a scope of its own. */
  forEach(visit: (value: Read<V>, index: number) => void): void;
}

/** A map that keeps an entry only while its key is reachable some other way. */
export interface WeakHashMap<K, V> {
  get(key: Read<K>): Read<V> | undefined;
  has(key: Read<K>): boolean;
  set(key: Read<K>, value: Input<V>): void;
  /** Tells whether there was such an entry. */
  delete(key: Read<K>): boolean;
  /** Removes all entries, and gives up their storage. */
  clear(): void;
}

/**
 * A hash map. Entries come in the order of insertion, except that a new one takes the place of a deleted one.
 * An iteration sees each entry that is there throughout exactly once, whatever else happens to the map.
 */
export interface HashMap<K, V> extends WeakHashMap<K, V>, Iterable<[Read<K>, Read<V>]> {
  readonly size: number;
  keys(): IterableIterator<Read<K>>;
  values(): IterableIterator<Read<V>>;
  /** Runs each call in a scope of its own. */
  forEach(visit: (value: Read<V>, key: Read<K>) => void): void;
}
