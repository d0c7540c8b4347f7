import { NULL, type Ref } from '@tricolor/heap';
import { type Cell, type Crew, type IntList, type SharedPolicy, sizeOf } from '@tricolor/heap/collector';

/**
 * Marking of large and fixed objects, among which the program goes on allocating. They are few, so a marker can afford
 * to take the lock for each one that looks white.
 *
 * Happens-before: a new object gets its mark under the same lock, before it is stored anywhere. A marker that has
 * found it in a slot cannot have had the lock first, for then its load would have come before the store that it saw.
 * So it has the lock second, and sees the mark.
 */
export class LockedMarking implements SharedPolicy {
  /** `markedWords` is increased by the size of each object that it marks. */
  constructor(
    readonly owner: number,
    private readonly marking: SharedPolicy,
    private readonly crew: Crew,
    private readonly markedWords?: Cell,
  ) {}

  trace(obj: Ref, words: Int32Array, grey: IntList): Ref {
    if (this.marking.locate(obj) !== NULL) return obj;
    this.crew.lock();
    if (this.markedWords !== undefined && this.marking.locate(obj) === NULL)
      this.markedWords.value += sizeOf(words, obj);
    this.marking.trace(obj, words, grey);
    this.crew.unlock();
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.marking.locate(obj);
  }
}
