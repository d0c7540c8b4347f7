import type { Scalars } from '../api';
import { show } from '../arguments';
import type { WriteBarrier } from '../collector/contract';
import {
  type Address,
  F64_ARRAY,
  FIXED,
  FORM_MASK,
  I32_ARRAY,
  LONG_HEADER_WORDS,
  REF_ARRAY,
  SIZE_MASK,
  TYPE_SHIFT,
  U8_ARRAY,
  WIDE_STRUCT,
} from '../collector/layout';
import type { Engine } from '../engine';
import { InvalidArgumentError, TypeMismatchError } from '../errors';
import type { TypeInfo } from '../type-table';
import type { ArrayType, ElementKind, Field, HeapType } from '../types';
import type { Ref } from '../values';
import { copyItems, rangeStart, scalarBytes, viewOf } from './ranges';
import { refuseArray, refuseElement, typeOfObject } from './refusals';

/** Fewer slots than this are stored sooner one by one. */
const LEAST_RANGE_SLOTS = 16;

/**
 * The loads and stores of a `Heap`.
 *
 * V8 inlines a limited amount of bytecode into the program's functions, so each accessor is kept tiny. Heaps
 * share this class whatever their collector, which keeps the program's call sites monomorphic.
 */
export class Accessors {
  protected words: Int32Array;
  protected floats: Float64Array;
  protected bytes: Uint8Array;
  protected readonly barrier: WriteBarrier | null;
  protected readonly trap: number;

  constructor(readonly engine: Engine) {
    this.words = engine.memory.words;
    this.floats = engine.memory.floats;
    this.bytes = engine.memory.bytes;
    this.barrier = engine.plan.barriers?.write ?? null;
    this.trap = this.barrier?.trap ?? 0;
  }

  typeOf(obj: Ref): TypeInfo {
    return typeOfObject(this.engine, obj);
  }

  is(value: Ref, type: HeapType): boolean {
    return value !== 0 && (value & 1) === 0 && this.words[value] >>> TYPE_SHIFT === type.id;
  }

  getRef(obj: Ref, field: Field<'ref'>): Ref {
    return this.words[obj + field] as Ref;
  }

  setRef(obj: Ref, field: Field<'ref'>, value: Ref): void {
    const { words, trap } = this;
    if (trap !== 0 && (words[obj] & trap) !== 0)
      (this.barrier as WriteBarrier).write(obj, obj + field, value);
    else words[obj + field] = value;
  }

  getI32(obj: Ref, field: Field<'i32'>): number {
    return this.words[obj + field];
  }

  setI32(obj: Ref, field: Field<'i32'>, value: number): void {
    this.words[obj + field] = value;
  }

  getF64(obj: Ref, field: Field<'f64'>): number {
    return this.floats[(obj + field) >> 1];
  }

  setF64(obj: Ref, field: Field<'f64'>, value: number): void {
    this.floats[(obj + field) >> 1] = value;
  }

  length(array: Ref): number {
    const header = this.words[array];
    if (
      (header & SIZE_MASK) !== 0 ||
      (header & FORM_MASK) < REF_ARRAY ||
      (header & FORM_MASK) >= WIDE_STRUCT
    ) {
      refuseArray(this.engine, array);
    }
    return this.words[array + 1];
  }

  getRefAt(array: Ref, index: number): Ref {
    const slot = this.elements(array, index, REF_ARRAY) + index;
    return this.words[slot] as Ref;
  }

  setRefAt(array: Ref, index: number, value: Ref): void {
    this.store(array, this.elements(array, index, REF_ARRAY) + index, value);
  }

  getI32At(array: Ref, index: number): number {
    const at = this.elements(array, index, I32_ARRAY) + index;
    return this.words[at];
  }

  setI32At(array: Ref, index: number, value: number): void {
    const at = this.elements(array, index, I32_ARRAY) + index;
    this.words[at] = value;
  }

  getF64At(array: Ref, index: number): number {
    const at = (this.elements(array, index, F64_ARRAY) >> 1) + index;
    return this.floats[at];
  }

  setF64At(array: Ref, index: number, value: number): void {
    const at = (this.elements(array, index, F64_ARRAY) >> 1) + index;
    this.floats[at] = value;
  }

  getU8At(array: Ref, index: number): number {
    const at = this.elements(array, index, U8_ARRAY) * 4 + index;
    return this.bytes[at];
  }

  setU8At(array: Ref, index: number, value: number): void {
    const at = this.elements(array, index, U8_ARRAY) * 4 + index;
    this.bytes[at] = value;
  }

  typeIdAt(obj: Ref): number {
    return this.words[obj] >>> TYPE_SHIFT;
  }

  lengthAt(array: Ref): number {
    return this.words[array + 1];
  }

  refAt(array: Ref, index: number): Ref {
    return this.words[array + LONG_HEADER_WORDS + index] as Ref;
  }

  putRefAt(array: Ref, index: number, value: Ref): void {
    this.store(array, array + LONG_HEADER_WORDS + index, value);
  }

  i32At(array: Ref, index: number): number {
    return this.words[array + LONG_HEADER_WORDS + index];
  }

  putI32At(array: Ref, index: number, value: number): void {
    this.words[array + LONG_HEADER_WORDS + index] = value;
  }

  copyArray(source: Ref, sourceIndex: number, target: Ref, targetIndex: number, count: number): void {
    const { memory } = this.engine;
    const sourceType = this.arrayTypeOf(source);
    const targetType = this.arrayTypeOf(target);
    const kind = targetType.elementKind;
    if (sourceType.elementKind !== kind) {
      throw new TypeMismatchError(`Cannot copy ${sourceType.elementKind} elements into an array of ${kind}.`);
    }
    const from = rangeStart(memory, source, sourceType, sourceIndex, count);
    const to = rangeStart(memory, target, targetType, targetIndex, count);
    const view = viewOf(memory, kind);
    if (this.writesInBulk(target, kind, to, count))
      copyItems(view, from, view, to, count, this.engine.shared);
    else if (this.takesRange(count)) {
      this.barrier?.writeRange?.(target, to, to + count, () =>
        copyItems(view, from, view, to, count, this.engine.shared),
      );
    } else if (to <= from) {
      for (let i = 0; i < count; i++)
        this.setRefAt(target, targetIndex + i, this.getRefAt(source, sourceIndex + i));
    } else {
      for (let i = count; i-- > 0; )
        this.setRefAt(target, targetIndex + i, this.getRefAt(source, sourceIndex + i));
    }
  }

  fillArray(array: Ref, value: number, start = 0, end: number = this.length(array)): void {
    const { memory } = this.engine;
    const type = this.arrayTypeOf(array);
    const to = rangeStart(memory, array, type, start, end - start);
    if (this.writesInBulk(array, type.elementKind, to, end - start)) {
      // Unlike a bulk copy, `fill` is defined to store whole elements.
      viewOf(memory, type.elementKind).fill(value, to, to + end - start);
    } else if (this.takesRange(end - start)) {
      this.barrier?.writeRange?.(array, to, to + end - start, () =>
        memory.words.fill(value, to, to + end - start),
      );
    } else {
      for (let index = start; index < end; index++) this.setRefAt(array, index, value as Ref);
    }
  }

  readArray<T extends Scalars>(array: Ref, index: number, target: T): T {
    const view = this.scalarsFor(array, target);
    const start = rangeStart(this.engine.memory, array, this.arrayTypeOf(array), index, target.length);
    copyItems(view, start, target, 0, target.length, this.engine.shared);
    return target;
  }

  writeArray(array: Ref, index: number, source: Scalars): void {
    const view = this.scalarsFor(array, source);
    const type = this.arrayTypeOf(array);
    const start = rangeStart(this.engine.memory, array, type, index, source.length);
    this.writesInBulk(array, type.elementKind, start, source.length);
    copyItems(source, 0, view, start, source.length, this.engine.shared);
  }

  bytesOf(obj: Ref): Uint8Array {
    const { memory, roots } = this.engine;
    const type = this.typeOf(obj);
    if ((memory.words[obj] & FIXED) === 0 && !roots.isPinned(obj)) {
      throw new InvalidArgumentError(
        `The ${type.name} at ${obj} may move, so it has no view. Pin it, or make it with allocFixed or allocFixedArray.`,
      );
    }
    this.engine.trimming.noteView(obj);
    return memory.bytes.subarray(...scalarBytes(memory, obj, type));
  }

  protected replaceViews(): void {
    const { memory } = this.engine;
    memory.refresh();
    this.words = memory.words;
    this.floats = memory.floats;
    this.bytes = memory.bytes;
  }

  /** Checks an access to an element, and returns the address of the array's first one. */
  protected elements(array: Ref, index: number, form: number): Address {
    const { words } = this;
    if ((words[array] & FORM_MASK) !== form || index >>> 0 !== index || index >= words[array + 1]) {
      refuseElement(this.engine, array, index, form);
    }
    return array + LONG_HEADER_WORDS;
  }

  /** Whether `count` items of `viewOf(kind)` from `start` on may now be written with no barrier on each. */
  protected writesInBulk(array: Ref, kind: ElementKind, _start: number, _count: number): boolean {
    return kind !== 'ref' || (this.words[array] & this.trap) === 0;
  }

  /** Whether the write barrier takes this many slots as one range. */
  protected takesRange(count: number): boolean {
    return count >= LEAST_RANGE_SLOTS && this.barrier?.writeRange !== undefined;
  }

  /** As `setRef`, which repeats these lines because a further call would use up the program's inlining budget. */
  private store(obj: Ref, slot: Address, value: Ref): void {
    if ((this.words[obj] & this.trap) !== 0) (this.barrier as WriteBarrier).write(obj, slot, value);
    else this.words[slot] = value;
  }

  /** The view of memory that holds an array's elements, if they are of the same kind as those of a typed array. */
  private scalarsFor(array: Ref, outside: Scalars): Scalars {
    const { name, elementKind } = this.arrayTypeOf(array);
    if (elementKind === 'ref')
      throw new TypeMismatchError(`A ${name} holds references, which cannot leave the heap in bulk.`);
    const view = viewOf(this.engine.memory, elementKind);
    const kind = view[Symbol.toStringTag];
    if (outside?.[Symbol.toStringTag] === kind) return view;
    throw new TypeMismatchError(
      `The elements of a ${name} go to and from a ${kind}, not ${outside?.[Symbol.toStringTag] ?? show(outside)}.`,
    );
  }

  private arrayTypeOf(array: Ref): ArrayType {
    const type = this.typeOf(array);
    return type.kind === 'array' ? type : refuseArray(this.engine, array);
  }
}
