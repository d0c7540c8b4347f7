/**
 * Makes every method of a heap but `dispose` throw, and lets go of its memory. Swapping the prototype
 * spares a live heap a check in each call.
 */
export function disarm(heap: object, errorFor: (call: string) => Error): void {
  const disposed: Record<string, unknown> = {};
  for (let source = heap; source !== Object.prototype; source = Object.getPrototypeOf(source)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(source))) {
      if (typeof value !== 'function') continue;
      disposed[name] = (): never => {
        throw errorFor(name);
      };
    }
  }
  Object.setPrototypeOf(heap, {
    ...disposed,
    constructor: Object,
    ready: Promise.resolve(),
    dispose: (): void => {},
  });
  for (const key of Object.keys(heap)) if (key !== 'capabilities') Reflect.deleteProperty(heap, key);
}
