import type { Liveness } from '../collector/contract';
import type { Memory } from '../collector/memory';
import type { Storage } from '../collector/team';
import { isRef, NULL, type Ref } from '../values';
import type { Ages, Pass } from './pass';
import { Registry } from './registry';

/*
 * A weak reference is an ephemeron without a value. Both are structs whose two fields are declared as
 * integers, so no collector follows them, and this table does instead (handbook 12.2).
 */
export const KEY = 1;
export const VALUE = 2;

/** The weak references and ephemerons that have not been cleared. */
export class WeakTable {
  readonly registry: Registry;

  constructor(
    private readonly memory: Memory,
    storage: Storage,
  ) {
    this.registry = new Registry(storage, 'weak');
  }

  /** Whether a weak reference and what it refers to are all old. */
  isOld(weak: Ref, isOld: (obj: Ref) => boolean): boolean {
    const { words } = this.memory;
    const value = words[weak + VALUE] as Ref;
    return isOld(weak) && isOld(words[weak + KEY] as Ref) && (!isRef(value) || isOld(value));
  }

  /** Clears those with a dead key. Dead ones are cleared too, because a finalizer may bring them back. */
  clearDead(ages: Ages, liveness: Liveness): Pass {
    return this.registry.forEach(ages, (weak) => {
      const { words } = this.memory;
      const here = liveness.locate(weak) || weak;
      if (words[here + KEY] !== NULL && liveness.locate(words[here + KEY] as Ref) !== NULL) return;
      words[here + KEY] = NULL;
      words[here + VALUE] = NULL;
    });
  }

  /** Drops the dead and the cleared, and points the rest at where their objects are now. */
  update(ages: Ages, locate: (obj: Ref) => Ref, isOld: (obj: Ref) => boolean): Pass {
    const follow = (weak: Ref): Ref => {
      const here = locate(weak);
      if (here === NULL || this.memory.words[here + KEY] === NULL) return NULL;
      this.updateFields(here, locate);
      return here;
    };
    return this.registry.sift(ages, follow, (weak) => this.isOld(weak, isOld));
  }

  /** Returns how many entries there were. */
  relocate(update: (obj: Ref) => Ref, when: 'before' | 'after'): number {
    return this.registry.relocate((weak) => {
      const moved = update(weak);
      this.updateFields(when === 'before' ? weak : moved, update);
      return moved;
    });
  }

  private updateFields(weak: Ref, update: (obj: Ref) => Ref): void {
    const { words } = this.memory;
    if (words[weak + KEY] !== NULL) words[weak + KEY] = update(words[weak + KEY] as Ref);
    if (isRef(words[weak + VALUE])) words[weak + VALUE] = update(words[weak + VALUE] as Ref);
  }
}
