import { InvalidArgumentError } from '@tricolor/heap';
import { checkSchema, coreOf, type Fields, nameOf, type ObjectSchema, type Schema } from './schema';

/** An object schema with its lazy fields resolved. Every object is a row of items: a value, and in a map a key. */
export interface Definition {
  readonly schema: ObjectSchema;
  /** Equal for two schemas of one name exactly if their objects are interchangeable. Images hold it. */
  readonly signature: string;
  readonly fieldNames: readonly string[];
  readonly key: Schema | null;
  /** One for each field of a struct, or the one for all items of a collection. */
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
    if (found.has(schema.name)) continue;
    found.set(schema.name, definition);
    pending.push(definition.key ?? 'any', ...definition.values);
  }
  for (const name of known.keys()) found.delete(name);
  return found;
}

function define(schema: ObjectSchema): Definition {
  if (schema.kind !== 'struct') {
    const key = schema.kind === 'vector' ? null : (schema.key as Schema);
    return { schema, signature: schema.name, fieldNames: [], key, values: [schema.value as Schema] };
  }
  const fields = Object.entries(schema.fields as Fields);
  const values = fields.map(([field, declared]) =>
    checkSchema(`${schema.name}.${field}`, typeof declared === 'function' ? declared() : declared),
  );
  const members = fields.map(([field], index) => `${JSON.stringify(field)}:${nameOf(values[index])}`);
  const signature = `${schema.name}{${members.join()}}`;
  return { schema, signature, fieldNames: fields.map(([field]) => field), key: null, values };
}
