import type { Ref } from '@tricolor/heap';
import type { Machine } from '../vm/machine';

const FAST_STEPS = 1000;
const CAREFUL_STEPS = 40;

/**
 * Scheme's `equal?`. To end on circular data, it now and then spends some steps on noting which objects it has
 * taken for equal. It does not allocate, so it may hold bare references.
 */
export function equal(machine: Machine, first: Ref, second: Ref): boolean {
  if (((first | second) & 1) !== 0) return first === second;
  const { heap, store, numbers } = machine;
  const pending = [first, second];
  let classes: Map<Ref, Ref> | undefined;
  let credit = FAST_STEPS;
  while (pending.length > 0) {
    const [b, a] = [pending.pop() as Ref, pending.pop() as Ref];
    if (a === b) continue;
    if (((a | b) & 1) !== 0) return false;
    const type = heap.typeOf(a);
    if (type !== heap.typeOf(b)) return false;
    if (type !== store.Pair && type !== store.Vector) {
      if (
        type === store.String
          ? store.textOf(a) === store.textOf(b)
          : type === store.Bytevector
            ? store.bytesOf(a).equals(store.bytesOf(b))
            : numbers.eqv(a, b)
      )
        continue;
      return false;
    }
    if (--credit < 0) {
      classes ??= new Map();
      if (!unite(classes, a, b)) {
        credit = 0;
        continue;
      }
      if (credit < -CAREFUL_STEPS) credit = FAST_STEPS;
    }
    if (type === store.Pair) pending.push(store.cdr(a), store.cdr(b), store.car(a), store.car(b));
    else if (heap.length(a) !== heap.length(b)) return false;
    else for (let i = heap.length(a) - 1; i >= 0; i--) pending.push(heap.getRefAt(a, i), heap.getRefAt(b, i));
  }
  return true;
}

/** Joins the classes of two objects, and tells whether they were apart. */
function unite(classes: Map<Ref, Ref>, a: Ref, b: Ref): boolean {
  const [x, y] = [representative(classes, a), representative(classes, b)];
  if (x !== y) classes.set(x, y);
  return x !== y;
}

function representative(classes: Map<Ref, Ref>, object: Ref): Ref {
  let current = object;
  for (let parent = classes.get(current); parent !== undefined; parent = classes.get(current)) {
    const next = classes.get(parent) ?? parent;
    classes.set(current, next);
    current = next;
  }
  return current;
}
