import { checkNumber, checkOptions } from './arguments';

/** What a policy knows of a heap after a full collection. */
interface HeapFigures {
  liveBytes: number;
  heapBytes: number;
  maxBytes: number;
  /** The share of the time since the full collection before that was spent in pauses. Absent if the program asked for this one, and only `shrink` gets it if this one came early. */
  collectorShare?: number;
}

/**
 * Returns the size in bytes that a heap should have after a full collection. The heap keeps the answer between
 * its current size and `maxBytes`.
 */
export type GrowthPolicy = ((heap: HeapFigures) => number) & {
  /**
   * Asked when the policy has not grown the heap: returns the size to shrink to, or `heapBytes` to stay. The heap
   * shrinks once several answers in a row are smaller, and never below its `size`. Without it, the heap never shrinks.
   */
  shrink?: (heap: HeapFigures) => number;
};

/** The default policy aims at this many times the live data. */
export const USUAL_FACTOR = 4;
/** It grows a heap that has less than the first share of that, and shrinks one that has more than the second. */
const [GROW_BELOW, SHRINK_ABOVE] = [0.75, 3];

/**
 * The default policy. It aims at a heap `factor` times the live data (default 4). It acts again when the live data
 * has grown by a third, or has fallen to a third.
 */
export function growByLiveData(options: { factor?: number } = {}): GrowthPolicy {
  const factor = checkNumber(
    'factor',
    checkOptions('growByLiveData', options, ['factor']).factor ?? USUAL_FACTOR,
    1,
    1000,
  );
  const grow: GrowthPolicy = ({ liveBytes, heapBytes }): number =>
    liveBytes * factor * GROW_BELOW > heapBytes ? liveBytes * factor : heapBytes;
  grow.shrink = ({ liveBytes, heapBytes }): number =>
    liveBytes * factor * SHRINK_ABOVE < heapBytes ? liveBytes * factor : heapBytes;
  return grow;
}

/** One step multiplies the free room by a factor between these. Growth is the quicker, since to be too small costs more. */
const ROOM_STEP = { least: 1 / 2, most: 4 };
/** A step aims at this part of the goal. The heap shrinks only below the second, so that noise does not move it. */
const [AIMED_PART, SHRINK_PART] = [0.75, 0.4];
/** The room is at least this share of the live data. */
const LEAST_ROOM = 1 / 4;

/**
 * Sizes a heap by a goal for the share of time that is spent in pauses (default 0.05), as HotSpot's throughput goal
 * does (handbook 9.7, 11.11). It takes that share to fall in proportion as the free room rises.
 */
export function growByCollectorShare(options: { goal?: number } = {}): GrowthPolicy {
  const goal = checkNumber(
    'goal',
    checkOptions('growByCollectorShare', options, ['goal']).goal ?? 0.05,
    0.001,
    0.9,
  );
  const resized = ({ liveBytes, heapBytes }: HeapFigures, step: number): number =>
    liveBytes +
    Math.max(step * Math.max(heapBytes - liveBytes, LEAST_ROOM * liveBytes), LEAST_ROOM * liveBytes);
  const stepFor = (share: number): number =>
    Math.min(Math.max(share / (AIMED_PART * goal), ROOM_STEP.least), ROOM_STEP.most);
  const grow: GrowthPolicy = (heap): number => {
    const { collectorShare = goal } = heap;
    return resized(heap, collectorShare > goal ? stepFor(collectorShare) : 1);
  };
  grow.shrink = (heap): number => {
    const { collectorShare = goal } = heap;
    return resized(heap, collectorShare < SHRINK_PART * goal ? stepFor(collectorShare) : 1);
  };
  return grow;
}
