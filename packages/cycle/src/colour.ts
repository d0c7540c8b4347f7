import { type Heap, type Ref, UnsupportedError } from '@tricolor/heap';
import { planOf } from '@tricolor/heap/collector';
import { IncrementalPlan } from './incremental-plan';

/** Not reached, reached but not scanned, or scanned (handbook 2.2). */
export type Colour = 'white' | 'grey' | 'black';

/**
 * An object's colour in the running cycle. The sweep makes survivors white again. An object that another thread
 * has yet to scan, or a long array whose scan has begun, reads as black.
 */
export function colourOf(heap: Heap, obj: Ref): Colour {
  const plan = planOf(heap);
  if (!(plan instanceof IncrementalPlan) || plan.copying !== undefined)
    throw new UnsupportedError(
      'colourOf needs a heap whose collector is incrementalMarkSweep(), or another incrementalCollector that does not move objects.',
    );
  // It refuses what is not an object.
  heap.typeOf(obj);
  if (plan.marking.isGrey(obj)) return 'grey';
  return plan.marking.isWhite(obj) ? 'white' : 'black';
}
