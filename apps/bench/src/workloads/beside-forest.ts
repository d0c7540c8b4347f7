/* The workloads of `tricolor pauses`. Each keeps 8.4 million nodes, replaces them about four times over, and has a habit. */
import type { Heap, Ref } from '@tricolor/heap';
import { type Habit, habits, type Site } from './habits';
import { heapShelves, type Shelf } from './shelves';
import { heapTrees, NODE_BYTES, treeSize } from './trees';
import { check, MIB, type Parameters, type Run, randomSource, scaled, type Workload } from './workload';

const DEPTH = 9;
const TREES = 8192;
const TURNS = 4 * TREES;
const CALLS_PER_TICK = 64;

/** Makes a function that plants the trees, and one that gives a new tree. */
export function forestOn(
  heap: Heap,
  { scale, tick }: Parameters,
): { size: number; plant(): Shelf<Ref>; trees: ReturnType<typeof heapTrees> } {
  const trees = heapTrees(heap);
  const shelve = heapShelves(heap, trees.hint);
  const size = scaled(TREES, scale);
  const plant = (): Shelf<Ref> => {
    const kept = shelve(size);
    for (let i = 0; i < size; i++) {
      kept.set(i, trees.bottomUp(DEPTH));
      tick?.();
    }
    return kept;
  };
  return { size, plant, trees };
}

function runWith(habit: Habit, heap: Heap, parameters: Parameters): Run {
  const { scale, seed, tick } = parameters;
  const { size, plant, trees } = forestOn(heap, parameters);
  const types = {
    Cell: heap.defineStruct('Cell', { next: 'ref' }),
    Refs: heap.defineArray('Refs', 'ref'),
    Bytes: heap.defineArray('Bytes', 'u8'),
  };
  const repeat: Site['repeat'] = (count, work): void => {
    for (let i = 0; i < count; i++) {
      work(i);
      if (i % CALLS_PER_TICK === 0) tick?.();
    }
  };
  return (): number => {
    const random = randomSource(seed);
    const kept = plant();
    const practice = habit.begin({ heap, ...types, sized: (count) => scaled(count, scale), random, repeat });
    const turns = scaled(TURNS, scale);
    for (let turn = 0; turn < turns; turn++) {
      kept.set(random(size), trees.bottomUp(DEPTH));
      tick?.();
      practice.turn?.(turn / turns);
    }
    let nodes = 0;
    for (let i = 0; i < size; i++) {
      nodes += trees.count(kept.get(i));
      tick?.();
    }
    check('The number of wrong values in the habit', Number(!practice.end()), 0);
    kept.drop();
    return check('The size of the forest', nodes, size * treeSize(DEPTH));
  };
}

export const besideForest: Readonly<Record<string, Workload>> = Object.fromEntries(
  Object.entries(habits).map(([name, habit]): [string, Workload] => [
    `beside-${name}`,
    {
      description: `Replaces trees among 8.4 million nodes, and ${habit.description}`,
      heapBytes: (scale): number => Math.max(4 * MIB, Math.ceil(640 * scale) * MIB),
      liveBytes: (scale): number =>
        scaled(TREES, scale) * treeSize(DEPTH) * NODE_BYTES + scale * habit.liveMebibytes * MIB,
      runs: { rounds: 1, warmup: 0, repetitions: 1 },
      onHeap: (heap, parameters): Run => runWith(habit, heap, parameters),
    },
  ]),
);
