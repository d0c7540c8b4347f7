import { type Heap, type Ref, TypeMismatchError } from '@tricolor/heap';

/**
 * What a loop does with each element: a reference, or a number from an array of numbers. Its result may depend only
 * on its arguments and on what the element reaches, and it may have no effect outside the heap's objects.
 */
export type LoopBody<Element extends number = Ref> = (heap: Heap, element: Element, index: number) => unknown;

/** The functions that a module exports, in an order that is the same on every thread. */
export async function importBodies(module: string): Promise<Map<string, LoopBody<number>>> {
  const exported: object = await import(/* @vite-ignore */ /* webpackIgnore: true */ module);
  const bodies = Object.entries(exported).filter(([, value]) => typeof value === 'function');
  return new Map(bodies.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** One turn of a loop over the array in a root. A test's result is 1 or 0. */
export function turnOf(
  heap: Heap,
  array: { get(): Ref },
  body: LoopBody<number>,
  isTest: boolean,
): (index: number) => number {
  const type = heap.typeOf(array.get());
  const getters = { ref: heap.getRefAt, i32: heap.getI32At, f64: heap.getF64At, u8: heap.getU8At };
  const get = getters[type.kind === 'array' ? type.elementKind : 'ref'];
  return (index): number => {
    const result = body(heap, get.call(heap, array.get(), index), index);
    if (isTest) return result ? 1 : 0;
    if (typeof result === 'number') return result;
    throw new TypeMismatchError(
      `The body of a map must return a number, and gave ${typeof result} for element ${index}.`,
    );
  };
}
