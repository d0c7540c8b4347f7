import type { Input, Read, Resolved } from './inference';
import type { StructSchema, VectorSchema } from './schema';

/**
 * A growable array. `get` and `set` throw for an index outside it. The methods that an array has too do the same here,
 * but those that make a list return a plain array. Its handles belong to the current scope.
 */
export interface Vector<V> extends Iterable<Read<V>> {
  /** As `get` and `set` but slower, and reading past the end gives `undefined`. */
  [index: number]: Read<V>;
  readonly length: number;
  get(index: number): Read<V>;
  at(index: number): Read<V> | undefined;
  set(index: number, value: Input<V>): void;
  push(...values: Input<V>[]): void;
  /** Removes and returns the last element, or `undefined` if there is none. */
  pop(): Read<V> | undefined;
  /** Removes and returns the first element, in constant time. */
  shift(): Read<V> | undefined;
  unshift(...values: Input<V>[]): void;
  slice(start?: number, end?: number): Read<V>[];
  splice(start: number, count?: number, ...values: Input<V>[]): Read<V>[];
  /** It is stable. As in an array, the default order is that of the elements as strings. */
  sort(compare?: (a: Read<V>, b: Read<V>) => number): this;
  reverse(): this;
  /** Removes all elements, and gives up their storage. */
  clear(): void;
  /** Runs each call in a scope of its own, as `filter`, `find`, `findIndex`, `some`, `every` and `sort` do. */
  forEach(visit: (value: Read<V>, index: number) => void): void;
  filter(test: (value: Read<V>, index: number) => unknown): Read<V>[];
  find(test: (value: Read<V>, index: number) => unknown): Read<V> | undefined;
  findIndex(test: (value: Read<V>, index: number) => unknown): number;
  some(test: (value: Read<V>, index: number) => unknown): boolean;
  every(test: (value: Read<V>, index: number) => unknown): boolean;
  /** Runs each call in the current scope, as `reduce` does, so its results may hold handles. */
  map<T>(convert: (value: Read<V>, index: number) => T): T[];
  reduce(combine: (result: Read<V>, value: Read<V>, index: number) => Read<V>): Read<V>;
  reduce<T>(combine: (result: T, value: Read<V>, index: number) => T, initial: T): T;
  /** It finds an object by any handle to it, as `includes` does. */
  indexOf(value: Read<V>, start?: number): number;
  includes(value: Read<V>, start?: number): boolean;
  join(separator?: string): string;
  keys(): IterableIterator<number>;
  values(): IterableIterator<Read<V>>;
  entries(): IterableIterator<[number, Read<V>]>;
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
 * A hash map. With `{ order: 'insertion' }` it iterates exactly as a `Map` does. By default, entries come in the order
 * of insertion, except that a new one takes the place of a deleted one. Either way an iteration sees each entry that
 * is there throughout exactly once, whatever else happens to the map.
 */
export interface HashMap<K, V> extends WeakHashMap<K, V>, Iterable<[Read<K>, Read<V>]> {
  readonly size: number;
  keys(): IterableIterator<Read<K>>;
  values(): IterableIterator<Read<V>>;
  entries(): IterableIterator<[Read<K>, Read<V>]>;
  /** Runs each call in a scope of its own. */
  forEach(visit: (value: Read<V>, key: Read<K>) => void): void;
}

/** A hash set, which iterates exactly as a `Set` does. */
export interface HashSet<V>
  extends Omit<HashMap<V, V>, 'get' | 'set' | typeof Symbol.iterator>,
    Iterable<Read<V>> {
  add(value: Read<V>): void;
}

/**
 * A map that evicts the entries which were used least recently. `get` and `set` count as uses. It iterates in the default
 * order of a hash map, which a use does not change.
 */
export interface LruCache<K, V> extends HashMap<K, V> {
  /** What the entries count for against `maxBytes`. It is 0 in a cache with no such limit. */
  readonly bytes: number;
  /** As `get`, but it is no use of the entry. */
  peek(key: Read<K>): Read<V> | undefined;
  /**
   * `bytes` is what the entry is to count for, in place of an estimate. An entry that is over `maxBytes` by itself is
   * not kept, nor is the key's old one, and the result is then `false`.
   */
  set(key: Read<K>, value: Input<V>, bytes?: number): boolean;
}

/** What `store.update` takes as the key in an object of schema `S`. */
export type UpdateKey<S> =
  S extends StructSchema<infer F>
    ? keyof F
    : S extends VectorSchema<unknown>
      ? number
      : S extends { key: infer K }
        ? Read<K>
        : S extends { kind: 'union' }
          ? keyof Read<S>
          : never;

/** What is there before an update. */
export type UpdateRead<S, Key> = S extends { key: unknown; value: infer V }
  ? Read<V> | undefined
  : Read<S>[Key & keyof Read<S>];

/** What an update may put there. */
export type UpdateInput<S, Key> = S extends { value: infer V }
  ? Input<V>
  : S extends StructSchema<infer F>
    ? Input<Resolved<F[Key & keyof F]>>
    : UpdateRead<S, Key>;
