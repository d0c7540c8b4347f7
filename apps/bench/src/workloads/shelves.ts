import { type Heap, NULL, type Ref } from '@tricolor/heap';

/** A table of long-lived objects. With it, a workload's outer loop is written once for both twins. */
export interface Shelf<T> {
  get(index: number): T;
  set(index: number, value: T): void;
  drop(): void;
}

/** `hint` hints all of a value that leaves a shelf. It is called only under a collector that takes hints. */
export function heapShelves(heap: Heap, hint?: (value: Ref) => void): (length: number) => Shelf<Ref> {
  const Table = heap.defineArray('Table', 'ref');
  return (length): Shelf<Ref> => {
    const table = heap.root(heap.allocArray(Table, length));
    const shelf: Shelf<Ref> = {
      get: (index): Ref => heap.getRefAt(table.get(), index),
      set: (index, value): void => heap.setRefAt(table.get(), index, value),
      drop: (): void => table.release(),
    };
    if (hint === undefined || !heap.capabilities.hints) return shelf;
    const set = (index: number, value: Ref): void => {
      if (shelf.get(index) !== NULL) hint(shelf.get(index));
      shelf.set(index, value);
    };
    const drop = (): void => {
      for (let index = 0; index < length; index++) set(index, NULL);
      heap.hint(table.get());
      shelf.drop();
    };
    return { ...shelf, set, drop };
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
