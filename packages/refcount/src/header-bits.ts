import { MARKED, SPARE_SHIFT } from '@tricolor/heap/collector';

/** The object is in the zero count table, or among the watched objects that wait for a verdict. */
export const QUEUED = 1 << SPARE_SHIFT;
/** A root refers to the object, and is counted for the length of this pause. */
export const ROOTED = 2 << SPARE_SHIFT;
/** In trial deletion: the object's references have been taken out of the counts. */
export const GREY = MARKED;
