import { CorruptHeapError, type Ref } from '@tricolor/heap';
import { type Address, endSlot, firstSlot, OLD, type SpacePlan } from '@tricolor/heap/collector';
import { isYoung, type RememberedSet } from './remembered-set';

/** Walks the whole heap for the slots of old objects that refer to young ones. */
export function forEachOldToYoung(plan: SpacePlan, visit: (obj: Ref, slot: Address) => void): void {
  const { words } = plan.host.memory;
  plan.forEachObject((obj) => {
    if ((words[obj] & OLD) === 0) return;
    for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
      if (isYoung(words, words[slot] as Ref)) visit(obj, slot);
  });
}

/** Throws if a remembered set lacks one of those slots. */
export function verifyRemembered(plan: SpacePlan, remembered: Pick<RememberedSet, 'covers'>): void {
  forEachOldToYoung(plan, (obj, slot) => {
    if (!remembered.covers(obj, slot))
      throw new CorruptHeapError(
        `The old object at ${obj} refers to a young one, and the barrier missed it.`,
      );
  });
}
