import type { Definition } from '../definitions';
import { describe } from '../describe';
import { admits, coreOf, nameOf, type Schema } from '../schema';
import { damaged, ImageError } from './format';
import type { Reader } from './reader';

/** What precedes the values of an image. */
export interface Contents {
  readonly types: readonly Definition[];
  /** For each object, an index into `types`. */
  readonly typeNumbers: Int32Array;
}

/** Checks a whole body against the schemas, with no heap in sight, and leaves the reader at the root value. */
export function checkBody(reader: Reader, root: Schema, known: ReadonlyMap<string, Definition>): Contents {
  const { types, typeNumbers } = readContents(reader, known);
  const rootPosition = reader.position;

  /** Reads a value, and says what it is if it does not fit. */
  function misfit(schema: Schema, objectsOnly = false): string | null {
    const number = reader.object();
    if (number < 0) {
      const value = reader.primitive();
      return !objectsOnly && admits(schema, value) ? null : describe(value);
    }
    if (number >= typeNumbers.length) throw damaged(`it refers to object ${number} of ${typeNumbers.length}`);
    const { name } = types[typeNumbers[number]].schema;
    const core = coreOf(schema);
    return core === 'any' || nameOf(core) === name ? null : `a ${name}`;
  }

  const found = misfit(root);
  if (found !== null) throw new ImageError(`The image holds ${found}, not ${nameOf(root)}.`);
  for (const typeNumber of typeNumbers) {
    const { schema, key, values } = types[typeNumber];
    const isStruct = schema.kind === 'struct';
    const count = reader.listLength();
    if (isStruct && count !== values.length) throw damaged(`a ${schema.name} has ${count} fields`);
    for (let index = 0; index < count; index++) {
      const wrong = (key && misfit(key, schema.kind === 'weakMap')) ?? misfit(values[isStruct ? index : 0]);
      if (wrong !== null) throw damaged(`item ${index} of a ${schema.name} cannot be ${wrong}`);
    }
  }
  if (reader.remaining > 0) throw damaged(`${reader.remaining} bytes follow its last object`);
  reader.position = rootPosition;
  return { types, typeNumbers };
}

function readContents(reader: Reader, known: ReadonlyMap<string, Definition>): Contents {
  const types = Array.from({ length: reader.listLength() }, () => definitionOf(reader.primitive(), known));
  const typeNumbers = new Int32Array(reader.listLength());
  for (let number = 0; number < typeNumbers.length; number++) {
    const type = reader.count();
    if (type >= types.length) throw damaged(`object ${number} has type ${type} of ${types.length}`);
    typeNumbers[number] = type;
  }
  return { types, typeNumbers };
}

function definitionOf(signature: unknown, known: ReadonlyMap<string, Definition>): Definition {
  if (typeof signature !== 'string') throw damaged('a type has no signature');
  const definition = known.get(signature.split('{', 1)[0]);
  if (definition === undefined) {
    throw new ImageError(
      `The image holds a ${signature}, which this store does not know. Load it with that schema, or pass that in the schemas option.`,
    );
  }
  if (definition.signature !== signature) {
    throw new ImageError(
      `The image was saved with ${signature}, but the schema is now ${definition.signature}.`,
    );
  }
  return definition;
}
