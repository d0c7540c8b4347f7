import { type Heap, type Ref, UnsupportedError } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { MarkSweepPlan } from './mark-sweep-plan';

/** Not reached, reached but not scanned, or scanned (handbook 2.2). */
export type Colour = 'white' | 'grey' | 'black';

/**
 * An object's colour in the running cycle. The sweep makes survivors white again. An object that another thread
 * has yet to scan, or a long array whose scan has begun, reads as black.
 */
export function colourOf(heap: Heap, obj: Ref): Colour {
  const plan = planOf(heap);
  if (!(plan instanceof MarkSweepPlan))
    throw new UnsupportedError('colourOf needs a heap whose collector is incrementalMarkSweep().');
  // It refuses what is not an object.
  heap.typeOf(obj);
  if (plan.isGrey(obj)) return 'grey';
  return plan.isWhite(obj) ? 'white' : 'black';
}
