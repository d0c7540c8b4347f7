/* What programs do beside a large forest, each of which could make a pause as long as it likes. */
import { type ArrayType, type Heap, NULL, type Ref, type StructType } from '@tricolor/heap';

/** What a habit has to work with. */
export interface Site {
  heap: Heap;
  Cell: StructType<{ next: 'ref' }>;
  Refs: ArrayType<'ref'>;
  Bytes: ArrayType<'u8'>;
  /** A number at full scale, as it is at this one. */
  sized(count: number): number;
  random(bound: number): number;
  /** Calls `work` so many times, and ticks now and then. */
  repeat(count: number, work: (index: number) => void): void;
}

/** A habit that has been set up. */
export interface Practice {
  /** Runs once for each tree that the program replaces. `progress` goes from 0 to 1. */
  turn?(progress: number): void;
  /** Drops all that it holds, and tells if that was whole. */
  end(): boolean;
}

export interface Habit {
  readonly description: string;
  /** What it keeps alive at full scale. */
  readonly liveMebibytes: number;
  begin(site: Site): Practice;
}

const MILLION = 1_000_000;

/** A table of cells, each with what `attach` makes of it in its field. A few are replaced at each turn. */
function cellsWith(
  site: Site,
  count: number,
  attach: (cell: Ref) => Ref,
  isWhole: (cell: Ref, attached: Ref) => boolean,
): Practice {
  const { heap, Cell, Refs, random, repeat } = site;
  const { next } = Cell.fields;
  const table = heap.root(heap.allocArray(Refs, count));
  const renew = (index: number): void => {
    const cell = heap.alloc(Cell);
    heap.setRefAt(table.get(), index, cell);
    const attached = attach(cell);
    heap.setRef(heap.getRefAt(table.get(), index), next, attached);
  };
  repeat(count, renew);
  return {
    turn: (): void => repeat(8, () => renew(random(count))),
    end(): boolean {
      let whole = 0;
      repeat(count, (index) => {
        const cell = heap.getRefAt(table.get(), index);
        whole += Number(isWhole(cell, heap.getRef(cell, next)));
      });
      table.release();
      return whole === count;
    },
  };
}

export const habits: Readonly<Record<string, Habit>> = {
  plain: {
    description: 'does nothing else',
    liveMebibytes: 0,
    begin: (): Practice => ({ end: () => true }),
  },
  hashes: {
    description: 'has 2 million objects with identity hashes',
    liveMebibytes: 39,
    begin(site): Practice {
      const tagOf = (cell: Ref): Ref => ((site.heap.identityHash(cell) << 1) | 1) as Ref;
      return cellsWith(site, site.sized(2 * MILLION), tagOf, (cell, tag) => tagOf(cell) === tag);
    },
  },
  'weak-refs': {
    description: 'has a million weak references',
    liveMebibytes: 35,
    begin(site): Practice {
      const { heap } = site;
      return cellsWith(
        site,
        site.sized(MILLION),
        (cell) => heap.weakRef(cell),
        (cell, weak) => heap.deref(weak) === cell,
      );
    },
  },
  ephemerons: {
    description: 'has a million ephemerons, which alone hold their values',
    liveMebibytes: 50,
    begin(site): Practice {
      const { heap, Cell } = site;
      const attach = (cell: Ref): Ref => {
        const slot = heap.push(cell);
        const value = heap.alloc(Cell);
        const key = heap.local(slot);
        heap.pop();
        return heap.ephemeron(key, value);
      };
      return cellsWith(site, site.sized(MILLION), attach, (_cell, entry) =>
        heap.is(heap.ephemeronValue(entry), Cell),
      );
    },
  },
  finalizers: {
    description: 'has a million objects with finalizers',
    liveMebibytes: 20,
    begin(site): Practice {
      const { heap } = site;
      // A finalizer is the program's own work, so it ticks.
      const finalize = (): void => site.repeat(1, () => {});
      const attach = (cell: Ref): Ref => {
        heap.addFinalizer(cell, finalize);
        heap.runFinalizers();
        return NULL;
      };
      return cellsWith(site, site.sized(MILLION), attach, (cell) => heap.is(cell, site.Cell));
    },
  },
  stack: {
    description: 'has 3 million slots on the shadow stack',
    liveMebibytes: 46,
    begin({ heap, Cell, sized, random, repeat }): Practice {
      const count = sized(3 * MILLION);
      const base = heap.push(NULL) + 1;
      repeat(count, () => heap.push(heap.alloc(Cell)));
      return {
        turn: (): void => heap.setLocal(base + random(count), heap.alloc(Cell)),
        end(): boolean {
          let whole = 0;
          repeat(count, (i) => {
            whole += Number(heap.is(heap.local(base + count - 1 - i), Cell));
            heap.pop();
          });
          heap.pop();
          return whole === count;
        },
      };
    },
  },
  handles: {
    description: 'has 2 million root handles',
    liveMebibytes: 31,
    begin({ heap, Cell, sized, random, repeat }): Practice {
      const count = sized(2 * MILLION);
      const handles = new Array<ReturnType<Heap['root']>>(count);
      repeat(count, (i) => {
        handles[i] = heap.root(heap.alloc(Cell));
      });
      return {
        turn: (): void => handles[random(count)].set(heap.alloc(Cell)),
        end(): boolean {
          let whole = 0;
          repeat(count, (i) => {
            whole += Number(heap.is(handles[i].get(), Cell));
            handles[i].release();
          });
          return whole === count;
        },
      };
    },
  },
  providers: {
    description: 'has 10,000 root providers that report their changes',
    liveMebibytes: 1,
    begin({ heap, Cell, sized, random, repeat }): Practice {
      const stacks = Array.from({ length: sized(10_000) }, () => new Int32Array(4));
      const added: ReturnType<Heap['addRootProvider']>[] = [];
      const renew = (i: number): void => {
        stacks[i][0] = heap.alloc(Cell);
        added[i].changed(0);
      };
      repeat(stacks.length, (i) => {
        added.push(heap.addRootProvider(() => stacks[i], { reportsChanges: true }));
        renew(i);
      });
      return {
        turn: (): void => renew(random(stacks.length)),
        end(): boolean {
          repeat(added.length, (i) => added[i].release());
          return stacks.every(([cell]) => heap.is(cell as Ref, Cell));
        },
      };
    },
  },
  'fixed-buffers': {
    description: 'allocates fixed 64 KiB buffers in a loop',
    liveMebibytes: 1,
    begin({ heap, Bytes, sized, repeat }): Practice {
      const allocate = (): void => repeat(1, () => heap.allocFixedArray(Bytes, 2 ** 16));
      for (let left = sized(20_000); left > 0; left--) allocate();
      return { end: () => true };
    },
  },
  shuffle: {
    description: 'shuffles an old array of 4 million references, with safepoints',
    liveMebibytes: 77,
    begin({ heap, Cell, Refs, sized, random, repeat }): Practice {
      const count = sized(4 * MILLION);
      const array = heap.root(heap.allocArray(Refs, count));
      const swap = (i: number): void => {
        const [other, value] = [random(count), heap.getRefAt(array.get(), i)];
        heap.setRefAt(array.get(), i, heap.getRefAt(array.get(), other));
        heap.setRefAt(array.get(), other, value);
        if (i % 1000 === 0) heap.safepoint();
      };
      let shuffles = 0;
      repeat(count, (i) => {
        const cell = heap.alloc(Cell);
        heap.setRefAt(array.get(), i, cell);
      });
      return {
        turn(progress): void {
          if (progress < shuffles / 4) return;
          shuffles++;
          repeat(count, swap);
        },
        end(): boolean {
          let whole = 0;
          repeat(count, (i) => {
            whole += Number(heap.is(heap.getRefAt(array.get(), i), Cell));
          });
          array.release();
          return whole === count;
        },
      };
    },
  },
  drift: {
    description: 'replaces values whose sizes drift, which fragments the heap',
    liveMebibytes: 130,
    begin({ heap, Refs, Bytes, sized, random, repeat }): Practice {
      const count = sized(250_000);
      const table = heap.root(heap.allocArray(Refs, count));
      const renew = (index: number, length: number): void => {
        const value = heap.allocArray(Bytes, length);
        heap.setU8At(value, length - 1, index & 0xff);
        heap.setRefAt(table.get(), index, value);
      };
      repeat(count, (i) => renew(i, 24));
      return {
        turn: (progress): void =>
          repeat(128, () => renew(random(count), (24 + 500 * progress + random(16)) | 0)),
        end(): boolean {
          let whole = 0;
          repeat(count, (i) => {
            const value = heap.getRefAt(table.get(), i);
            whole += Number(heap.getU8At(value, heap.length(value) - 1) === (i & 0xff));
          });
          table.release();
          return whole === count;
        },
      };
    },
  },
};
