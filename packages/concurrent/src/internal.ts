// For Tricolor's other packages. Any release may change these.

export { RegionMarking, SCRUB_DISCOUNT } from './region-marking';
export { RegionSpace } from './region-space';
