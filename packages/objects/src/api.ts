import type { Root } from '@tricolor/heap';
import type { UpdateInput, UpdateKey, UpdateRead } from './collections';
import type { Handle, Plain, Read, Source, Value } from './inference';
import type { CollectionSchema, ObjectSchema, Schema } from './schema';

/** The options of `createStore`. */
export interface StoreOptions {
  /** Schemas of objects that this store may meet in an `'any'` slot before it has used them itself. */
  schemas?: readonly Schema[];
}

/** The options of `stringifyJSON`. */
export interface JSONOptions {
  /** Spaces for each level, up to 10. Default: 0, which puts all on one line. */
  indent?: number;
}

/** Chunks that are there already, or that come in their own time, such as those of a file's read stream. */
export type Stream<Chunk> = Iterable<Chunk> | AsyncIterable<Chunk>;

/** Work that returns a promise takes one more argument, which nobody can give. So the compiler refuses it. */
type UnlessAsync<Promised> = [Promised] extends [never]
  ? []
  : 0 extends 1 & Promised
    ? []
    : [workMustNotBeAsync: never];

/**
 * Typed objects in one heap, for one thread.
 *
 * Each read of an object makes a new handle, which belongs to the innermost scope. Outside every scope, a
 * handle lasts until it is released, or until the program has dropped it and the engine has collected it.
 */
export interface Store {
  /** How many handles have not been released. It counts those that are dropped, until the engine has collected them. */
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

  /** What `import(JSON.parse(text))` would give. It takes bytes in UTF-8 or UTF-16 too, and throws a `JSONError`. */
  parseJSON(json: string | Uint8Array | ArrayBuffer): Value;
  /** As `parseJSON`, for a document of any size. The program may use the heap while it waits. */
  parseJSONStream(chunks: Stream<string | Uint8Array>): Promise<Value>;
  /** What `JSON.stringify(value)` would give, with no copy on the way and at any depth. */
  stringifyJSON(value: Value, options?: JSONOptions): string;
  /** As `stringifyJSON`, in chunks that are made as they are asked for. */
  stringifyJSONStream(value: Value, options?: JSONOptions): IterableIterator<string>;
  /** Follows fields, keys and indexes, as in `['users', 0]` or the JSON Pointer `'/users/0'`. It gives `undefined` if one is missing. */
  lookup(value: Value, path: string | readonly Value[]): Value | Date | Uint8Array;

  /** Runs `work`, then releases the handles made in it. One that `work` returns passes to the enclosing scope. */
  scope<T, Promised = never>(work: (() => T) | (() => Promise<Promised>), ...sync: UnlessAsync<Promised>): T;
  /** Takes a handle out of its scope, so that it lasts until it is released. */
  keep<H extends Handle>(handle: H): H;
  /** Ends a handle, as `using` does. Releasing it again does nothing. */
  release(handle: Handle): void;
  /** Whether two handles refer to one object, or two primitives are the same key. */
  same(a: Value, b: Value): boolean;
  /** Whether a value is a handle to an object of this schema. */
  is<S extends ObjectSchema>(value: unknown, schema: S): value is Read<S>;

  /**
   * Runs `work` in a scope, while no other thread changes the object or reads it as a collection. The thread that
   * has a lock may take it again. In a heap that is not shared, it is just a scope.
   */
  withLock<T, Promised = never>(
    handle: Handle,
    work: (() => T) | (() => Promise<Promised>),
    ...sync: UnlessAsync<Promised>
  ): T;
  /** Atomically replaces a field, an element or the value of a key by what `change` makes of it, and returns the new value. */
  update<S, const Key extends UpdateKey<S>>(
    handle: Handle<S>,
    key: Key,
    change: (value: UpdateRead<S, Key>) => UpdateInput<S, Key>,
  ): Exclude<UpdateRead<S, Key>, undefined>;

  /** An image of all that a value reaches. */
  save(value: Value): Uint8Array;
  /** As `save`, in chunks that are made as they are asked for. */
  saveStream(value: Value): IterableIterator<Uint8Array>;
  /** Copies an image in. It throws an `ImageError`, before it touches the heap, if the image does not fit. */
  load<const S extends Schema>(image: Uint8Array, schema: S): Read<S>;
  /** As `load`, but it checks each part as it comes, and a failure leaves garbage. The program may use the heap while it waits. */
  loadStream<const S extends Schema>(chunks: Stream<Uint8Array>, schema: S): Promise<Read<S>>;

  /** Points a root of the same heap at a handle's object, or at nothing. */
  toRoot(root: Root, handle: Handle | null): void;
  /** A new handle to the object in a root of the same heap. It throws if that does not fit the schema. */
  fromRoot<const S extends Schema>(root: Root, schema: S): Read<S>;

  /** Releases every handle, and ends the store. The heap lives on. */
  dispose(): void;
}
