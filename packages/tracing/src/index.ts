export { type MarkSweepOptions, markSweep } from './mark-sweep';
export { MarkSweepSpace } from './mark-sweep-space';
