import { InvalidArgumentError } from '@tricolor/heap';
import {
  checkSchema,
  coreOf,
  type Fields,
  nameOf,
  type ObjectSchema,
  type Schema,
  type UnionSchema,
  variantsOf,
} from './schema';

/** An object schema with its lazy fields resolved. Every object is a row of items: a value, and in a map a key. */
export interface Definition {
  readonly schema: ObjectSchema;
  /** Equal for two schemas of one name exactly if their objects are interchangeable. Images hold it. */
  readonly signature: string;
  readonly fieldNames: readonly string[];
  readonly key: Schema | null;
  /** One for each field of a struct or variant of a union, or the one for all items of a collection. */
  readonly values: readonly Schema[];
}

/** The definitions that `schemas` reach and `known` lacks, by name. It refuses a name with two meanings. */
export function newDefinitions(
  schemas: readonly Schema[],
  known: ReadonlyMap<string, Definition>,
): Map<string, Definition> {
  const found = new Map<string, Definition>();
  const pending = schemas.map((schema) => checkSchema('A schema', schema));
  while (pending.length > 0) {
    const schema = coreOf(pending.pop() as Schema);
    if (typeof schema === 'string') continue;
    const definition = define(schema);
    const earlier = found.get(schema.name) ?? known.get(schema.name);
    if (earlier !== undefined && earlier.signature !== definition.signature) {
      throw new InvalidArgumentError(
        `Two schemas are named ${schema.name}: ${earlier.signature} and ${definition.signature}. Rename one.`,
      );
    }
    if (earlier !== undefined && leavesOf(earlier) !== leavesOf(definition)) {
      throw new InvalidArgumentError(
        `Two schemas are named ${schema.name}, since a struct or a union is named like a leaf. Rename that.`,
      );
    }
    if (found.has(schema.name)) continue;
    found.set(schema.name, definition);
    pending.push(definition.key ?? 'any', ...definition.values);
  }
  for (const name of known.keys()) found.delete(name);
  return found;
}

/** A field as its struct's signature shows it. */
export function memberOf(field: string, schema: Schema): string {
  return `${JSON.stringify(field)}:${nameOf(schema)}`;
}

function leavesOf({ key, values }: Definition): string {
  return [key ?? 'any', ...values].map((schema) => typeof coreOf(schema)).join();
}

function define(schema: ObjectSchema): Definition {
  if (schema.kind === 'union') {
    const values = variantsOf(schema as UnionSchema);
    const signature = `${schema.name}{${JSON.stringify(schema.tag)}=${values.map(nameOf).join('|')}}`;
    return { schema, signature, fieldNames: [], key: null, values };
  }
  if (schema.kind !== 'struct') {
    const key = 'key' in schema ? (schema.key as Schema) : null;
    return { schema, signature: schema.name, fieldNames: [], key, values: [schema.value as Schema] };
  }
  const fields = Object.entries(schema.fields as Fields);
  const values = fields.map(([field, declared]) =>
    checkSchema(`${schema.name}.${field}`, typeof declared === 'function' ? declared() : declared),
  );
  const signature = `${schema.name}{${fields.map(([field], index) => memberOf(field, values[index])).join()}}`;
  return { schema, signature, fieldNames: fields.map(([field]) => field), key: null, values };
}
