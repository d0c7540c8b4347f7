import { AddressMap } from '../collector/address-map';
import type { Liveness } from '../collector/contract';
import { IntList } from '../collector/int-list';
import type { Memory } from '../collector/memory';
import type { Storage } from '../collector/team';
import { isRef, NULL, type Ref } from '../values';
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
    this.registry = new Registry((part) => storage.slab(`weak ${part}`));
  }

  /**
   * Keeps the value of each live ephemeron with a live key, to a fixed point. An ephemeron that is not ready
   * waits on the one object that holds it up, so each is examined at most three times, whatever their order.
   */
  traceValues(liveness: Liveness): void {
    const { words } = this.memory;
    const ephemerons = new IntList<Ref>();
    this.registry.forEach(liveness.youngOnly, (weak) => {
      if (isRef(words[(liveness.locate(weak) || weak) + VALUE])) ephemerons.push(weak);
    });
    if (ephemerons.length === 0) return;

    // Ephemerons go by their index plus 1, so that 0 ends a chain of waiters.
    const firstWaiter = new AddressMap();
    const nextWaiter = new Int32Array(ephemerons.length + 1);
    const ready = new IntList();
    for (let id = 1; id <= ephemerons.length; id++) ready.push(id);
    liveness.observe((obj) => {
      const first = firstWaiter.get(obj);
      if (first !== 0) firstWaiter.set(obj, 0);
      for (let id = first; id !== 0; id = nextWaiter[id]) ready.push(id);
    });
    while (ready.length > 0) {
      const id = ready.pop();
      const ephemeron = ephemerons.at(id - 1);
      const here = liveness.locate(ephemeron);
      const awaited = here === NULL ? ephemeron : (words[here + KEY] as Ref);
      if (liveness.locate(awaited) === NULL) {
        nextWaiter[id] = firstWaiter.get(awaited);
        firstWaiter.set(awaited, id);
      } else {
        liveness.keep(words[here + VALUE] as Ref);
      }
      if (ready.length === 0) liveness.drain();
    }
    liveness.observe(null);
  }

  /** Clears those with a dead key. Dead ones are cleared too, because a finalizer may bring them back. */
  clearDead(liveness: Liveness): void {
    const { words } = this.memory;
    this.registry.forEach(liveness.youngOnly, (weak) => {
      const here = liveness.locate(weak) || weak;
      if (liveness.locate(words[here + KEY] as Ref) !== NULL) return;
      words[here + KEY] = NULL;
      words[here + VALUE] = NULL;
    });
  }

  /** Drops the dead and the cleared, and points the rest at where their objects are now. */
  update(liveness: Liveness): void {
    const { words } = this.memory;
    const isOld = (value: number): boolean => !isRef(value) || liveness.isOld(value as Ref);
    const locate = (obj: Ref): Ref => liveness.locate(obj);
    this.registry.sift(
      liveness.youngOnly,
      (weak) => {
        const here = liveness.locate(weak);
        if (here === NULL || words[here + KEY] === NULL) return NULL;
        this.updateFields(here, locate);
        return here;
      },
      (weak) => isOld(weak) && isOld(words[weak + KEY]) && isOld(words[weak + VALUE]),
    );
  }

  relocate(update: (obj: Ref) => Ref, when: 'before' | 'after'): void {
    this.registry.relocate((weak) => {
      const moved = update(weak);
      this.updateFields(when === 'before' ? weak : moved, update);
      return moved;
    });
  }

  private updateFields(weak: Ref, update: (obj: Ref) => Ref): void {
    const { words } = this.memory;
    words[weak + KEY] = update(words[weak + KEY] as Ref);
    if (isRef(words[weak + VALUE])) words[weak + VALUE] = update(words[weak + VALUE] as Ref);
  }
}
