/** Integers outside the heap that can grow. A shared heap keeps them where all of its threads can reach them. */
export interface Slab {
  /** Read it anew after `renew`. It may be empty at first. */
  readonly items: Int32Array;
  /** For the user's own use. It starts at 0. */
  count: number;
  /** Replaces the items by `length` of them, a power of two or 0. The first `keep` are copied, and the rest are 0. */
  renew(length: number, keep: number): void;
}

const FIRST_LENGTH = 32;

/** A slab for one thread. */
export class LocalSlab implements Slab {
  items = new Int32Array(0);
  count = 0;

  renew(length: number, keep: number): void {
    const items = new Int32Array(length);
    items.set(this.items.subarray(0, keep));
    this.items = items;
  }
}

/** Adds an item to a slab whose `count` is its length as a list. */
export function append(slab: Slab, item: number): void {
  const { count } = slab;
  if (count === slab.items.length) slab.renew(Math.max(FIRST_LENGTH, 2 * count), count);
  slab.items[count] = item;
  slab.count = count + 1;
}
