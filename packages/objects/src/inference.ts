import type { HashMap, Vector, WeakHashMap } from './api';
import type { MapSchema, NullableSchema, StructSchema, VectorSchema, WeakMapSchema } from './schema';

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
  f64: number;
  bool: boolean;
  string: string;
  any: Any;
}

/** The plain forms of the `dynamic` schemas that differ from those of their kind. */
interface Builtins {
  'js.Object': Record<string, unknown>;
  'js.Set': Set<unknown>;
  'js.Date': Date;
}

type Resolved<S> = S extends () => infer R ? R : S;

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
      : S extends MapSchema<infer K, infer V> | WeakMapSchema<infer K, infer V>
        ? ReadonlyMap<Input<K>, Input<V>>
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
          : S extends MapSchema<infer K, infer V>
            ? Map<Plain<K>, Plain<V>>
            : S extends WeakMapSchema<infer K, infer V>
              ? WeakMap<Plain<K> & object, Plain<V>>
              : unknown;
