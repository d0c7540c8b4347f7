import type { Totals } from '@tricolor/heap/collector';

export const TALLIES = [
  'replicatedBytes',
  'keptInPlace',
  'replayedRanges',
  'replayedBytes',
  'rounds',
  'forcedFlips',
  'slices',
  'helperSlices',
  'collectorMs',
] as const;

/** Only the holder of the baton adds to them. */
export type Tallies = Totals<(typeof TALLIES)[number]>;
