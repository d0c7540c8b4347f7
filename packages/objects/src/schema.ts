import { InvalidArgumentError } from '@tricolor/heap';
import { checkChoice, checkInteger, checkOptions } from '@tricolor/heap/collector';
import { describe } from './describe';
import { isLeaf, LEAVES, type Leaf } from './values/leaves';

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
  readonly order?: 'insertion';
}

/** The options of `hashMap`. */
export interface MapOptions {
  /** With `'insertion'`, it iterates exactly as a `Map` does. By default a new entry takes the place of a deleted one. */
  order?: 'insertion';
}

export interface SetSchema<V = Schema> {
  readonly kind: 'set';
  readonly name: string;
  readonly value: V;
}

/** The options of `lruCache`. It needs one of them at least. */
export interface CacheLimits {
  maxEntries?: number;
  /** Counts about the bytes that each key and value take in the heap, with all that they reach. */
  maxBytes?: number;
}

export interface CacheSchema<K = Schema, V = Schema> {
  readonly kind: 'cache';
  readonly name: string;
  readonly key: K;
  readonly value: V;
  readonly limits: Readonly<CacheLimits>;
}

export interface UnionSchema<Tag = string, Variants = Readonly<Record<string, Fields>>> {
  readonly kind: 'union';
  readonly name: string;
  readonly tag: Tag;
  readonly variants: Variants;
}

/** One variant of a union. It is a struct whose type tells its tag, so the tag takes no room. */
export interface VariantSchema extends StructSchema {
  readonly variant: { readonly union: string; readonly tag: string; readonly value: string };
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
  | VectorSchema<unknown>
  | MapSchema<unknown, unknown>
  | WeakMapSchema<unknown, unknown>
  | SetSchema<unknown>
  | CacheSchema<unknown, unknown>;
/** The schema of something that has an identity, and is reached through a handle. */
export type ObjectSchema = StructSchema<unknown> | UnionSchema<unknown, unknown> | CollectionSchema;
/** Describes a value. It belongs to no heap, so one schema serves any number of stores. */
export type Schema = Leaf | ObjectSchema | NullableSchema<unknown>;

const KINDS: readonly unknown[] = ['struct', 'union', 'vector', 'map', 'weakMap', 'set', 'cache', 'nullable'];
const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u;
/** A struct may be named like any other leaf, as long as no store uses one name for both. */
const RESERVED_NAMES: readonly string[] = ['i32', 'f64', 'bool', 'string', 'any'];
/** These give a signature its structure. */
const SIGNATURE_MARKS = /[{}<>,;?]/;
const MAX_CACHE_ENTRIES = 2 ** 28;

/** A record with fixed fields. Its name identifies it in a heap and in an image. */
export function struct<const F extends Fields>(name: string, fields: F): StructSchema<F> {
  return Object.freeze({
    kind: 'struct',
    name: checkName('struct', name),
    fields: checkFields(name, fields),
  });
}

/** One of several structs. The property named `tag` tells which, and holds that variant's key in `variants`. */
export function union<const Tag extends string, const Variants extends Readonly<Record<string, Fields>>>(
  name: string,
  tag: Tag,
  variants: Variants,
): UnionSchema<Tag, Variants> {
  checkName('union', name);
  if (typeof tag !== 'string')
    throw new InvalidArgumentError(`The tag of ${name} must be a name such as "kind", not ${describe(tag)}.`);
  if (!isRecord(variants) || Object.keys(variants).length === 0) {
    throw new InvalidArgumentError(
      `The variants of ${name} must be like { circle: { radius: 'f64' } }, not ${describe(variants)}.`,
    );
  }
  const checked = Object.entries(variants).map(([value, fields]) => {
    if (SIGNATURE_MARKS.test(value))
      throw new InvalidArgumentError(`The variant ${describe(value)} of ${name} may contain none of {}<>,;?`);
    if (KINDS.includes(fields?.kind) && typeof fields.name === 'string' && !isLeaf(fields.name))
      throw new InvalidArgumentError(
        `The variant ${name}.${value} takes fields, not a schema. Pass a struct's .fields.`,
      );
    if (isRecord(fields) && Object.hasOwn(fields, tag))
      throw new InvalidArgumentError(`${name}.${value} has a field named like its tag, ${describe(tag)}.`);
    return [value, checkFields(`${name}.${value}`, fields)];
  });
  return Object.freeze({ kind: 'union', name, tag, variants: Object.freeze(Object.fromEntries(checked)) });
}

/** A growable array. */
export function vector<const V extends Schema>(value: V): VectorSchema<V> {
  const name = `Vector<${nameOf(checkSchema('The element of a vector', value))}>`;
  return Object.freeze({ kind: 'vector', name, value });
}

/** A hash map. Primitive keys compare as in a `Map`, and objects by identity. */
export function hashMap<const K extends Schema, const V extends Schema>(
  key: K,
  value: V,
  options: MapOptions = {},
): MapSchema<K, V> {
  const pair = pairName(key, value);
  const { order } = checkOptions('hashMap', options, ['order']);
  if (order === undefined) return Object.freeze({ kind: 'map', name: `Map<${pair}>`, key, value });
  checkChoice('The order of a hash map', order, ['insertion']);
  return Object.freeze({ kind: 'map', name: `OrderedMap<${pair}>`, key, value, order });
}

/** A hash set, which iterates exactly as a `Set` does. Its values compare as the keys of a `hashMap`. */
export function hashSet<const V extends Schema>(value: V): SetSchema<V> {
  return Object.freeze({
    kind: 'set',
    name: `Set<${nameOf(checkSchema('The value of a set', value))}>`,
    value,
  });
}

/** A hash map that stays within limits, by evicting the entries that were used least recently. */
export function lruCache<const K extends Schema, const V extends Schema>(
  key: K,
  value: V,
  limits: CacheLimits,
): CacheSchema<K, V> {
  const { maxEntries, maxBytes } = checkOptions('lruCache', limits, ['maxEntries', 'maxBytes']);
  if (maxEntries === undefined && maxBytes === undefined)
    throw new InvalidArgumentError('lruCache needs a limit: maxEntries, maxBytes or both.');
  if (maxEntries !== undefined) checkInteger('maxEntries', maxEntries, 1, MAX_CACHE_ENTRIES);
  if (maxBytes !== undefined) checkInteger('maxBytes', maxBytes, 1, Number.MAX_SAFE_INTEGER);
  const entries = maxEntries === undefined ? '' : `;${maxEntries} entries`;
  const name = `Cache<${pairName(key, value)}${entries}${maxBytes === undefined ? '' : `;${maxBytes} bytes`}>`;
  return Object.freeze({ kind: 'cache', name, key, value, limits: Object.freeze({ maxEntries, maxBytes }) });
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
  if (isLeaf(schema) || KINDS.includes((schema as ObjectSchema)?.kind)) return schema as Schema;
  throw new InvalidArgumentError(
    `${what} must be '${Object.keys(LEAVES).join("', '")}' or a schema, not ${describe(schema)}.`,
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

/** Whether a value fits a schema, other than as a handle or as plain data to copy in. */
export function admits(schema: Schema, value: unknown): boolean {
  if (typeof schema === 'string') return LEAVES[schema].admits(value);
  return schema.kind === 'nullable' && (value === null || admits(schema.inner as Schema, value));
}

/** Whether a slot of `schema` takes an object of `actual`. */
export function takes(schema: Schema, actual: ObjectSchema): boolean {
  const core = coreOf(schema);
  if (typeof core === 'string') return core === 'any';
  return core.name === (core.kind === 'union' ? (actual as VariantSchema).variant?.union : actual.name);
}

/** Whether a struct's field may be left out. */
export function isOptional(schema: Schema): boolean {
  return admits(schema, null);
}

/** What an optional field holds when it is left out. */
export function omittedValue(schema: Schema): null | undefined {
  return schema !== 'any' && isOptional(schema) ? null : undefined;
}

export function variantsOf({ name, tag, variants }: UnionSchema): VariantSchema[] {
  return Object.entries(variants).map(([value, fields]) => ({
    kind: 'struct',
    name: `${name}.${value}`,
    fields,
    variant: { union: name, tag, value },
  }));
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkName(kind: string, name: string): string {
  if (typeof name === 'string' && IDENTIFIER.test(name) && !RESERVED_NAMES.includes(name)) return name;
  throw new InvalidArgumentError(`A ${kind} needs a name such as "Person", not ${describe(name)}.`);
}

function checkFields<F extends Fields>(name: string, fields: F): F {
  if (!isRecord(fields))
    throw new InvalidArgumentError(
      `The fields of ${name} must be like { age: 'i32' }, not ${describe(fields)}.`,
    );
  for (const [field, schema] of Object.entries(fields)) {
    if (field.startsWith('$')) {
      throw new InvalidArgumentError(`${name}.${field} starts with "$", which handles keep for themselves.`);
    }
    if (typeof schema !== 'function') checkSchema(`${name}.${field}`, schema);
  }
  return Object.freeze({ ...fields });
}

function pairName(key: Schema, value: Schema): string {
  return `${nameOf(checkSchema('The key of a map', key))},${nameOf(checkSchema('The value of a map', value))}`;
}
