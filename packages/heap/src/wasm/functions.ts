import { LONG_HEADER_WORDS } from '../collector/layout';
import { TypeMismatchError } from '../errors';
import type { DirectHeap } from '../mutator/direct-heap';
import type { ArrayType, Field, StructType } from '../types';
import type { Ref } from '../values';

/**
 * The ABI's slow paths. They go through the heap's own calls, so whatever those do for a collector or for
 * `checked` mode is done for a module too.
 */
export function slowPaths(heap: DirectHeap): Record<string, CallableFunction> {
  const { types, plan } = heap.engine;
  /** By type id, then by offset. */
  const refFields: Field<'ref'>[][] = [];

  function fieldAt(type: StructType, offsetWords: number): Field<'ref'> {
    refFields[type.id] ??= refFieldsOf(type);
    const field = refFields[type.id][offsetWords];
    if (field === undefined)
      throw new TypeMismatchError(`Word ${offsetWords} of a ${type.name} is not a reference.`);
    return field;
  }

  return {
    alloc: (typeId: number): Ref => heap.alloc(types[typeId] as StructType),
    alloc_array: (typeId: number, length: number): Ref => heap.allocArray(types[typeId] as ArrayType, length),
    read_ref(obj: Ref, offsetWords: number): Ref {
      const type = heap.typeOf(obj);
      if (type.kind === 'array') return heap.getRefAt(obj, offsetWords - LONG_HEADER_WORDS);
      return heap.getRef(obj, fieldAt(type, offsetWords));
    },
    write_ref(obj: Ref, offsetWords: number, value: Ref): void {
      const type = heap.typeOf(obj);
      if (type.kind === 'array') heap.setRefAt(obj, offsetWords - LONG_HEADER_WORDS, value);
      else heap.setRef(obj, fieldAt(type, offsetWords), value);
    },
    write_scalars(obj: Ref, startWords: number, endWords: number): void {
      plan.barriers?.writeScalars?.(obj, obj + startWords, obj + endWords);
    },
    safepoint: (): void => heap.safepoint(),
    collect: (): void => heap.collect(),
  };
}

function refFieldsOf(type: StructType): Field<'ref'>[] {
  const fields: Field<'ref'>[] = [];
  for (const { name, kind, offsetWords } of type.layout) {
    if (kind === 'ref') fields[offsetWords] = type.fields[name] as Field<'ref'>;
  }
  return fields;
}
