export type { HashMap, Store, StoreOptions, Vector, WeakHashMap } from './api';
export { ImageError } from './image/format';
export type { Handle, Input, Plain, Read, Value } from './inference';
export {
  dynamic,
  hashMap,
  type MapSchema,
  type NullableSchema,
  nullable,
  type Schema,
  type StructSchema,
  struct,
  type VectorSchema,
  vector,
  type WeakMapSchema,
  weakMap,
} from './schema';
export { createStore } from './store';
