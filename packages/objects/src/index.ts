export type { JSONOptions, Store, StoreOptions } from './api';
export type { HashMap, HashSet, LruCache, Vector, WeakHashMap } from './collections';
export { ImageError } from './image/format';
export type { Handle, Input, Plain, Read, Value } from './inference';
export { JSONError } from './json/error';
export {
  type CacheSchema,
  dynamic,
  hashMap,
  hashSet,
  lruCache,
  type MapSchema,
  type NullableSchema,
  nullable,
  type Schema,
  type SetSchema,
  type StructSchema,
  struct,
  type UnionSchema,
  union,
  type VectorSchema,
  vector,
  type WeakMapSchema,
  weakMap,
} from './schema';
export { createStore } from './store';
