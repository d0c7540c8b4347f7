import type { Address } from './layout';
import { LocalSlab, type Slab } from './slab';

const FIRST_LENGTH = 32;

/** A hash table from addresses to 32-bit integers, outside the heap. An absent key reads as 0. */
export class AddressMap {
  /** The slab holds key and value side by side, with linear probing. */
  constructor(private readonly slab: Slab = new LocalSlab()) {}

  get size(): number {
    return this.slab.count;
  }

  get byteLength(): number {
    return this.slab.items.byteLength;
  }

  get(key: Address): number {
    const { items } = this.slab;
    return items.length === 0 ? 0 : items[probe(items, key) + 1];
  }

  set(key: Address, value: number): void {
    const { slab } = this;
    if (slab.items.length === 0) slab.renew(FIRST_LENGTH, 0);
    const { items } = slab;
    const at = probe(items, key);
    items[at + 1] = value;
    if (items[at] !== 0) return;
    items[at] = key;
    if (++slab.count * 4 > items.length)
      forEachEntry(this.take(2 * items.length), (old, its) => this.set(old, its));
  }

  forEach(visit: (key: Address, value: number) => void): void {
    forEachEntry(this.slab.items, visit);
  }

  /** Empties the table, and returns a function that visits what it held. */
  drain(): (visit: (key: Address, value: number) => void) => void {
    const entries = this.take(0);
    return (visit): void => forEachEntry(entries, visit);
  }

  clear(): void {
    const { slab } = this;
    if (slab.items.length > FIRST_LENGTH) slab.renew(0, 0);
    else slab.items.fill(0);
    slab.count = 0;
  }

  private take(newLength: number): Int32Array {
    const entries = this.slab.items.slice();
    this.slab.renew(newLength, 0);
    this.slab.count = 0;
    return entries;
  }
}

function forEachEntry(table: Int32Array, visit: (key: Address, value: number) => void): void {
  for (let at = 0; at < table.length; at += 2) if (table[at] !== 0) visit(table[at], table[at + 1]);
}

function probe(table: Int32Array, key: Address): number {
  const mask = table.length - 2;
  // Mixing in the size keeps one table's order from forming long runs when it is poured into another.
  const product = Math.imul(key ^ table.length, 0x9e3779b1);
  let at = Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> Math.clz32(mask);
  for (at &= mask; table[at] !== key && table[at] !== 0; ) at = (at + 2) & mask;
  return at;
}
