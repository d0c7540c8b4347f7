// For Tricolor's other packages. Any release may change these.

export { BumpBuffer } from './bump-buffer';
export { GapList, vacate } from './gap-list';
