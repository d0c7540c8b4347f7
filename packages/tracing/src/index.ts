export { type MarkSweepOptions, markSweep } from './mark-sweep';
