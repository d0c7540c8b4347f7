export { type Colour, colourOf } from './colour';
export { Cycle, type CycleOptions } from './cycle';
export { Headroom } from './headroom';
export { type IncrementalCollectorOptions, incrementalCollector } from './incremental-collector';
export type { IncrementalSpace, IncrementalSpaceDeclaration } from './incremental-space';
export { Marking, type MarkingOptions } from './marking';
export { byTime, byWork, checkPacing, type Pacing, type TimeOptions } from './pacing';
export { RegionMarking } from './region-marking';
export { type Backlog, type Stage, SWEEP_SPEED, type Workload } from './stage';
