import { checkNumber, checkOptions } from './arguments';

/**
 * Returns the size in bytes that a heap should have after a full collection. The heap keeps the answer between
 * its current size and `maxBytes`: it never shrinks, so no policy can make it oscillate.
 */
export type GrowthPolicy = (heap: { liveBytes: number; heapBytes: number; maxBytes: number }) => number;

/**
 * The default policy. It aims at a heap `factor` times the live data (default 4), and lets live data grow by
 * a third before it acts again.
 */
export function growByLiveData(options: { factor?: number } = {}): GrowthPolicy {
  const factor = checkNumber(
    'factor',
    checkOptions('growByLiveData', options, ['factor']).factor ?? 4,
    1,
    1000,
  );
  return ({ liveBytes, heapBytes }): number =>
    liveBytes * factor * 0.75 > heapBytes ? liveBytes * factor : heapBytes;
}
