import { type ArrayType, type Field, type FieldKind, type Heap, NULL, type Ref } from '@tricolor/heap';
import type { Raw } from '../codec';
import type { BaseHandle } from '../handle';
import type { HandleTable } from '../handle-table';
import type { Runtime } from '../runtime';

const CHUNK_SHIFT = 14;
const CHUNK_ROWS = 1 << CHUNK_SHIFT;
const ROW_MASK = CHUNK_ROWS - 1;
const FIRST_ROWS = 4;

/**
 * A growable array in two fields of its owner.
 *
 *   first --> rows 0 to 16,383, in an array that doubles
 *   rest  --> | unused | --> the next 16,384 rows | --> ... |
 *
 * Past the first chunk, growth copies no rows and leaves at most one chunk unused. No array is so large that it
 * needs much contiguous room, or that scanning it is a pause of its own.
 */
export class Column {
  private readonly heap: Heap;
  private readonly handles: HandleTable;
  private readonly chunkType: ArrayType;
  private readonly directoryType: ArrayType;

  /** A row has `width` elements. `get` and `set` are for columns of width 1. */
  constructor(
    runtime: Runtime,
    private readonly kind: FieldKind,
    private readonly first: Field<'ref'>,
    private readonly rest: Field<'ref'>,
    private readonly width = 1,
  ) {
    this.heap = runtime.heap;
    this.handles = runtime.handles;
    this.chunkType = runtime.chunkTypes[kind];
    this.directoryType = runtime.chunkTypes.ref;
  }

  chunkOf(owner: Ref, row: number): Ref {
    const { heap } = this;
    if (row < CHUNK_ROWS) return heap.getRef(owner, this.first);
    return heap.getRefAt(heap.getRef(owner, this.rest), row >> CHUNK_SHIFT);
  }

  /** Where a row starts in its chunk. */
  startOf(row: number): number {
    return (row & ROW_MASK) * this.width;
  }

  get(owner: Ref, row: number): Raw {
    const { heap, kind } = this;
    const chunk = this.chunkOf(owner, row);
    if (kind === 'ref') return heap.getRefAt(chunk, row & ROW_MASK);
    return kind === 'i32' ? heap.getI32At(chunk, row & ROW_MASK) : heap.getF64At(chunk, row & ROW_MASK);
  }

  set(owner: Ref, row: number, raw: Raw): void {
    const { heap, kind } = this;
    const chunk = this.chunkOf(owner, row);
    if (kind === 'ref') heap.setRefAt(chunk, row & ROW_MASK, raw as Ref);
    else if (kind === 'i32') heap.setI32At(chunk, row & ROW_MASK, raw);
    else heap.setF64At(chunk, row & ROW_MASK, raw);
  }

  /** Makes room for a row, given room for all before it. It changes no row, so it may fail at any point. May collect. */
  reserve(owner: BaseHandle, row: number): void {
    if (row < CHUNK_ROWS) this.lengthen(owner, this.first, this.chunkType, row, this.width);
    else if ((row & ROW_MASK) === 0) this.addChunk(owner, row >> CHUNK_SHIFT);
  }

  clear(owner: Ref): void {
    this.heap.setRef(owner, this.first, NULL);
    this.heap.setRef(owner, this.rest, NULL);
  }

  private addChunk(owner: BaseHandle, index: number): void {
    const { heap, handles, rest } = this;
    this.lengthen(owner, rest, this.directoryType, index, 1);
    if (heap.getRefAt(heap.getRef(handles.refOf(owner), rest), index) !== NULL) return;
    const chunk = heap.allocArray(this.chunkType, CHUNK_ROWS * this.width);
    heap.setRefAt(heap.getRef(handles.refOf(owner), rest), index, chunk);
  }

  private lengthen(
    owner: BaseHandle,
    field: Field<'ref'>,
    type: ArrayType,
    row: number,
    width: number,
  ): void {
    const { heap, handles } = this;
    const array = heap.getRef(handles.refOf(owner), field);
    const length = array === NULL ? 0 : heap.length(array);
    if (row * width < length) return;
    const longer = heap.allocArray(type, Math.max(FIRST_ROWS * width, length * 2));
    const obj = handles.refOf(owner);
    if (length > 0) heap.copyArray(heap.getRef(obj, field), 0, longer, 0, length);
    heap.setRef(obj, field, longer);
  }
}
