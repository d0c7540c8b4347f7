import type { Ref } from '@tricolor/heap';
import { heapShelves, plainShelf, type Shelf } from './shelves';
import { heapTrees, type PlainNode, plainTrees } from './trees';
import { check, MIB, type Parameters, type Run, randomSource, scaled, type Workload } from './workload';

const KEPT = 64;
const MIN_LENGTH = 4096;
const MAX_LENGTH = 36_864;
/** So many neighbouring elements of a table share a node. */
const SHARING = 16;

interface Arrays<T> {
  /** Doubles that count up from 0. */
  ramp(length: number): T;
  table(length: number): T;
  /** Checks the last element of each, and returns the sum of their lengths. */
  measure(ramp: T, table: T): number;
}

function largeArraysOf<T>(
  arrays: Arrays<T>,
  shelve: (length: number) => Shelf<T>,
  { scale, seed }: Parameters,
): Run {
  return (): number => {
    const random = randomSource(seed);
    const ramps = shelve(KEPT);
    const tables = shelve(KEPT);
    const length = (): number => MIN_LENGTH + random(MAX_LENGTH - MIN_LENGTH);
    for (let step = 0, steps = KEPT + scaled(1000, scale); step < steps; step++) {
      ramps.set(step < KEPT ? step : random(KEPT), arrays.ramp(length()));
      tables.set(step < KEPT ? step : random(KEPT), arrays.table(length()));
    }
    let elements = 0;
    for (let i = 0; i < KEPT; i++) elements += arrays.measure(ramps.get(i), tables.get(i));
    ramps.drop();
    tables.drop();
    return elements;
  };
}

export const largeArrays: Workload = {
  description: 'Replaces arrays of 4,096 to 36,864 doubles, and of as many references to new nodes',
  heapBytes: (): number => 64 * MIB,
  liveBytes: (): number => 18 * MIB,

  onHeap(heap, parameters): Run {
    const trees = heapTrees(heap);
    const Doubles = heap.defineArray('Doubles', 'f64');
    const Nodes = heap.defineArray('Nodes', 'ref');
    const arrays: Arrays<Ref> = {
      ramp(length): Ref {
        const ramp = heap.allocArray(Doubles, length);
        for (let i = 0; i < length; i++) heap.setF64At(ramp, i, i);
        return ramp;
      },
      table(length): Ref {
        const slot = heap.push(heap.allocArray(Nodes, length));
        for (let start = 0; start < length; start += SHARING) {
          const node = trees.bottomUp(0);
          const table = heap.local(slot);
          for (let i = start; i < start + SHARING && i < length; i++) heap.setRefAt(table, i, node);
        }
        const table = heap.local(slot);
        heap.pop(1);
        return table;
      },
      measure: (ramp, table): number =>
        check('A ramp', heap.getF64At(ramp, heap.length(ramp) - 1) + 1, heap.length(ramp)) +
        trees.count(heap.getRefAt(table, heap.length(table) - 1)) * heap.length(table),
    };
    const hint = (array: Ref): void => {
      const length = heap.typeOf(array) === Nodes ? heap.length(array) : 0;
      for (let i = 0; i < length; i += SHARING) heap.hint(heap.getRefAt(array, i));
      heap.hint(array);
    };
    return largeArraysOf(arrays, heapShelves(heap, hint), parameters);
  },

  plain(parameters): Run {
    const trees = plainTrees();
    const arrays: Arrays<Float64Array | PlainNode[]> = {
      ramp(length): Float64Array {
        const ramp = new Float64Array(length);
        for (let i = 0; i < length; i++) ramp[i] = i;
        return ramp;
      },
      table(length): PlainNode[] {
        const table: PlainNode[] = new Array(length);
        for (let start = 0; start < length; start += SHARING) {
          const node = trees.bottomUp(0);
          for (let i = start; i < start + SHARING && i < length; i++) table[i] = node;
        }
        return table;
      },
      measure: (ramp, table): number =>
        check('A ramp', (ramp[ramp.length - 1] as number) + 1, ramp.length) +
        trees.count(table[table.length - 1] as PlainNode) * table.length,
    };
    return largeArraysOf(arrays, plainShelf, parameters);
  },
};
