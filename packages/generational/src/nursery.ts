import { checkInteger, checkOptions, PAGE_BYTES } from '@tricolor/heap/collector';

/** How large the young generation may be (handbook 9.7). */
export interface Nursery {
  readonly name: string;
  /** The most bytes that it may take. It gets fewer when that and its copy reserve do not fit. */
  readonly maxBytes: number;
  /** The least that is worth a minor collection, in a heap of this size. With less room, a full one runs if it may help. */
  minBytes(heapBytes: number): number;
}

/** Takes half of whatever the mature space leaves free. The other half is its copy reserve. */
export function appelNursery(): Nursery {
  return { ...boundedNursery({ maxBytes: 2 ** 32 }), name: 'appel' };
}

/** As `appelNursery`, but never above `maxBytes` (default 32 MiB), which bounds the minor pauses. */
export function boundedNursery(options: { maxBytes?: number } = {}): Nursery {
  const { maxBytes = 32 * 2 ** 20 } = checkOptions('boundedNursery', options, ['maxBytes']);
  checkInteger('maxBytes of a nursery', maxBytes, PAGE_BYTES, 2 ** 32);
  return { name: 'bounded', maxBytes, minBytes: (heapBytes): number => Math.min(maxBytes, heapBytes / 32) };
}

/** Takes `bytes`. A full collection runs when that, or a quarter of the heap, no longer fits; it shrinks only if that fails. */
export function fixedNursery(options: { bytes: number }): Nursery {
  const { bytes } = checkOptions('fixedNursery', options, ['bytes']);
  checkInteger('bytes of a nursery', bytes, PAGE_BYTES, 2 ** 32);
  return { name: 'fixed', maxBytes: bytes, minBytes: (heapBytes): number => Math.min(bytes, heapBytes / 4) };
}
