import { AddressMap } from '../collector/address-map';
import type { Liveness } from '../collector/contract';
import { NULL, type Ref } from '../values';

const HASH_MASK = 2 ** 30 - 1;

/** Identity hashes by address, outside the heap, so an object that is never hashed pays nothing. */
export class HashTable {
  /** Each holds the hash plus 1. */
  private young = new AddressMap();
  private old = new AddressMap();
  private issued = 0;

  get size(): number {
    return this.young.size + this.old.size;
  }

  get byteLength(): number {
    return this.young.byteLength + this.old.byteLength;
  }

  hashOf(obj: Ref): number {
    const known = this.old.get(obj) || this.young.get(obj);
    if (known !== 0) return known - 1;
    this.issued = (this.issued + 1) & HASH_MASK;
    const hash = scramble(this.issued);
    this.young.set(obj, hash + 1);
    return hash;
  }

  update(liveness: Liveness): void {
    const parts = liveness.youngOnly ? [this.young] : [this.old, this.young];
    this.young = new AddressMap();
    if (!liveness.youngOnly) this.old = new AddressMap();
    for (const part of parts) {
      part.forEach((obj, hash) => {
        const here = liveness.locate(obj as Ref);
        if (here !== NULL) (liveness.isOld(here) ? this.old : this.young).set(here, hash);
      });
    }
  }

  relocate(update: (obj: Ref) => Ref): void {
    this.old = relocated(this.old, update);
    this.young = relocated(this.young, update);
  }

  forEach(visit: (obj: Ref) => void): void {
    for (const part of [this.old, this.young]) part.forEach(visit as (key: number) => void);
  }
}

/** Returns the same table if no key changes, which keeps its order. */
function relocated(table: AddressMap, update: (obj: Ref) => Ref): AddressMap {
  const result = new AddressMap();
  let changed = false;
  table.forEach((obj, hash) => {
    const moved = update(obj as Ref);
    changed ||= moved !== obj;
    result.set(moved, hash);
  });
  return changed ? result : table;
}

/** A permutation of the 30-bit integers, so the first 2^30 hashes are distinct and each bit is well spread. */
function scramble(n: number): number {
  const once = Math.imul(n, 0x2c1b3c6d) & HASH_MASK;
  const twice = Math.imul(once ^ (once >> 15), 0x297a2d39) & HASH_MASK;
  return twice ^ (twice >> 14);
}
