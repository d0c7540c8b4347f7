import { NULL, type Ref, type Root } from '@tricolor/heap';
import { expectSame, expectTrue } from '../expect';
import type { Links } from './links';

/** The slots of an entry. */
const [KEY, WEAK, EPHEMERON, ENTRY_SLOTS] = [0, 1, 2, 3];

/** Objects that each have a weak reference, an ephemeron, a hash and a finalizer. The program drops some, and takes some back. */
export class Watched {
  private readonly table: Root;
  private readonly keyIds: Int32Array;
  private readonly valueIds: Int32Array;
  private readonly hashes: Int32Array;
  /** The numbers of the keys whose finalizers have not run. */
  private readonly unfinalized = new Set<number>();

  constructor(
    private readonly links: Links,
    readonly size: number,
  ) {
    const { heap, Refs } = links;
    this.table = heap.root(heap.allocArray(Refs, size * ENTRY_SLOTS));
    [this.keyIds, this.valueIds, this.hashes] = [0, 1, 2].map(() => new Int32Array(size));
  }

  /** Only the ephemeron holds its value, and once the key is dropped, only its finalizer holds the rest of the key's chain. */
  renew(entry: number, length = 2): void {
    const { links } = this;
    const { heap } = links;
    this.set(entry, KEY, links.make(length));
    const id = links.idOf(this.get(entry, KEY));
    this.keyIds[entry] = id;
    this.set(entry, WEAK, heap.weakRef(this.get(entry, KEY)));
    const value = links.make(length);
    this.valueIds[entry] = links.idOf(value);
    this.set(entry, EPHEMERON, heap.ephemeron(this.get(entry, KEY), value));
    this.hashes[entry] = heap.identityHash(this.get(entry, KEY));
    this.unfinalized.add(id);
    heap.addFinalizer(this.get(entry, KEY), (key) => {
      expectSame('The length of a finalized chain', links.check(key, id, 'a finalizer'), length);
      expectTrue(this.unfinalized.delete(id), 'A finalizer ran twice.');
      if (this.keyIds[entry] === id)
        expectSame('A weak reference to a finalized object', heap.deref(this.get(entry, WEAK)), NULL);
    });
  }

  drop(entry: number): void {
    this.set(entry, KEY, NULL);
  }

  /** Reads the entry through its weak reference and its ephemeron, which must agree, and holds the key again if it is there. */
  revisit(entry: number): void {
    const { links } = this;
    const { heap } = links;
    const key = heap.deref(this.get(entry, WEAK));
    const value = heap.ephemeronValue(this.get(entry, EPHEMERON));
    expectSame("An ephemeron's key", heap.ephemeronKey(this.get(entry, EPHEMERON)), key);
    if (this.get(entry, KEY) !== NULL)
      expectSame('A weak reference to a live object', key, this.get(entry, KEY));
    if (key === NULL) {
      expectSame('The value of a cleared ephemeron', value, NULL);
      return;
    }
    links.check(key, this.keyIds[entry], 'a weak reference');
    links.check(value, this.valueIds[entry], 'an ephemeron');
    expectSame('An identity hash', heap.identityHash(key), this.hashes[entry]);
    this.set(entry, KEY, key);
  }

  /** After `collect()` and `runFinalizers()`. */
  checkSettled(): void {
    let held = 0;
    for (let entry = 0; entry < this.size; entry++) {
      if (this.get(entry, KEY) !== NULL) held++;
      else
        expectSame('A weak reference to a dead object', this.links.heap.deref(this.get(entry, WEAK)), NULL);
      this.revisit(entry);
    }
    expectSame('The number of finalizers that have not run', this.unfinalized.size, held);
  }

  private get(entry: number, slot: number): Ref {
    return this.links.heap.getRefAt(this.table.get(), entry * ENTRY_SLOTS + slot);
  }

  private set(entry: number, slot: number, value: Ref): void {
    this.links.heap.setRefAt(this.table.get(), entry * ENTRY_SLOTS + slot, value);
  }
}
