export {
  baker,
  brooks,
  type ConcurrentOptions,
  concurrentCompact,
  concurrentMarkSweep,
  type IncrementalMarkSweepOptions,
  type IncrementalOptions,
  incrementalMarkSweep,
} from './collectors';
export { type Colour, colourOf } from './colour';
export { byTime, byWork, type Pacing, type TimeOptions } from './pacing';
export { RegionMarking, SCRUB_DISCOUNT } from './region-marking';
export { RegionSpace } from './region-space';
