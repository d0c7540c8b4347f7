import type { Heap } from '../api';
import type { Ref } from '../values';
import { internalsOf } from './internals';

/**
 * Accessors for a library whose own invariants keep its indexes in range and its types right. They have every barrier
 * of those in `Heap`, but check nothing unless the heap is `checked`, so a mistake may corrupt the heap. Each is so small
 * that V8 always inlines it.
 */
export interface UncheckedAccessors {
  /** The id of an object's type. */
  typeIdAt(obj: Ref): number;
  lengthAt(array: Ref): number;
  refAt(array: Ref, index: number): Ref;
  putRefAt(array: Ref, index: number, value: Ref): void;
  i32At(array: Ref, index: number): number;
  putI32At(array: Ref, index: number, value: number): void;
  /** As `local`. */
  localAt(slot: number): Ref;
}

/** The same heap, with a type that shows its unchecked accessors. */
export function uncheckedOf(heap: Heap): Heap & UncheckedAccessors {
  return internalsOf(heap);
}
