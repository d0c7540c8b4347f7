import type { ArrayType, Ref } from '@tricolor/heap';
import type { ItemSink, ItemStack } from '../graph/item-stack';
import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';
import {
  codeOf,
  fitsImmediate,
  immediate,
  isPrivateMark,
  privateMark,
  UNBOXED,
  UNDEFINED,
} from '../values/immediates';
import { Shapes } from './shapes';

/** The low bit of a mark's code. A hole has its rank among the record's deletions above it. */
const HOLE = 1;
/** A double has its two lowest bits above that, and then the index of its two words. */
const WORDS_SHIFT = 3;

/**
 * A record holds the values of a dynamic object, in the order of its shape.
 *
 *   | shape | value 0 | value 1 | ... | two words for each double |
 *
 * A value is what an `'any'` slot holds, or a mark for a deleted key or for a double. The words of a double have their
 * lowest bits set, so that a collector takes them for immediates. The true bits are in the mark.
 */
export class Records {
  readonly type: ArrayType;
  readonly shapes: Shapes;
  private readonly heap: Heap;

  constructor(private readonly runtime: Runtime) {
    this.heap = runtime.heap;
    this.shapes = new Shapes(runtime);
    this.type = this.heap.defineArray('objects.Record', 'ref');
  }

  shapeOf(record: Ref): Ref {
    return this.heap.refAt(record, 0);
  }

  rawAt(record: Ref, index: number): Ref {
    return this.heap.refAt(record, 1 + index);
  }

  setRawAt(record: Ref, index: number, raw: Ref): void {
    this.heap.putRefAt(record, 1 + index, raw);
  }

  /** The program's value for what a slot holds, which is no hole. */
  decode(record: Ref, raw: Ref): unknown {
    return isPrivateMark(raw) ? this.doubleOf(record, raw) : this.runtime.decode(raw);
  }

  /** Stores a number if that needs no box: in the place of a double, or as an immediate. Tells if it did. The slot is no hole. */
  overwriteNumber(record: Ref, index: number, value: number): boolean {
    const raw = this.rawAt(record, index);
    if (isPrivateMark(raw)) this.setDouble(record, index, codeOf(raw) >> WORDS_SHIFT, value);
    else if (fitsImmediate(value)) this.setRawAt(record, index, immediate(value));
    else return false;
    return true;
  }

  countHoles(record: Ref): number {
    let holes = 0;
    for (let index = this.shapes.count(this.shapeOf(record)); index-- > 0; )
      if (isHole(this.rawAt(record, index))) holes++;
    return holes;
  }

  /** `rank` is the number of holes that the record has. */
  punch(record: Ref, index: number, rank: number): void {
    this.setRawAt(record, index, privateMark((rank << 1) | HOLE));
  }

  /** The deleted keys, in the order of their deletion. */
  deletedKeys(record: Ref): string[] {
    const shape = this.shapeOf(record);
    const keys: string[] = [];
    for (let index = this.shapes.count(shape); index-- > 0; ) {
      const raw = this.rawAt(record, index);
      if (isHole(raw))
        keys[codeOf(raw) >> 1] = this.runtime.primitives.strings.decode(this.shapes.keyAt(shape, index));
    }
    return keys;
  }

  /** With `withHoles`, a deleted key comes too, with `undefined`. */
  spill(record: Ref, sink: ItemSink, withHoles: boolean): void {
    const { shapes } = this;
    const shape = this.shapeOf(record);
    for (let index = 0, count = shapes.count(shape); index < count; index++) {
      const raw = this.rawAt(record, index);
      if (isHole(raw) && !withHoles) continue;
      sink.push(shapes.keyAt(shape, index));
      if (!isPrivateMark(raw)) sink.push(raw);
      else if (isHole(raw)) sink.push(UNDEFINED);
      else sink.pushNumber(this.doubleOf(record, raw));
    }
  }

  /** A record for the keys and values from `first` on. It leaves one more item on the stack. May collect. */
  create(items: ItemStack, first: number, isJSON: boolean): Ref {
    const { heap, shapes } = this;
    const end = items.top;
    let doubles = 0;
    for (let item = first + 1; item < end; item += 2) if (items.raw(item) === UNBOXED) doubles++;
    shapes.push(items, first, (end - first) >> 1, isJSON);
    const { indexes } = shapes;
    let words = 1 + shapes.count(items.raw(end));
    const record = heap.allocArray(this.type, words + 2 * doubles);
    heap.putRefAt(record, 0, items.raw(end));
    for (let item = first + 1, i = 0; item < end; item += 2, i++) {
      const index = indexes === null ? i : indexes[i];
      const raw = items.raw(item);
      if (raw === UNBOXED) {
        this.setDouble(record, index, words, items.numbers[item]);
        words += 2;
      } else this.setRawAt(record, index, raw);
    }
    return record;
  }

  private doubleOf(record: Ref, mark: Ref): number {
    const { double, halves } = this.runtime.bits;
    const code = codeOf(mark);
    const words = code >> WORDS_SHIFT;
    halves[0] = (this.heap.refAt(record, words) & ~1) | ((code >> 1) & 1);
    halves[1] = (this.heap.refAt(record, words + 1) & ~1) | ((code >> 2) & 1);
    return double[0];
  }

  private setDouble(record: Ref, index: number, words: number, value: number): void {
    const { double, halves } = this.runtime.bits;
    double[0] = value;
    this.heap.putRefAt(record, words, (halves[0] | 1) as Ref);
    this.heap.putRefAt(record, words + 1, (halves[1] | 1) as Ref);
    this.setRawAt(
      record,
      index,
      privateMark((words << WORDS_SHIFT) | ((halves[1] & 1) << 2) | ((halves[0] & 1) << 1)),
    );
  }
}

export function isHole(raw: Ref): boolean {
  return isPrivateMark(raw) && (codeOf(raw) & HOLE) !== 0;
}
