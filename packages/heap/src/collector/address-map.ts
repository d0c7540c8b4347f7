import type { Address } from './layout';

const FIRST_SLOTS = 16;

/** A hash table from addresses to 32-bit integers, outside the heap. An absent key reads as 0. */
export class AddressMap {
  size = 0;
  /** Key and value side by side, with linear probing. */
  private table = new Int32Array(2 * FIRST_SLOTS);

  get byteLength(): number {
    return this.table.byteLength;
  }

  get(key: Address): number {
    return this.table[this.probe(key) + 1];
  }

  set(key: Address, value: number): void {
    const at = this.probe(key);
    this.table[at + 1] = value;
    if (this.table[at] !== 0) return;
    this.table[at] = key;
    if (++this.size * 4 > this.table.length) this.grow();
  }

  forEach(visit: (key: Address, value: number) => void): void {
    const { table } = this;
    for (let at = 0; at < table.length; at += 2) if (table[at] !== 0) visit(table[at], table[at + 1]);
  }

  clear(): void {
    if (this.table.length > 2 * FIRST_SLOTS) this.table = new Int32Array(2 * FIRST_SLOTS);
    else this.table.fill(0);
    this.size = 0;
  }

  private probe(key: Address): number {
    const { table } = this;
    const mask = table.length - 2;
    // Mixing in the size keeps one table's order from forming long runs when it is poured into another.
    const product = Math.imul(key ^ table.length, 0x9e3779b1);
    let at = Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> Math.clz32(mask);
    for (at &= mask; table[at] !== key && table[at] !== 0; ) at = (at + 2) & mask;
    return at;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(old.length * 2);
    this.size = 0;
    for (let at = 0; at < old.length; at += 2) if (old[at] !== 0) this.set(old[at], old[at + 1]);
  }
}
