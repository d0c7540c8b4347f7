import type { Slab } from '../collector/slab';
import type { Storage } from '../collector/team';
import type { Ref } from '../values';
import { ObjectTable } from './object-table';

const HASH_MASK = 2 ** 30 - 1;

/** Identity hashes. It holds an object's serial number, from which its hash is computed. */
export class HashTable extends ObjectTable {
  private readonly issued: Slab;

  constructor(storage: Storage, isOld: (obj: Ref) => boolean) {
    super(storage, 'hashes', isOld);
    this.issued = storage.slab('issued hashes');
  }

  /** From 1 to 2^30, in the order in which objects are first asked about. */
  serialOf(obj: Ref): number {
    const known = this.get(obj);
    if (known !== 0) return known;
    const serial = (this.issued.count & HASH_MASK) + 1;
    this.issued.count = serial;
    this.add(obj, serial);
    return serial;
  }

  /** Gives a copy the hash of its original, if that has one. */
  share(original: Ref, copy: Ref): void {
    const known = this.get(original);
    if (known !== 0) this.young.set(copy, known);
  }
}

/** A permutation of the 30-bit integers, so the first 2^30 hashes are distinct and each bit is well spread. */
export function scramble(n: number): number {
  const once = Math.imul(n, 0x2c1b3c6d) & HASH_MASK;
  const twice = Math.imul(once ^ (once >> 15), 0x297a2d39) & HASH_MASK;
  return twice ^ (twice >> 14);
}
