import type { Heap } from '../api';
import { checkFunction } from '../arguments';
import { countObjects, type TypeCount } from '../census';
import { internalsOf } from '../mutator/internals';
import type { Ref } from '../values';

/**
 * Visits every object that has not been reclaimed. Call `collect()` first to see only the live ones. The
 * visitor may read the heap, but not allocate or collect.
 */
export function forEachObject(heap: Heap, visit: (obj: Ref) => void): void {
  checkFunction('A visitor', visit);
  const inside = internalsOf(heap);
  const { engine } = inside;
  engine.inspect(() =>
    engine.callOut('a heap walk', () => engine.plan.forEachObject((obj) => visit(inside.revive(obj)))),
  );
}

/** Counts the objects that have not been reclaimed by type, most bytes first. */
export function countByType(heap: Heap): TypeCount[] {
  const { engine } = internalsOf(heap);
  return engine.inspect(() => countObjects(engine));
}
