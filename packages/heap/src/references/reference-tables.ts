import type { Liveness, References, Settlement, YoungObjects } from '../collector/contract';
import { WATCHED } from '../collector/layout';
import type { Memory } from '../collector/memory';
import type { Storage } from '../collector/team';
import { isRef, NULL, type Ref } from '../values';
import { type Finalizer, Finalizers } from './finalizers';
import { HashTable, scramble } from './hash-table';
import { OwnedBytes } from './owned-bytes';
import { ENTRY_WORK, Settling } from './settling';
import type { SoftReferences } from './soft-references';
import { KEY, VALUE, WeakTable } from './weak-table';

/** Past this many young entries, a young object that gets a hash or a finalizer is retained, and its entry is old. */
const MOST_YOUNG_ENTRIES = 2 ** 14;

/** All that knows of objects without keeping them alive. */
export class ReferenceTables implements References {
  readonly finalizers: Finalizers;
  readonly weaks: WeakTable;
  readonly hashes: HashTable;
  readonly owned: OwnedBytes;
  /** The engine sets it once the plan is made, since it has cells. */
  softs!: SoftReferences;
  youngSize = 0;
  /** Without it, each entry is young until a collection has sorted it. */
  private young: YoungObjects | undefined;
  /** The latest settlement in slices. */
  private sliced: Settling | undefined;

  constructor(
    readonly memory: Memory,
    storage: Storage,
    private readonly onWatch: (obj: Ref) => void,
    countOwned: (bytes: number) => void,
  ) {
    this.finalizers = new Finalizers(storage);
    this.weaks = new WeakTable(memory, storage);
    this.hashes = new HashTable(storage, (obj) => this.startsOld(obj));
    this.owned = new OwnedBytes(storage, (obj) => this.startsOld(obj), countOwned);
  }

  get size(): number {
    return this.weaks.registry.size + this.finalizers.size + this.hashes.size + this.owned.size;
  }

  get byteLength(): number {
    const { weaks, finalizers, hashes, owned } = this;
    return weaks.registry.byteLength + finalizers.byteLength + hashes.byteLength + owned.byteLength;
  }

  /** Makes a new object of the weak layout refer to `key` and `value`. */
  addWeak(weak: Ref, key: Ref, value: Ref): void {
    const { words } = this.memory;
    words[weak + KEY] = this.watch(key);
    words[weak + VALUE] = isRef(value) ? this.watch(value) : value;
    const isOld = this.young !== undefined && this.weaks.isOld(weak, this.isOld);
    if (!isOld) this.youngSize++;
    this.weaks.registry.add(this.watch(weak), 0, isOld);
  }

  /** The key or the value of a weak reference or an ephemeron, as the program may see it. */
  read(weak: Ref, offsetWords: number): Ref {
    return this.sliced?.isDoomed(weak) ? NULL : (this.memory.words[weak + offsetWords] as Ref);
  }

  /** Removes a finalizer that is due. While objects are judged, none is, since it would show the program dead ones. */
  takeDue(): [Ref, Finalizer] | undefined {
    return this.sliced?.isSealed && !this.sliced.isDone ? undefined : this.finalizers.takeDue();
  }

  addFinalizer(obj: Ref, finalizer: Finalizer): void {
    this.finalizers.add(this.watch(obj), finalizer, this.startsOld(obj));
  }

  setOwnedBytes(obj: Ref, bytes: number): void {
    this.owned.set(this.watch(obj), bytes);
  }

  hashOf(obj: Ref): number {
    return scramble(this.serialOf(obj));
  }

  /** A number that stays with an object, and is higher than those given out before it. */
  serialOf(obj: Ref): number {
    return this.hashes.serialOf(this.watch(obj));
  }

  process(liveness: Liveness): void {
    this.youngSize = 0;
    if (this.size === 0) return;
    const isOld = this.young === undefined ? (obj: Ref): boolean => liveness.isOld(obj) : this.isOld;
    const settling = new Settling(this, liveness, liveness.youngOnly ? 'young' : 'all', isOld);
    while (!settling.isDone) {
      if (settling.hasWork) settling.step();
      else settling.seal();
      if (settling.hasKept) liveness.drain();
      settling.hasKept = false;
    }
  }

  sortByAge(young: YoungObjects): void {
    this.young = young;
  }

  settle(liveness: Liveness): Settlement {
    this.sliced = new Settling(this, liveness, 'old', () => true);
    return this.sliced;
  }

  relocate(update: (obj: Ref) => Ref, when: 'before' | 'after' = 'before'): void {
    const entries =
      this.weaks.relocate(update, when) +
      this.finalizers.relocate(update) +
      this.hashes.relocate(update) +
      this.owned.relocate(update);
    this.memory.work += ENTRY_WORK * entries;
  }

  copied(from: Ref, to: Ref): void {
    this.hashes.share(from, to);
    this.owned.handOver(from, to);
  }

  forEachWatched(visit: (obj: Ref) => void): void {
    this.relocate((obj) => {
      visit(obj);
      return obj;
    });
  }

  private readonly isOld = (obj: Ref): boolean => this.young?.has(obj) === false;

  /** The age of a new entry for an object. */
  private startsOld(obj: Ref): boolean {
    if (this.isOld(obj)) return true;
    if (this.young === undefined || this.youngSize < MOST_YOUNG_ENTRIES) {
      this.youngSize++;
      return false;
    }
    this.young.retain(obj);
    return true;
  }

  private watch(obj: Ref): Ref {
    const { words } = this.memory;
    if ((words[obj] & WATCHED) !== 0) return obj;
    // Another thread may be marking in the same header.
    Atomics.or(words, obj, WATCHED);
    this.onWatch(obj);
    return obj;
  }
}
