export { type MarkSweepOptions, markSweep } from './mark-sweep';
export { MarkSweepSpace } from './mark-sweep-space';
export { MarkTable } from './mark-table';
export { SharedMarking } from './shared-marking';
