import type { Barriers } from '../collector/contract';
import { F64_ARRAY, I32_ARRAY, U8_ARRAY, WORD_BYTES } from '../collector/layout';
import type { Engine } from '../engine';
import type { ElementKind, Field } from '../types';
import type { Ref } from '../values';
import { DirectHeap } from './direct-heap';
import { ELEMENT_BYTES } from './ranges';

/** The `Heap` for a collector with a barrier on scalars. Its loads, roots and allocation are as fast as any. */
export class ScalarBarrierHeap extends DirectHeap {
  protected readonly barriers: Barriers;

  constructor(engine: Engine) {
    super(engine);
    this.barriers = engine.plan.barriers ?? {};
  }

  override setI32(obj: Ref, field: Field<'i32'>, value: number): void {
    const at = obj + field;
    this.barriers.writeScalars?.(obj, at, at + 1);
    this.words[at] = value;
  }

  override setF64(obj: Ref, field: Field<'f64'>, value: number): void {
    const at = obj + field;
    this.barriers.writeScalars?.(obj, at, at + 2);
    this.floats[at >> 1] = value;
  }

  override setI32At(array: Ref, index: number, value: number): void {
    const at = this.elements(array, index, I32_ARRAY) + index;
    this.barriers.writeScalars?.(array, at, at + 1);
    this.words[at] = value;
  }

  override putI32At(array: Ref, index: number, value: number): void {
    this.setI32At(array, index, value);
  }

  override setF64At(array: Ref, index: number, value: number): void {
    const at = this.elements(array, index, F64_ARRAY) + 2 * index;
    this.barriers.writeScalars?.(array, at, at + 2);
    this.floats[at >> 1] = value;
  }

  override setU8At(array: Ref, index: number, value: number): void {
    const first = this.elements(array, index, U8_ARRAY);
    this.barriers.writeScalars?.(array, first + (index >> 2), first + (index >> 2) + 1);
    this.bytes[first * WORD_BYTES + index] = value;
  }

  protected override writesInBulk(array: Ref, kind: ElementKind, start: number, count: number): boolean {
    if (kind === 'ref') return super.writesInBulk(array, kind, start, count);
    const wordsEach = ELEMENT_BYTES[kind] / WORD_BYTES;
    this.barriers.writeScalars?.(
      array,
      Math.floor(start * wordsEach),
      Math.ceil((start + count) * wordsEach),
    );
    return true;
  }
}
