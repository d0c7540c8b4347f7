import type { Heap as CheckedHeap } from '@tricolor/heap';
import type { UncheckedAccessors } from '@tricolor/heap/collector';

/** A heap as a store uses it. Every index that comes from the program is checked before it gets here. */
export type Heap = CheckedHeap & UncheckedAccessors;
