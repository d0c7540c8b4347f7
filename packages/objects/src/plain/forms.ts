import { TypeMismatchError } from '@tricolor/heap';
import type { Definition } from '../definitions';
import { describe } from '../describe';
import { dynamic, type ObjectSchema, omittedValue, type VariantSchema } from '../schema';
import { classOf } from '../values/leaves';

type Properties = Record<string, unknown>;

/** How an object appears in JSON: as an object, as an array of its values, of its keys or of pairs of both, or as a date's text. */
export type JSONForm = 'object' | 'values' | 'keys' | 'pairs' | 'date';

/** The plain JavaScript counterpart of one schema's objects. */
export interface Form {
  /** For errors. */
  readonly name: string;
  readonly json: JSONForm;
  matches(source: object): boolean;
  /** The keys of a map's items. */
  keysOf?(source: object): readonly unknown[];
  /** The values of the items, in the same order. */
  valuesOf(source: object, keys?: readonly unknown[]): readonly unknown[];
  create(): object;
  put(target: object, key: unknown, value: unknown, index: number): void;
}

const arrayForm: Form = {
  name: 'an array',
  json: 'values',
  matches: Array.isArray,
  valuesOf: (source: unknown[]): unknown[] => source,
  create: (): object => [],
  put: (target: unknown[], _key, value): unknown => target.push(value),
};

const mapForm: Form = {
  name: 'a Map',
  json: 'pairs',
  matches: (source): boolean => classOf(source) === 'Map',
  keysOf: (source: Map<unknown, unknown>): unknown[] => [...source.keys()],
  valuesOf: (source: Map<unknown, unknown>): unknown[] => [...source.values()],
  create: (): object => new Map(),
  put: (target: Map<unknown, unknown>, key, value): unknown => target.set(key, value),
};

/** A `WeakMap` cannot be listed, so the way in is a `Map`. */
const weakMapForm: Form = { ...mapForm, json: 'object', create: (): object => new WeakMap() };

const setForm: Form = {
  name: 'a Set or an array',
  json: 'values',
  matches: (source): boolean => classOf(source) === 'Set' || Array.isArray(source),
  valuesOf: (source: Set<unknown>): unknown[] => [...source],
  create: (): object => new Set(),
  put: (target: Set<unknown>, _key, value): unknown => target.add(value),
};

const BUILTIN_FORMS: Readonly<Record<string, Form>> = {
  [dynamic.object.name]: {
    name: 'a plain object',
    json: 'object',
    matches: isPlainObject,
    keysOf: Object.keys,
    valuesOf(source, keys = []): unknown[] {
      const values = Object.values(source);
      // A getter may have deleted a later key.
      return values.length === keys.length
        ? values
        : keys.map((key) => (source as Properties)[key as string]);
    },
    create: (): object => ({}),
    put: (target, key, value): void => setOwn(target, key as string, value),
  },
  [dynamic.set.name]: {
    name: 'a Set',
    json: 'keys',
    matches: (source): boolean => classOf(source) === 'Set',
    keysOf: (source: Set<unknown>): unknown[] => [...source],
    valuesOf: (source: Set<unknown>): unknown[] => Array.from(source, () => true),
    create: (): object => new Set(),
    put: (target: Set<unknown>, key): unknown => target.add(key),
  },
  [dynamic.date.name]: {
    name: 'a Date',
    json: 'date',
    matches: (source): boolean => classOf(source) === 'Date',
    valuesOf: (source: Date): unknown[] => [source.getTime()],
    create: (): object => new Date(0),
    put: (target: Date, _key, time): unknown => target.setTime(time as number),
  },
};

export function formOf(definition: Definition): Form {
  const { kind, name } = definition.schema;
  if (Object.hasOwn(BUILTIN_FORMS, name)) return BUILTIN_FORMS[name];
  if (kind === 'struct') return structForm(definition);
  if (kind === 'map' || kind === 'cache')
    return definition.key === 'string' ? { ...mapForm, json: 'object' } : mapForm;
  return kind === 'vector' ? arrayForm : kind === 'set' ? setForm : weakMapForm;
}

/** The schema that an object gets in an `'any'` slot, if it can go there. */
export function dynamicSchemaOf(source: object): ObjectSchema | undefined {
  if (Array.isArray(source)) return dynamic.array;
  if (isPlainObject(source)) return dynamic.object;
  const name = classOf(source);
  return name === 'Map'
    ? dynamic.map
    : name === 'Set'
      ? dynamic.set
      : name === 'Date'
        ? dynamic.date
        : undefined;
}

function structForm({ schema, fieldNames, values }: Definition): Form {
  const { variant } = schema as Partial<VariantSchema>;
  const known = new Set([...fieldNames, variant?.tag]);
  const omitted = values.map(omittedValue);
  // An omitted field named like "constructor" must not find what every object inherits.
  const inherited = fieldNames.map((name) => name in Object.prototype);
  return {
    name: 'an object with its fields',
    json: 'object',
    // The first test is only a shortcut.
    matches: (source): boolean => source.constructor === Object || classOf(source) === 'Object',
    valuesOf(source): unknown[] {
      let position = 0;
      for (const key in source) {
        if (key === fieldNames[position++] || known.has(key)) continue;
        throw new TypeMismatchError(
          `${schema.name} has no field ${describe(key)}. It has: ${fieldNames.join(', ')}.`,
        );
      }
      const found = omitted.slice() as unknown[];
      for (let index = 0; index < found.length; index++) {
        const name = fieldNames[index];
        const value =
          inherited[index] && !Object.hasOwn(source, name) ? undefined : (source as Properties)[name];
        if (value !== undefined) found[index] = value;
      }
      return found;
    },
    create: (): object => (variant === undefined ? {} : { [variant.tag]: variant.value }),
    put: (target, _key, value, index): void => setOwn(target, fieldNames[index], value),
  };
}

/** Assigning to `__proto__` would change the prototype, and assigning over a frozen prototype would throw. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (target as Properties)[key] = value;
  }
}

/** It knows the objects of other realms too. */
function isPlainObject(source: object): boolean {
  const prototype = Object.getPrototypeOf(source);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
