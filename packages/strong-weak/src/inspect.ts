import { type Heap, isRef, type Ref, UnsupportedError } from '@tricolor/heap';
import { endSlot, firstSlot, planOf } from '@tricolor/heap/collector';
import { CLEANUP, CLEARING, NO_SCAN, PHANTOMIZING, RECOVERY, SCAN, SCAN_OBJECT, SUSPECTS } from './group';
import { PHANTOM, PHANTOMS, QUEUED, STATE, WHICH } from './layout';
import { SerialPlan } from './serial-plan';
import { isPhantomized, strongCount, tailOf, weakCount } from './tail';

export type LinkKind = 'strong' | 'weak' | 'phantom';

/** A reference slot that holds a reference. */
export interface LinkView {
  /** Among the object's reference slots. */
  index: number;
  target: Ref;
  kind: LinkKind;
}

/** An object as the collector sees it. The counts include roots, and what the collector has lent. */
export interface ObjectView {
  ref: Ref;
  strong: number;
  weak: number;
  phantom: number;
  which: 0 | 1;
  phantomized: boolean;
  /** It waits to be phantomized, with a strong and a phantom count on loan, or if it is phantomized, to recover. */
  queued: boolean;
  links: LinkView[];
}

/** The state of a `strongWeak()` collector. */
export interface CountsView {
  /** What the next step belongs to. */
  phase: 'rest' | 'phantomize' | 'recover' | 'clean';
  /** The object that the next step works on, or `NULL` at rest. */
  next: Ref;
  /** Every object that has not been freed, in address order. */
  objects: ObjectView[];
}

/** A picture of all the counts and links of a small `strongWeak()` heap. It changes nothing. */
export function inspectCounts(heap: Heap): CountsView {
  const plan = planOf(heap);
  if (!(plan instanceof SerialPlan))
    throw new UnsupportedError(
      'inspectCounts needs a heap under strongWeak(), whose counts are up to date after each store.',
    );
  const objects: ObjectView[] = [];
  plan.forEachObject((obj) => objects.push(viewOf(plan, obj)));
  const { words } = plan.parts.memory;
  const at = (field: number): Ref => words[plan.group + field] as Ref;
  const scan: number = at(SCAN);
  if (scan !== NO_SCAN) {
    const phase = scan === PHANTOMIZING ? 'phantomize' : scan === CLEARING ? 'clean' : 'recover';
    return { phase, next: at(SCAN_OBJECT), objects };
  }
  if (isRef(at(SUSPECTS))) return { phase: 'phantomize', next: at(SUSPECTS), objects };
  if (isRef(at(RECOVERY))) return { phase: 'recover', next: at(RECOVERY), objects };
  return { phase: isRef(at(CLEANUP)) ? 'clean' : 'rest', next: at(CLEANUP), objects };
}

function viewOf({ parts }: SerialPlan, ref: Ref): ObjectView {
  const { words } = parts.memory;
  const tail = tailOf(words, ref);
  const links: LinkView[] = [];
  const first = firstSlot(words, ref);
  for (let slot = first; slot < endSlot(words, ref); slot++) {
    const target = words[slot] as Ref;
    if (!isRef(target)) continue;
    const bits = parts.links.get(slot);
    const isStrong = bits === (words[tailOf(words, target) + STATE] & WHICH);
    links.push({
      index: slot - first,
      target,
      kind: bits === PHANTOM ? 'phantom' : isStrong ? 'strong' : 'weak',
    });
  }
  return {
    ref,
    strong: strongCount(words, tail),
    weak: weakCount(words, tail),
    phantom: words[tail + PHANTOMS],
    which: (words[tail + STATE] & WHICH) as 0 | 1,
    phantomized: isPhantomized(words, ref),
    queued: (words[tail + STATE] & QUEUED) !== 0,
    links,
  };
}
