export { byTime, byWork, type Colour, colourOf, type Pacing, type TimeOptions } from '@tricolor/cycle';
export {
  baker,
  brooks,
  type ConcurrentOptions,
  concurrentCompact,
  concurrentMarkSweep,
  copyingSpace,
  type IncrementalMarkSweepOptions,
  type IncrementalOptions,
  incrementalMarkSweep,
  markSweepSpace,
} from './collectors';
