import type { HashMap, HashSet, LruCache, Vector, WeakHashMap } from './collections';
import type {
  CacheSchema,
  MapSchema,
  NullableSchema,
  SetSchema,
  StructSchema,
  UnionSchema,
  VectorSchema,
  WeakMapSchema,
} from './schema';

declare const schemaOf: unique symbol;

declare global {
  // As `lib.esnext.disposable` declares it, for programs that are compiled without that library.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** Keeps one heap object alive, and follows it when it moves, until it is released. */
export interface Handle<S = unknown> {
  readonly [schemaOf]: S;
  [Symbol.dispose](): void;
}

/** What an `'any'` slot reads as. */
export type Value = null | undefined | boolean | number | bigint | string | Handle;

interface Leaves<Any> {
  i32: number;
  u32: number;
  f32: number;
  f64: number;
  bool: boolean;
  string: string;
  bigint: bigint;
  bytes: Uint8Array;
  date: Date;
  any: Any;
}

/** The plain forms of the `dynamic` schemas that differ from those of their kind. */
interface Builtins {
  'js.Object': Record<string, unknown>;
  'js.Set': Set<unknown>;
  'js.Date': Date;
}

export type Resolved<S> = S extends () => infer R ? R : S;

/** The tag of one variant of a union. A key such as 404 is a string when the program runs. */
type Tagged<Tag extends string, Key> = { [Name in Tag]: `${Key & (string | number)}` };

/** What reading a slot of schema `S` gives: a primitive or a handle. */
export type Read<S> = S extends keyof Leaves<Value>
  ? Leaves<Value>[S]
  : S extends NullableSchema<infer Inner>
    ? Read<Inner> | null
    : S extends StructSchema<infer F>
      ? Handle<S> & { -readonly [Name in keyof F]: Read<Resolved<F[Name]>> }
      : S extends VectorSchema<infer V>
        ? Handle<S> & Vector<V>
        : S extends MapSchema<infer K, infer V>
          ? Handle<S> & HashMap<K, V>
          : S extends WeakMapSchema<infer K, infer V>
            ? Handle<S> & WeakHashMap<K, V>
            : S extends SetSchema<infer V>
              ? Handle<S> & HashSet<V>
              : S extends CacheSchema<infer K, infer V>
                ? Handle<S> & LruCache<K, V>
                : S extends UnionSchema<infer Tag extends string, infer Variants>
                  ? {
                      [Key in keyof Variants]: Handle<S> &
                        Readonly<Tagged<Tag, Key>> & {
                          -readonly [Name in keyof Variants[Key]]: Read<Resolved<Variants[Key][Name]>>;
                        };
                    }[keyof Variants]
                  : never;

/** What a slot of schema `S` takes: a primitive, a handle, or plain data to copy in. */
export type Input<S> = S extends keyof Leaves<unknown>
  ? Leaves<unknown>[S]
  : S extends NullableSchema<infer Inner>
    ? Input<Inner> | null
    : Handle<S> | Source<S>;

/** The plain data that makes an object of schema `S`. */
export type Source<S> = S extends { name: infer Name extends keyof Builtins }
  ? Builtins[Name]
  : S extends StructSchema<infer F>
    ? { [Name in Exclude<keyof F, Omissible<F>>]: Input<Resolved<F[Name]>> } & {
        [Name in Omissible<F>]?: Input<Resolved<F[Name]>>;
      }
    : S extends VectorSchema<infer V>
      ? readonly Input<V>[]
      : S extends
            | MapSchema<infer K, infer V>
            | WeakMapSchema<infer K, infer V>
            | CacheSchema<infer K, infer V>
        ? ReadonlyMap<Input<K>, Input<V>>
        : S extends SetSchema<infer V>
          ? ReadonlySet<Input<V>> | readonly Input<V>[]
          : S extends UnionSchema<infer Tag extends string, infer Variants>
            ? {
                [Key in keyof Variants]: Tagged<Tag, Key> & Source<StructSchema<Variants[Key]>>;
              }[keyof Variants]
            : never;

type Omissible<F> = {
  [Name in keyof F]: Resolved<F[Name]> extends 'any' | { kind: 'nullable' } ? Name : never;
}[keyof F];

/** What `export` makes of a value of schema `S`. */
export type Plain<S> = S extends keyof Leaves<unknown>
  ? Leaves<unknown>[S]
  : S extends NullableSchema<infer Inner>
    ? Plain<Inner> | null
    : S extends { name: infer Name extends keyof Builtins }
      ? Builtins[Name]
      : S extends StructSchema<infer F>
        ? { -readonly [Name in keyof F]: Plain<Resolved<F[Name]>> }
        : S extends VectorSchema<infer V>
          ? Plain<V>[]
          : S extends MapSchema<infer K, infer V> | CacheSchema<infer K, infer V>
            ? Map<Plain<K>, Plain<V>>
            : S extends WeakMapSchema<infer K, infer V>
              ? WeakMap<Plain<K> & object, Plain<V>>
              : S extends SetSchema<infer V>
                ? Set<Plain<V>>
                : S extends UnionSchema<infer Tag extends string, infer Variants>
                  ? {
                      [Key in keyof Variants]: Tagged<Tag, Key> & Plain<StructSchema<Variants[Key]>>;
                    }[keyof Variants]
                  : unknown;
