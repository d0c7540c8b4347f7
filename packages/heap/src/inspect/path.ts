import type { Heap } from '../api';
import { internalsOf } from '../mutator/internals';
import type { HeapType } from '../types';
import type { Ref } from '../values';
import { type EdgeName, ObjectGraph } from './object-graph';

/** One object on a path from a root. */
export interface PathStep {
  /** The field or index that leads here from the step before. In the first step, the kind of root. */
  via: EdgeName;
  obj: Ref;
  type: HeapType;
}

/** A shortest path from a root to an object, or `null` if nothing keeps it alive. */
export function pathFromRoot(heap: Heap, obj: Ref): PathStep[] | null {
  const inside = internalsOf(heap);
  inside.typeOf(obj);
  // Another thread may move the object before this one has the heap to itself.
  let slot: number | null = heap.push(obj);
  try {
    return inside.engine.inspect(() => {
      const target = heap.local(slot as number);
      heap.pop();
      slot = null;
      return findPath(heap, target);
    });
  } finally {
    if (slot !== null) heap.pop();
  }
}

function findPath(heap: Heap, obj: Ref): PathStep[] | null {
  const inside = internalsOf(heap);
  const graph = new ObjectGraph(heap);
  const steps: PathStep[] = [];
  for (let node = graph.nodeOf(obj); node !== 0; node = graph.parents.at(node)) {
    const here = graph.objects.at(node);
    let via: EdgeName | undefined;
    graph.forEachEdge(graph.objects.at(graph.parents.at(node)), (target, name, weak) => {
      if (target === here && !weak) via ??= name;
    });
    steps.push({ via: via as EdgeName, obj: inside.revive(here), type: graph.typeOf(here) });
  }
  return steps.length === 0 ? null : steps.reverse();
}
