import { AddressMap } from '../collector/address-map';
import { IntList } from '../collector/int-list';
import type { Slab } from '../collector/slab';
import { LOCAL_STORAGE, type Storage } from '../collector/team';
import { NULL, type Ref } from '../values';
import type { Ages, Pass } from './pass';
import { RangedMap } from './ranged-map';

const HASH_MASK = 2 ** 30 - 1;

/** Identity hashes by address, outside the heap, so an object that is never hashed pays nothing. */
export class HashTable {
  /** Each holds an object's serial number, from which its hash is computed. */
  private readonly young: AddressMap;
  private readonly old: RangedMap;
  private readonly issued: Slab;

  /** `isOld` says which table an object that gets its first hash belongs in. */
  constructor(
    storage: Storage,
    private readonly isOld: (obj: Ref) => boolean,
  ) {
    this.young = new AddressMap(storage.slab('young hashes'));
    this.old = new RangedMap(storage === LOCAL_STORAGE ? undefined : storage.slab('old hashes'));
    this.issued = storage.slab('issued hashes');
  }

  get size(): number {
    return this.young.size + this.old.size;
  }

  get byteLength(): number {
    return this.young.byteLength + this.old.byteLength;
  }

  /** From 1 to 2^30, in the order in which objects are first asked about. */
  serialOf(obj: Ref): number {
    const known = this.old.get(obj) || this.young.get(obj);
    if (known !== 0) return known;
    const serial = (this.issued.count & HASH_MASK) + 1;
    this.issued.count = serial;
    (this.isOld(obj) ? this.old : this.young).set(obj, serial);
    return serial;
  }

  /** Gives a copy the hash of its original, if that has one. */
  share(original: Ref, copy: Ref): void {
    const known = this.old.get(original) || this.young.get(original);
    if (known !== 0) this.young.set(copy, known);
  }

  /** Drops the objects for which `locate` gives `NULL`, follows the others, and sorts them by age. */
  *update(ages: Ages, locate: (obj: Ref) => Ref, isOld: (obj: Ref) => boolean): Pass {
    const place = (obj: Ref, serial: number): void => (isOld(obj) ? this.old : this.young).set(obj, serial);
    // An object may have moved to where another was, so none is put back before all are out.
    const moved = new IntList();
    const stays = (obj: Ref): number => {
      const here = locate(obj);
      return here === NULL || (here === obj && isOld(obj)) ? here : -here;
    };
    if (ages !== 'young')
      yield* this.old.sift(stays, (negated, serial) => {
        moved.push(-negated);
        moved.push(serial);
      });
    if (ages === 'old') return;
    const { size } = this.young;
    this.young.drain()((obj, serial) => {
      const here = locate(obj as Ref);
      if (here !== NULL) place(here, serial);
    });
    for (let i = 0; i < moved.length; i += 2) place(moved.at(i) as Ref, moved.at(i + 1));
    yield size;
  }

  /** A table in which no key changes keeps its order. Returns how many entries there were. */
  relocate(update: (obj: Ref) => Ref): number {
    const { old, young } = this;
    const moved = new IntList();
    const remove = (here: number, serial: number): void => {
      moved.push(here);
      moved.push(serial);
    };
    Array.from(old.sift(update, remove));
    for (let i = 0; i < moved.length; i += 2) old.set(moved.at(i) as Ref, moved.at(i + 1));
    const keys = new IntList();
    let changed = false;
    young.forEach((obj) => {
      keys.push(update(obj as Ref));
      changed ||= keys.at(keys.length - 1) !== obj;
    });
    let next = 0;
    if (changed) young.drain()((_obj, serial) => young.set(keys.at(next++), serial));
    return this.size;
  }
}

/** A permutation of the 30-bit integers, so the first 2^30 hashes are distinct and each bit is well spread. */
export function scramble(n: number): number {
  const once = Math.imul(n, 0x2c1b3c6d) & HASH_MASK;
  const twice = Math.imul(once ^ (once >> 15), 0x297a2d39) & HASH_MASK;
  return twice ^ (twice >> 14);
}
