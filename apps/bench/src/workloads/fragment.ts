import type { Ref } from '@tricolor/heap';
import { heapShelves, plainShelf, type Shelf } from './shelves';
import { check, MIB, type Parameters, type Run, randomSource, scaled, type Workload } from './workload';

/** Six lengths, for arrays of 16 to 512 bytes. */
const LENGTHS = [2, 6, 14, 30, 62, 126];
const SURVIVING_BYTES = 2 * MIB;
const ONE_IN = 8;
const ROUNDS = 3;

interface Records<T> {
  /** An array of integers that ends with `value`. */
  make(length: number, value: number): T;
  last(record: T): number;
  /** It is there only under a collector that takes hints. */
  hint?(record: T): void;
}

const survivorsOf = (length: number, scale: number): number =>
  scaled(SURVIVING_BYTES / (8 + 4 * length), scale);

function fragmentOf<T>(
  records: Records<T>,
  shelve: (length: number) => Shelf<T>,
  { scale, seed }: Parameters,
): Run {
  return (): number => {
    const random = randomSource(seed);
    const shelves = LENGTHS.map((length) => shelve(survivorsOf(length, scale)));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [size, length] of LENGTHS.entries()) {
        for (let i = 0, count = survivorsOf(length, scale); i < count; i++) {
          const survivor = random(ONE_IN);
          for (let j = 0; j < ONE_IN; j++) {
            const record = records.make(length, i + round);
            if (j === survivor) shelves[size].set(i, record);
            else records.hint?.(record);
          }
        }
      }
    }
    let kept = 0;
    for (const [size, length] of LENGTHS.entries()) {
      for (let i = 0, count = survivorsOf(length, scale); i < count; i++, kept++)
        check('A record', records.last(shelves[size].get(i)), i + ROUNDS - 1);
      shelves[size].drop();
    }
    return kept;
  };
}

/** The survivors of each size lie thinly over memory that the next size needs. */
export const fragment: Workload = {
  description: 'Allocates six sizes in turn, and keeps one object in eight',
  heapBytes: (scale): number => Math.max(MIB, Math.ceil(128 * scale) * MIB),
  liveBytes: (scale): number =>
    LENGTHS.reduce((sum, length) => sum + survivorsOf(length, scale) * (12 + 4 * length), 0),

  onHeap(heap, parameters): Run {
    const Ints = heap.defineArray('Ints', 'i32');
    const records: Records<Ref> = {
      make(length, value): Ref {
        const record = heap.allocArray(Ints, length);
        heap.setI32At(record, length - 1, value);
        return record;
      },
      last: (record): number => heap.getI32At(record, heap.length(record) - 1),
      hint: heap.capabilities.hints ? (record): void => heap.hint(record) : undefined,
    };
    return fragmentOf(records, heapShelves(heap, records.hint), parameters);
  },

  plain(parameters): Run {
    const records: Records<number[]> = {
      make(length, value): number[] {
        const record: number[] = new Array(length);
        record[length - 1] = value;
        return record;
      },
      last: (record): number => record[record.length - 1],
    };
    return fragmentOf(records, plainShelf, parameters);
  },
};
