import { HeapStateError } from '../errors';

const KEPT = ['capabilities', 'ready'];

/**
 * Makes every method of a heap but `dispose` throw, and lets go of its memory. Swapping the prototype
 * spares a live heap a check in each call.
 */
export function disarm(heap: object): void {
  const disposed: Record<string, () => void> = {};
  for (
    let source = Object.getPrototypeOf(heap);
    source !== Object.prototype;
    source = Object.getPrototypeOf(source)
  ) {
    for (const name of Object.getOwnPropertyNames(source)) {
      disposed[name] = (): never => {
        throw new HeapStateError(`Cannot call ${name}: the heap is disposed.`);
      };
    }
  }
  Object.setPrototypeOf(heap, { ...disposed, constructor: Object, dispose: (): void => {} });
  for (const key of Object.keys(heap)) if (!KEPT.includes(key)) Reflect.deleteProperty(heap, key);
}
