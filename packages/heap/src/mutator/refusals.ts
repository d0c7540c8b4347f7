/* The errors of the hot paths. They are built here so that those paths stay small enough for V8 to inline. */
import { show } from '../arguments';
import { FORM_MASK, isObjectHeader, typeIdOf } from '../collector/layout';
import type { Engine } from '../engine';
import { InvalidArgumentError, InvalidReferenceError, OutOfBoundsError, TypeMismatchError } from '../errors';
import { ARRAY_FORMS, type TypeInfo } from '../type-table';
import { isRef, NULL, type Ref } from '../values';

const MAX_ARRAY_LENGTH = 2 ** 31 - 1;

/** The type of an object. Throws for a value that plainly is no object. */
export function typeOfObject({ memory, types, sharedTypes }: Engine, obj: Ref): TypeInfo {
  const header = typeof obj === 'number' && isRef(obj) ? memory.words[obj] : 0;
  return (
    (isObjectHeader(header) && (types[typeIdOf(header)] ?? sharedTypes?.find(typeIdOf(header)))) ||
    refuseObject(obj)
  );
}

export function refuseObject(value: unknown): never {
  const immediate = Number.isInteger(value) && ((value as number) & 1) === 1;
  const what = value === NULL ? 'NULL' : immediate ? `the immediate ${(value as number) >> 1}` : show(value);
  throw new InvalidReferenceError(`Expected a reference to an object, but ${what} is not an object.`);
}

export function refuseType(type: unknown, wanted: 'struct' | 'array'): never {
  const { kind, name } = (type ?? {}) as Partial<TypeInfo>;
  if (kind === wanted) throw new TypeMismatchError(`The type ${name} was defined in another heap.`);
  if (kind === 'array') throw new TypeMismatchError(`${name} is an array type: allocate it with allocArray.`);
  if (kind === 'struct') throw new TypeMismatchError(`${name} is a struct type: allocate it with alloc.`);
  throw new InvalidArgumentError(`Expected a type from defineStruct or defineArray, not ${show(type)}.`);
}

export function refuseLength(length: unknown): never {
  throw new InvalidArgumentError(
    `An array length must be an integer from 0 to ${MAX_ARRAY_LENGTH}, not ${show(length)}.`,
  );
}

export function refuseArray(engine: Engine, obj: Ref): never {
  throw new TypeMismatchError(
    `Expected an array, but the object at ${obj} is a ${typeOfObject(engine, obj).name}.`,
  );
}

export function refuseElement(engine: Engine, array: Ref, index: unknown, form: number): never {
  const type = typeOfObject(engine, array);
  if (type.kind !== 'array') refuseArray(engine, array);
  if ((type.header & FORM_MASK) !== form) {
    const [kind] = Object.entries(ARRAY_FORMS).find((entry) => entry[1] === form) ?? [];
    throw new TypeMismatchError(`The elements of a ${type.name} are ${type.elementKind}, not ${kind}.`);
  }
  const length = engine.memory.words[array + 1];
  throw new OutOfBoundsError(`Index ${show(index)} is out of bounds for a ${type.name} of length ${length}.`);
}
