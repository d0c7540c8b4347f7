// For Tricolor's other packages. Any release may change these.

export { MarkSweepSpace } from './mark-sweep-space';
export { MarkTable } from './mark-table';
export { SharedMarking } from './shared-marking';
