import type { Liveness, References } from '../collector/contract';
import { WATCHED } from '../collector/layout';
import type { Memory } from '../collector/memory';
import { isRef, NULL, type Ref } from '../values';
import { HashTable } from './hash-table';
import { Registry } from './registry';
import { KEY, VALUE, WeakTable } from './weak-table';

export type Finalizer = (obj: Ref) => void;

/** All that knows of objects without keeping them alive, and the order in which a collection settles it. */
export class ReferenceTables implements References {
  /**
   * Finalizers that are due. Their objects are not roots: each collection resurrects them anew after it has
   * cleared the weak references, so the outcome is the same however many collections a collector makes.
   */
  readonly due = new Registry<Finalizer>();
  private readonly finalizable = new Registry<Finalizer>();
  private readonly weaks: WeakTable;
  private readonly hashes = new HashTable();

  constructor(private readonly memory: Memory) {
    this.weaks = new WeakTable(memory);
  }

  get size(): number {
    return this.weaks.registry.size + this.finalizable.size + this.due.size + this.hashes.size;
  }

  get byteLength(): number {
    return (
      this.weaks.registry.byteLength +
      this.finalizable.byteLength +
      this.due.byteLength +
      this.hashes.byteLength
    );
  }

  /** Makes a new object of the weak layout refer to `key` and `value`. */
  addWeak(weak: Ref, key: Ref, value: Ref): void {
    const { words } = this.memory;
    words[weak + KEY] = this.watch(key);
    words[weak + VALUE] = isRef(value) ? this.watch(value) : value;
    this.weaks.registry.add(this.watch(weak), undefined);
  }

  addFinalizer(obj: Ref, finalizer: Finalizer): void {
    this.finalizable.add(this.watch(obj), finalizer);
  }

  hashOf(obj: Ref): number {
    return this.hashes.hashOf(this.watch(obj));
  }

  process(liveness: Liveness): void {
    if (this.size === 0) return;
    this.weaks.traceValues(liveness);
    this.weaks.clearDead(liveness);
    this.resurrect(liveness);
    this.weaks.update(liveness);
    this.hashes.update(liveness);
  }

  relocate(update: (obj: Ref) => Ref, when: 'before' | 'after' = 'before'): void {
    this.weaks.relocate(update, when);
    this.finalizable.relocate(update);
    this.due.relocate(update);
    this.hashes.relocate(update);
  }

  forEachWatched(visit: (obj: Ref) => void): void {
    const visiting = (obj: Ref): Ref => {
      visit(obj);
      return obj;
    };
    this.weaks.relocate(visiting, 'before');
    this.finalizable.forEach(false, visit);
    this.due.forEach(false, visit);
    this.hashes.forEach(visit);
  }

  /** Makes the finalizers of all dead objects due at once, cycles too, then keeps what they can reach. */
  private resurrect(liveness: Liveness): void {
    const { youngOnly } = liveness;
    const isOld = (obj: Ref): boolean => liveness.isOld(obj);
    const locateOrQueue = (obj: Ref, finalizer: Finalizer): Ref => {
      const here = liveness.locate(obj);
      if (here === NULL) this.due.add(obj, finalizer);
      return here;
    };
    this.finalizable.sift(youngOnly, locateOrQueue, isOld);
    if (this.due.size === 0) return;
    this.due.sift(youngOnly, (obj) => liveness.keep(obj), isOld);
    liveness.drain();
    this.weaks.traceValues(liveness);
  }

  private watch(obj: Ref): Ref {
    this.memory.words[obj] |= WATCHED;
    return obj;
  }
}
