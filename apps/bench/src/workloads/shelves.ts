import type { Heap, Ref } from '@tricolor/heap';

/** A table of long-lived objects. With it, a workload's outer loop is written once for both twins. */
export interface Shelf<T> {
  get(index: number): T;
  set(index: number, value: T): void;
  drop(): void;
}

export function heapShelves(heap: Heap): (length: number) => Shelf<Ref> {
  const Table = heap.defineArray('Table', 'ref');
  return (length): Shelf<Ref> => {
    const table = heap.root(heap.allocArray(Table, length));
    return {
      get: (index): Ref => heap.getRefAt(table.get(), index),
      set: (index, value): void => heap.setRefAt(table.get(), index, value),
      drop: (): void => table.release(),
    };
  };
}

export function plainShelf<T>(length: number): Shelf<T> {
  const table: T[] = new Array(length);
  return {
    get: (index): T => table[index],
    set(index, value): void {
      table[index] = value;
    },
    drop(): void {
      table.length = 0;
    },
  };
}
