/*
 * The graphs of `tricolor scaling`. A run builds one, collects it alive, walks it, drops it and collects again.
 * Its result is the number of objects, or of references for the clique, whose objects are few.
 */
import { type Heap, NULL, type Ref } from '@tricolor/heap';
import { heapTrees, treeSize } from './trees';
import { check, MIB, type Run, scaled, type Workload } from './workload';

const UNITS = 250_000;
const TREE_DEPTH = 6;
const RING = 4;

interface Graph {
  units: number;
  build(): Ref;
  count(graph: Ref): number;
}

function shape(
  description: string,
  unitBytes: number,
  define: (heap: Heap, units: number) => Graph,
  needs?: Workload['needs'],
): Workload {
  const liveBytes = (scale: number): number => scaled(UNITS, scale) * unitBytes;
  return {
    description,
    needs,
    liveBytes,
    heapBytes: (scale): number => Math.max(MIB, 4 * liveBytes(scale)),
    onHeap(heap, { scale }): Run {
      const { units, build, count } = define(heap, scaled(UNITS, scale));
      return (): number => {
        const root = heap.root(build());
        heap.collect();
        check('The size of the graph', count(root.get()), units);
        root.release();
        heap.collect();
        return units;
      };
    },
  };
}

/** A new array of what `make` returns. */
function tabulator(heap: Heap): (length: number, make: () => Ref) => Ref {
  const Table = heap.defineArray('Table', 'ref');
  return (length, make): Ref => {
    const slot = heap.push(heap.allocArray(Table, length));
    for (let i = 0; i < length; i++) {
      const element = make();
      heap.setRefAt(heap.local(slot), i, element);
    }
    const table = heap.local(slot);
    heap.pop(1);
    return table;
  };
}

function treesOfDepth(depth: number): (heap: Heap, units: number) => Graph {
  return (heap, units): Graph => {
    const trees = heapTrees(heap);
    const tabulate = tabulator(heap);
    const length = Math.ceil(units / treeSize(depth));
    return {
      units: length * treeSize(depth),
      build: (): Ref => tabulate(length, () => trees.bottomUp(depth)),
      count(table): number {
        let nodes = 0;
        for (let i = 0; i < length; i++) nodes += trees.count(heap.getRefAt(table, i));
        return nodes;
      },
    };
  };
}

/** A list in which, with `ring`, each group of so many nodes also forms a cycle. */
function listWithRings(ring?: number): (heap: Heap, units: number) => Graph {
  return (heap, units): Graph => {
    const { bottomUp, left, right } = heapTrees(heap);
    return {
      units,
      build(): Ref {
        const head = heap.push(NULL);
        const oldest = heap.push(NULL);
        for (let i = 0; i < units; i++) {
          const node = bottomUp(0);
          heap.setRef(node, left, heap.local(head));
          heap.setLocal(head, node);
          if (ring === undefined) continue;
          if (i % ring === 0) heap.setLocal(oldest, node);
          else if (i % ring === ring - 1) heap.setRef(heap.local(oldest), right, node);
        }
        const list = heap.local(head);
        heap.pop(2);
        return list;
      },
      count(list): number {
        let nodes = 0;
        for (let node = list; node !== NULL; node = heap.getRef(node, left)) nodes++;
        return nodes;
      },
    };
  };
}

function clique(heap: Heap, units: number): Graph {
  const Member = heap.defineArray('Member', 'ref');
  const tabulate = tabulator(heap);
  const size = Math.ceil(Math.sqrt(units));
  return {
    units: size * size,
    build(): Ref {
      const members = tabulate(size, () => heap.allocArray(Member, size));
      for (let i = 0; i < size; i++) heap.copyArray(members, 0, heap.getRefAt(members, i), 0, size);
      return heap.getRefAt(members, 0);
    },
    count(first): number {
      let references = 0;
      for (let i = 0; i < size; i++) references += heap.length(heap.getRefAt(first, i));
      return references;
    },
  };
}

export const shapes: Readonly<Record<string, Workload>> = {
  trees: shape('Trees of 127 nodes', 24, treesOfDepth(TREE_DEPTH)),
  list: shape('One long list', 24, listWithRings()),
  'wide-array': shape('One array of nodes', 28, treesOfDepth(0)),
  clique: shape('Arrays that each refer to all', 4, clique, 'cycles'),
  'cycle-chain': shape('A chain of cycles of four nodes', 24, listWithRings(RING), 'cycles'),
};
