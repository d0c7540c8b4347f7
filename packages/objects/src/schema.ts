import { InvalidArgumentError } from '@tricolor/heap';
import { describe } from './describe';

/** A value that is read and written as a JavaScript primitive. `'any'` may also be any object. */
export type Leaf = 'i32' | 'f64' | 'bool' | 'string' | 'any';

/**
 * A struct's fields. One that names a struct declared later, or its own, is a function returning the schema.
 * Naming the function's result here would make the compiler resolve it too early, and lose recursive types.
 */
export type Fields = Readonly<Record<string, Schema | CallableFunction>>;

export interface StructSchema<F = Fields> {
  readonly kind: 'struct';
  readonly name: string;
  readonly fields: F;
}

export interface VectorSchema<V = Schema> {
  readonly kind: 'vector';
  readonly name: string;
  readonly value: V;
}

export interface MapSchema<K = Schema, V = Schema> {
  readonly kind: 'map';
  readonly name: string;
  readonly key: K;
  readonly value: V;
}

export interface WeakMapSchema<K = Schema, V = Schema> {
  readonly kind: 'weakMap';
  readonly name: string;
  readonly key: K;
  readonly value: V;
}

export interface NullableSchema<S = Schema> {
  readonly kind: 'nullable';
  readonly name: string;
  readonly inner: S;
}

export type CollectionSchema =
  VectorSchema<unknown> | MapSchema<unknown, unknown> | WeakMapSchema<unknown, unknown>;
/** The schema of something that has an identity, and is reached through a handle. */
export type ObjectSchema = StructSchema<unknown> | CollectionSchema;
/** Describes a value. It belongs to no heap, so one schema serves any number of stores. */
export type Schema = Leaf | ObjectSchema | NullableSchema<unknown>;

const LEAVES: readonly unknown[] = ['i32', 'f64', 'bool', 'string', 'any'];
const KINDS: readonly unknown[] = ['struct', 'vector', 'map', 'weakMap', 'nullable'];
const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** A record with fixed fields. Its name identifies it in a heap and in an image. */
export function struct<const F extends Fields>(name: string, fields: F): StructSchema<F> {
  if (typeof name !== 'string' || !IDENTIFIER.test(name) || LEAVES.includes(name)) {
    throw new InvalidArgumentError(`A struct needs a name such as "Person", not ${describe(name)}.`);
  }
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    throw new InvalidArgumentError(
      `The fields of ${name} must be like { age: 'i32' }, not ${describe(fields)}.`,
    );
  }
  for (const [field, schema] of Object.entries(fields)) {
    if (field.startsWith('$')) {
      throw new InvalidArgumentError(`${name}.${field} starts with "$", which handles keep for themselves.`);
    }
    if (typeof schema !== 'function') checkSchema(`${name}.${field}`, schema);
  }
  return Object.freeze({ kind: 'struct', name, fields: Object.freeze({ ...fields }) });
}

/** A growable array. */
export function vector<const V extends Schema>(value: V): VectorSchema<V> {
  const name = `Vector<${nameOf(checkSchema('The element of a vector', value))}>`;
  return Object.freeze({ kind: 'vector', name, value });
}

/** A hash map. Primitive keys compare as in a `Map`, and objects by identity. */
export function hashMap<const K extends Schema, const V extends Schema>(key: K, value: V): MapSchema<K, V> {
  return Object.freeze({ kind: 'map', name: `Map<${pairName(key, value)}>`, key, value });
}

/** A map that keeps an entry only while its key is reachable some other way. */
export function weakMap<const K extends ObjectSchema | 'any', const V extends Schema>(
  key: K,
  value: V,
): WeakMapSchema<K, V> {
  const name = `WeakMap<${pairName(key, value)}>`;
  if (key !== 'any' && !isObjectSchema(key)) {
    throw new InvalidArgumentError(`The key of a weak map must be an object, not ${nameOf(key)}.`);
  }
  return Object.freeze({ kind: 'weakMap', name, key, value });
}

/** Also admits `null`. */
export function nullable<const S extends Exclude<Leaf, 'any'> | ObjectSchema>(inner: S): NullableSchema<S> {
  const name = nameOf(checkSchema('The argument of nullable', inner));
  if (admits(inner, null)) throw new InvalidArgumentError(`${name} admits null already.`);
  return Object.freeze({ kind: 'nullable', name: `${name}?`, inner });
}

/** The schemas that JavaScript objects get where the schema is `'any'`. */
export const dynamic = Object.freeze({
  array: vector('any'),
  map: hashMap('any', 'any'),
  object: Object.freeze({ ...hashMap('string', 'any'), name: 'js.Object' as const }),
  set: Object.freeze({ ...hashMap('any', 'bool'), name: 'js.Set' as const }),
  date: Object.freeze({ ...struct('Date', { time: 'f64' }), name: 'js.Date' as const }),
});

export function checkSchema(what: string, schema: unknown): Schema {
  if (LEAVES.includes(schema) || KINDS.includes((schema as ObjectSchema)?.kind)) return schema as Schema;
  throw new InvalidArgumentError(
    `${what} must be 'i32', 'f64', 'bool', 'string', 'any' or a schema, not ${describe(schema)}.`,
  );
}

export function nameOf(schema: Schema): string {
  return typeof schema === 'string' ? schema : schema.name;
}

export function isObjectSchema(schema: Schema): schema is ObjectSchema {
  return typeof schema !== 'string' && schema.kind !== 'nullable';
}

/** The schema without its `nullable`. */
export function coreOf(schema: Schema): Leaf | ObjectSchema {
  return typeof schema !== 'string' && schema.kind === 'nullable'
    ? (schema.inner as Leaf | ObjectSchema)
    : schema;
}

/** Whether a primitive fits a schema. */
export function admits(schema: Schema, value: unknown): boolean {
  if (typeof schema !== 'string') {
    return schema.kind === 'nullable' && (value === null || admits(schema.inner as Schema, value));
  }
  switch (schema) {
    case 'string':
      return typeof value === 'string';
    case 'i32':
      return typeof value === 'number' && (value | 0) === value;
    case 'f64':
      return typeof value === 'number';
    case 'bool':
      return typeof value === 'boolean';
    case 'any':
      return typeof value !== 'symbol' && typeof value !== 'function';
  }
}

function pairName(key: Schema, value: Schema): string {
  return `${nameOf(checkSchema('The key of a map', key))},${nameOf(checkSchema('The value of a map', value))}`;
}
