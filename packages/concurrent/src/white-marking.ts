import type { Ref } from '@tricolor/heap';
import { SharedMarking } from '@tricolor/tracing';

/**
 * Marking of cells among which the program goes on allocating. A marker may find a new object in a slot before it can
 * see that object's mark or header. So it follows only what is positively white, and a free cell never is: whether
 * it sees the cell as still free or as black, it leaves it alone.
 *
 * Happens-before: cells are whitened only between markings, and each free one is vacated before a marking starts. A
 * marker gets its first work from the pause that starts it, through the helpers' lock, and so sees both.
 */
export class WhiteMarking extends SharedMarking {
  protected override isWhite(obj: Ref): boolean {
    return this.marks.isWhite(obj);
  }
}
