import { Bitmap } from './collector/bitmap';
import { IntList } from './collector/int-list';
import {
  endSlot,
  FIXED,
  firstSlot,
  MARKED,
  OLD,
  SPARE_MASK,
  sizeOf,
  typeIdOf,
  WATCHED,
} from './collector/layout';
import { NULL_GUARD_WORDS } from './collector/memory';
import type { Engine } from './engine';
import { CorruptHeapError } from './errors';
import { isRef, type Ref } from './values';

const STATE_BITS = WATCHED | FIXED | MARKED | OLD | SPARE_MASK;

/** Checks the collector's invariants, then follows every root with none of the collector's code. */
export function verifyHeap(engine: Engine): void {
  const { words } = engine.memory;
  if (words.subarray(0, NULL_GUARD_WORDS).some((word) => word !== 0)) {
    throw new CorruptHeapError('Something was stored in a field of NULL. Run with checked: true to find it.');
  }
  engine.roots.providers.verify();
  engine.plan.verify();
  verifyReachable(engine, verifyObjects(engine));
}

/** Returns a bit for the start of each object. */
function verifyObjects({ memory, plan, types }: Engine): Bitmap {
  const { words } = memory;
  const starts = Bitmap.external(words.length / 2);
  let totalWords = 0;
  plan.forEachObject((obj) => {
    const type = types[typeIdOf(words[obj])];
    if (type === undefined || (words[obj] & ~STATE_BITS) !== type.header) {
      throw new CorruptHeapError(
        `The object at ${obj} has the header ${words[obj]}, which is that of no type.`,
      );
    }
    starts.set(obj >> 1);
    totalWords += sizeOf(words, obj);
  });
  if (totalWords !== plan.usedWords()) {
    throw new CorruptHeapError(
      `The objects take ${totalWords} words, but the collector counts ${plan.usedWords()}.`,
    );
  }
  return starts;
}

function verifyReachable({ memory, plan, roots, references, types }: Engine, starts: Bitmap): void {
  const { words } = memory;
  const seen = Bitmap.external(words.length / 2);
  const pending = new IntList<Ref>();
  const reach = (held: Ref, holder: Ref | string): Ref => {
    const ref = plan.resolve?.(held) ?? held;
    if (!Number.isInteger(ref) || ref < 0 || ref >= words.length || !starts.has(ref >> 1)) {
      const source =
        typeof holder === 'string' ? holder : `The ${types[typeIdOf(words[holder])].name} at ${holder}`;
      throw new CorruptHeapError(
        `${source} refers to ${ref}, where there is no object. Was a bare reference kept across an allocation?`,
      );
    }
    if (!seen.has(ref >> 1)) pending.push(ref);
    seen.set(ref >> 1);
    return held;
  };
  for (const obj of roots.pinned()) reach(obj, 'A pin');
  roots.update((ref) => reach(ref, 'A root'));
  references.forEachWatched((obj) => reach(obj, 'A weak reference, finalizer or hash'));
  while (pending.length > 0) {
    const obj = pending.pop();
    for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++) {
      if (isRef(words[slot])) reach(words[slot] as Ref, obj);
    }
  }
}
