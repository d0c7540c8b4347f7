import { type Field, NULL, OutOfBoundsError, type Ref, type StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import { Codec } from '../codec';
import type { Definition } from '../definitions';
import { describe } from '../describe';
import type { ItemSink, ItemStack } from '../graph/item-stack';

import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';
import { fitsImmediate, isInteger, UNBOXED } from '../values/immediates';
import { CHUNK_ROWS, Column } from './column';

const FIELDS = { storage: 'ref', length: 'i32', front: 'i32' } as const;
/** The bit of `front` which says that a vector of `'any'` holds doubles. The row of its first element is above it. */
const NUMERIC = 1;
/** A box takes four times the room that an integer wastes as a double. */
const DOUBLES_PER_BOX = 4;
/** A vector is trimmed when its length falls to a power of two, or to a multiple of this. */
const TRIM_ROWS = 1024;
const FETCHED_AHEAD = 16;
export const NO_SLOT = -1;

/** One way to keep a vector's elements. */
interface Elements {
  readonly codec: Codec;
  readonly column: Column;
}

/**
 * A vector is a length and a column, whose first rows are unused after `shift`. A vector of `'any'` that has held
 * only numbers, many of which would need a box, keeps them as doubles until it is given something else. This class
 * knows nothing of locks, and its calls that take a `Rooted` may collect.
 */
export class VectorElements {
  readonly type: StructType<typeof FIELDS>;
  readonly values: Codec;
  /** Keeps the compiler from dropping the reads of `fetchAhead`. */
  fetched = 0;
  private readonly heap: Heap;
  private readonly declared: Elements;
  private readonly numeric: Elements;
  private readonly storage: Field<'ref'>;
  private readonly length: Field<'i32'>;
  private readonly front: Field<'i32'>;

  constructor(
    private readonly runtime: Runtime,
    definition: Definition,
  ) {
    this.heap = runtime.heap;
    this.type = runtime.defineObject(definition.schema.name, FIELDS);
    const { storage, length, front } = this.type.fields;
    this.storage = storage;
    this.length = length;
    this.front = front;
    const place = `An element of ${this.type.name}`;
    this.values = new Codec(runtime, definition.values[0], place);
    this.declared = { codec: this.values, column: new Column(runtime, this.values.kind, storage) };
    this.numeric = { codec: new Codec(runtime, 'f64', place), column: new Column(runtime, 'f64', storage) };
  }

  allocate(): Ref {
    return this.heap.alloc(this.type);
  }

  lengthOf(vector: Ref): number {
    return this.heap.getI32(vector, this.length);
  }

  /** The index must be in range. */
  elementAt(vector: Ref, index: number): unknown {
    const front = this.heap.getI32(vector, this.front);
    const { codec, column } = front & NUMERIC ? this.numeric : this.declared;
    return codec.decode(column.get(vector, (front >> 1) + index));
  }

  /**
   * As `elementAt`, for an iteration. Each object that the program then looks at may miss the cache, and the code between
   * two is too long for the processor to wait for both at once. So this reads the headers of the next few in a row.
   */
  nextElementAt(vector: Ref, index: number): unknown {
    if ((index & (FETCHED_AHEAD - 1)) === 0 && this.values.takesObjects) this.fetchAhead(vector, index);
    return this.elementAt(vector, index);
  }

  /** Elements compare as the keys of a map do. */
  indexOf(vector: Ref, wanted: unknown, from: number): number {
    const { codec, column } = this.elementsOf(vector);
    if (!codec.isKey(wanted)) return -1;
    const probe = this.runtime.probe.set(codec, wanted);
    const start = this.startOf(vector);
    for (let index = from, length = this.lengthOf(vector); index < length; index++)
      if (probe.matches(codec, column.get(vector, start + index))) return index;
    return -1;
  }

  spill(vector: Ref, sink: ItemSink): void {
    const { codec, column } = this.elementsOf(vector);
    const start = this.startOf(vector);
    const end = start + this.lengthOf(vector);
    for (let row = start; row < end; row++) codec.spill(sink, column.get(vector, row));
  }

  fill(items: ItemStack, at: number): void {
    const count = items.top - at - 1;
    if (items.raw(at) === NULL && count > 0 && count <= CHUNK_ROWS) this.create(items, at, count);
    else this.replace(items.slot(at), this.lengthOf(items.objectAt(at, this)), 0, items, at + 1);
  }

  has(vector: Ref, index: unknown): index is number {
    return typeof index === 'number' && index >>> 0 === index && index < this.lengthOf(vector);
  }

  /** Returns an index from the program if the vector has it. */
  checkIndex(vector: Ref, index: number): number {
    if (this.has(vector, index)) return index;
    const length = this.lengthOf(vector);
    throw new OutOfBoundsError(
      `Index ${describe(index)} is outside a ${this.type.name} of length ${length}.`,
    );
  }

  /** Sets an element, or adds one at the end. An object waits in `slot` of the shadow stack. Any other value is encoded last, and so needs none. */
  put(owner: Rooted, index: number, value: unknown, appends: boolean, slot: number): void {
    const at = appends ? this.lengthOf(owner.ref) : this.checkIndex(owner.ref, index);
    if (this.values.leaf === 'any')
      this.suit(owner, typeof value === 'number', typeof value === 'number' && !fitsImmediate(value));
    const { codec, column } = this.elementsOf(owner.ref);
    const row = this.startOf(owner.ref) + at;
    if (appends) column.reserve(owner, row);
    const raw = slot === NO_SLOT ? codec.encode(value) : this.heap.localAt(slot);
    const vector = owner.ref;
    column.set(vector, row, raw);
    if (appends) this.heap.setI32(vector, this.length, at + 1);
  }

  /** Removes and returns the first or the last element. */
  take(owner: Rooted, isFirst: boolean): unknown {
    const vector = owner.ref;
    const length = this.lengthOf(vector) - 1;
    if (length < 0) return undefined;
    const index = isFirst ? 0 : length;
    const value = this.elementAt(vector, index);
    const start = this.startOf(vector);
    this.elementsOf(vector).column.erase(vector, start + index, start + index + 1);
    this.heap.setI32(vector, this.length, length);
    if (isFirst) this.setStart(vector, start + 1);
    if (isFirst || (length & (length - 1)) === 0 || length % TRIM_ROWS === 0) this.tidy(owner);
    return value;
  }

  /** Puts the items from `first` on in the place of `count` elements. All that can run out of memory comes before the first change. */
  replace(owner: Rooted, index: number, count: number, items: ItemStack, first: number): void {
    const added = items.top - first;
    if (added > 0 && this.values.leaf === 'any') {
      const boxes = boxesAmong(items, first);
      this.suit(owner, boxes >= 0, boxes * DOUBLES_PER_BOX >= added);
    }
    const { codec, column } = this.elementsOf(owner.ref);
    const [start, length] = [this.startOf(owner.ref), this.lengthOf(owner.ref)];
    const end = start + length + added - count;
    if (codec.kind === 'ref') for (let item = first; item < items.top; item++) items.box(item);
    if (added > count) column.reserve(owner, end - 1);
    const vector = owner.ref;
    column.move(vector, start + index + count, start + index + added, length - index - count);
    for (let i = 0; i < added; i++) column.set(vector, start + index + i, codec.take(items, first + i));
    column.erase(vector, end, start + length);
    this.heap.setI32(vector, this.length, end - start);
    if (added < count) this.tidy(owner);
  }

  /** Puts at each index the element that was at `order[index]`. */
  permute(vector: Ref, order: readonly number[]): void {
    const { column } = this.elementsOf(vector);
    const start = this.startOf(vector);
    const raws = order.map((from) => column.get(vector, start + from));
    for (let index = 0; index < raws.length; index++) column.set(vector, start + index, raws[index]);
  }

  clear(vector: Ref): void {
    this.heap.setI32(vector, this.length, 0);
    this.heap.setI32(vector, this.front, 0);
    this.declared.column.clear(vector);
  }

  private fetchAhead(vector: Ref, index: number): void {
    const { heap } = this;
    const { column } = this.elementsOf(vector);
    if (column.kind !== 'ref') return;
    const row = this.startOf(vector) + index;
    const chunk = column.chunkOf(vector, row);
    const start = column.startOf(row);
    const end = Math.min(start + FETCHED_AHEAD, heap.lengthAt(chunk));
    let sum = 0;
    for (let at = start; at < end; at++) {
      const raw = heap.refAt(chunk, at);
      if (raw !== NULL && (raw & 1) === 0) sum ^= heap.typeIdAt(raw);
    }
    this.fetched = sum;
  }

  private elementsOf(vector: Ref): Elements {
    return this.heap.getI32(vector, this.front) & NUMERIC ? this.numeric : this.declared;
  }

  private startOf(vector: Ref): number {
    return this.heap.getI32(vector, this.front) >> 1;
  }

  private setStart(vector: Ref, row: number): void {
    this.heap.setI32(vector, this.front, (row << 1) | (this.heap.getI32(vector, this.front) & NUMERIC));
  }

  /** What `replace` would make of a new vector, with no room to spare. Nearly every array of a document comes here. */
  private create(items: ItemStack, at: number, count: number): void {
    const { heap } = this;
    const first = at + 1;
    const boxes = this.values.leaf === 'any' ? boxesAmong(items, first) : -1;
    const isNumeric = boxes * DOUBLES_PER_BOX >= count;
    const { codec, column } = isNumeric ? this.numeric : this.declared;
    if (codec.kind === 'ref' && boxes !== 0) for (let item = first; item < items.top; item++) items.box(item);
    const chunk = heap.allocArray(column.chunkType, count);
    if (codec.kind === 'ref') for (let i = 0; i < count; i++) heap.putRefAt(chunk, i, items.raw(first + i));
    else for (let i = 0; i < count; i++) column.setIn(chunk, i, codec.take(items, first + i));
    items.set(at, chunk);
    const vector = heap.alloc(this.type);
    heap.setRef(vector, this.storage, items.raw(at));
    heap.setI32(vector, this.length, count);
    if (isNumeric) heap.setI32(vector, this.front, NUMERIC);
    items.set(at, vector);
  }

  /** Gives a vector of `'any'` a form that can hold what is to come. */
  private suit(owner: Rooted, areNumbers: boolean, needBoxes: boolean): void {
    const vector = owner.ref;
    if (this.elementsOf(vector) === this.numeric) {
      if (!areNumbers) this.rebuild(owner, this.declared);
    } else if (areNumbers && needBoxes && this.holdsFewIntegers(vector)) {
      this.rebuild(owner, this.numeric);
    }
  }

  /** A series such as 0, 0.5, 1 begins with integers. */
  private holdsFewIntegers(vector: Ref): boolean {
    const [start, length] = [this.startOf(vector), this.lengthOf(vector)];
    if (length > DOUBLES_PER_BOX) return false;
    for (let row = start; row < start + length; row++)
      if (!isInteger(this.declared.column.get(vector, row))) return false;
    return true;
  }

  /** Copies the numbers of a vector into the other form. It builds that aside, so a failure changes nothing. */
  private rebuild(owner: Rooted, to: Elements): void {
    this.runtime.build((items) => {
      const { heap } = this;
      const at = items.open();
      items.objectAt(at, this);
      const length = this.lengthOf(owner.ref);
      if (length > 0) to.column.reserve(items.slot(at), length - 1);
      for (let index = 0; index < length; index++) {
        const raw = to.codec.encode(this.elementAt(owner.ref, index));
        to.column.set(items.raw(at), index, raw);
      }
      heap.setRef(owner.ref, this.storage, heap.getRef(items.raw(at), this.storage));
      heap.setI32(owner.ref, this.front, to === this.numeric ? NUMERIC : 0);
    });
  }

  /** Gives up the rows before and after the elements. It moves less than a chunk, and no more than was shifted off. */
  private tidy(owner: Rooted): void {
    const vector = owner.ref;
    const { column } = this.elementsOf(vector);
    const length = this.lengthOf(vector);
    let start = this.startOf(vector);
    if (start > 0 && start >= length) {
      column.move(vector, start, 0, length);
      column.erase(vector, start, start + length);
      start = 0;
    } else if (start >= CHUNK_ROWS) {
      column.dropFirstChunk(vector);
      start -= CHUNK_ROWS;
    }
    this.setStart(vector, start);
    column.trim(owner, start + length);
  }
}

/** How many of the items from `first` on would need a box, or -1 if one of them is no number. */
function boxesAmong(items: ItemStack, first: number): number {
  let boxes = 0;
  for (let item = first; item < items.top; item++) {
    const raw = items.raw(item);
    if (raw === UNBOXED) boxes++;
    else if (!isInteger(raw)) return -1;
  }
  return boxes;
}
