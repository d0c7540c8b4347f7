import { type ArrayType, type Field, type FieldKind, NULL, type Ref } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import type { Raw } from '../codec';
import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';

const CHUNK_SHIFT = 14;
export const CHUNK_ROWS = 1 << CHUNK_SHIFT;
const ROW_MASK = CHUNK_ROWS - 1;
const FIRST_ROWS = 4;
/** A chunk of no more rows than this is not worth shrinking. */
const KEPT_ROWS = 16;

/**
 * A growable array in one field of its owner. The field holds `NULL`, one chunk, or a directory of full chunks:
 *
 *   --> up to 16,384 rows, in an array that doubles
 *   --> | --> 16,384 rows | --> 16,384 rows | NULL | ... |
 *
 * Past the first chunk, growth copies no rows and leaves at most one chunk unused. No array is so large that it
 * needs much contiguous room, or that scanning it is a pause of its own.
 */
export class Column {
  private readonly heap: Heap;
  readonly chunkType: ArrayType;
  private readonly directoryType: ArrayType;
  private readonly directoryId: number;

  /**
   * A row has `width` elements, of which `get` and `set` use the one at `lane`. So columns that are used together can
   * share a field, and a cache line. `move` is for columns of width 1.
   */
  constructor(
    private readonly runtime: Runtime,
    readonly kind: FieldKind,
    private readonly field: Field<'ref'>,
    private readonly width = 1,
    private readonly lane = 0,
  ) {
    this.heap = runtime.heap;
    this.chunkType = runtime.chunkTypes[kind];
    this.directoryType = runtime.directoryType;
    this.directoryId = runtime.directoryType.id;
  }

  chunkOf(owner: Ref, row: number): Ref {
    const { heap } = this;
    const storage = heap.getRef(owner, this.field);
    return heap.typeIdAt(storage) === this.directoryId ? heap.refAt(storage, row >> CHUNK_SHIFT) : storage;
  }

  /** Where a row's lane is in its chunk. */
  startOf(row: number): number {
    return (row & ROW_MASK) * this.width + this.lane;
  }

  get(owner: Ref, row: number): Raw {
    const { heap, kind } = this;
    const chunk = this.chunkOf(owner, row);
    const index = this.startOf(row);
    if (kind === 'ref') return heap.refAt(chunk, index);
    return kind === 'i32' ? heap.i32At(chunk, index) : heap.getF64At(chunk, index);
  }

  set(owner: Ref, row: number, raw: Raw): void {
    this.setIn(this.chunkOf(owner, row), this.startOf(row), raw);
  }

  setIn(chunk: Ref, index: number, raw: Raw): void {
    const { heap, kind } = this;
    if (kind === 'ref') heap.putRefAt(chunk, index, raw as Ref);
    else if (kind === 'i32') heap.putI32At(chunk, index, raw);
    else heap.setF64At(chunk, index, raw);
  }

  /** Copies rows, which may overlap. */
  move(owner: Ref, from: number, to: number, count: number): void {
    const isDown = to < from;
    for (let done = 0; done < count && from !== to; ) {
      const left = count - done;
      // The piece is the first or the last that lies within one chunk at both ends.
      const piece = isDown
        ? Math.min(left, CHUNK_ROWS - ((from + done) & ROW_MASK), CHUNK_ROWS - ((to + done) & ROW_MASK))
        : Math.min(left, ((from + left - 1) & ROW_MASK) + 1, ((to + left - 1) & ROW_MASK) + 1);
      const offset = isDown ? done : left - piece;
      const [source, target] = [from + offset, to + offset];
      this.heap.copyArray(
        this.chunkOf(owner, source),
        source & ROW_MASK,
        this.chunkOf(owner, target),
        target & ROW_MASK,
        piece,
      );
      done += piece;
    }
  }

  /** Lets go of what some rows refer to. */
  erase(owner: Ref, start: number, end: number): void {
    if (this.kind === 'ref') for (let row = start; row < end; row++) this.set(owner, row, NULL);
  }

  /** The row past those that share a chunk with `row`. It is no more than `row` if there is no room for that. */
  roomEnd(owner: Ref, row: number): number {
    const { heap } = this;
    const storage = heap.getRef(owner, this.field);
    if (storage === NULL) return 0;
    if (!heap.is(storage, this.directoryType)) return (heap.lengthAt(storage) / this.width) | 0;
    const index = row >> CHUNK_SHIFT;
    return index < heap.lengthAt(storage) && heap.refAt(storage, index) !== NULL
      ? (index + 1) << CHUNK_SHIFT
      : 0;
  }

  /** Makes room up to a row, and returns its `roomEnd`. It changes no row, so it may fail at any point. May collect. */
  reserve(owner: Rooted, row: number): number {
    const end = this.roomEnd(owner.ref, row);
    if (row < end) return end;
    if (!this.hasDirectory(owner.ref) && end < CHUNK_ROWS)
      this.resize(owner, Math.min(CHUNK_ROWS, Math.max(FIRST_ROWS, 2 * end, row + 1)));
    if (row >= CHUNK_ROWS) this.addChunks(owner, row >> CHUNK_SHIFT);
    return this.roomEnd(owner.ref, row);
  }

  /** Gives up most of the room beyond some rows. Without `mayAllocate`, a whole chunk may be left. May collect. */
  trim(owner: Rooted, rows: number, mayAllocate = true): void {
    const { heap } = this;
    if (this.hasDirectory(owner.ref)) {
      const directory = heap.getRef(owner.ref, this.field);
      // Half a chunk to spare keeps a length that goes up and down from taking and dropping one each time.
      const kept = (rows + CHUNK_ROWS / 2 + ROW_MASK) >> CHUNK_SHIFT;
      if (kept === 1) heap.setRef(owner.ref, this.field, heap.refAt(directory, 0));
      else
        for (let index = kept; this.roomEnd(owner.ref, index << CHUNK_SHIFT) > 0; index++)
          heap.putRefAt(directory, index, NULL);
    }
    const capacity = this.roomEnd(owner.ref, 0);
    if (capacity <= KEPT_ROWS || 4 * rows > capacity) return;
    if (rows === 0) this.clear(owner.ref);
    else if (mayAllocate) this.runtime.ifRoom(() => this.resize(owner, Math.max(FIRST_ROWS, 2 * rows)));
  }

  /** Takes the first chunk out of a directory, so that every row's number falls by `CHUNK_ROWS`. */
  dropFirstChunk(owner: Ref): void {
    const { heap } = this;
    const directory = heap.getRef(owner, this.field);
    const last = heap.lengthAt(directory) - 1;
    heap.copyArray(directory, 1, directory, 0, last);
    heap.putRefAt(directory, last, NULL);
  }

  clear(owner: Ref): void {
    this.heap.setRef(owner, this.field, NULL);
  }

  private hasDirectory(owner: Ref): boolean {
    return this.heap.is(this.heap.getRef(owner, this.field), this.directoryType);
  }

  private addChunks(owner: Rooted, last: number): void {
    const { heap, field } = this;
    const length = this.hasDirectory(owner.ref) ? heap.lengthAt(heap.getRef(owner.ref, field)) : 0;
    if (last >= length) {
      const directory = heap.allocArray(this.directoryType, Math.max(FIRST_ROWS, 2 * last));
      const old = heap.getRef(owner.ref, field);
      if (length === 0) heap.putRefAt(directory, 0, old);
      else heap.copyArray(old, 0, directory, 0, length);
      heap.setRef(owner.ref, field, directory);
    }
    let index = last;
    while (this.roomEnd(owner.ref, (index - 1) << CHUNK_SHIFT) === 0) index--;
    for (; index <= last; index++) {
      const chunk = heap.allocArray(this.chunkType, CHUNK_ROWS * this.width);
      heap.putRefAt(heap.getRef(owner.ref, field), index, chunk);
    }
  }

  /** Replaces the only chunk. */
  private resize(owner: Rooted, rows: number): void {
    const { heap, field } = this;
    const length = rows * this.width;
    const chunk = heap.allocArray(this.chunkType, length);
    const obj = owner.ref;
    const old = heap.getRef(obj, field);
    if (old !== NULL) heap.copyArray(old, 0, chunk, 0, Math.min(length, heap.lengthAt(old)));
    heap.setRef(obj, field, chunk);
  }
}
