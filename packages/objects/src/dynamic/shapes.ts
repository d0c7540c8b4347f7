import { type ArrayType, NULL, type Ref } from '@tricolor/heap';
import type { ItemStack } from '../graph/item-stack';
import type { Runtime } from '../runtime';
import { NONE } from '../tables/hash-index';
import type { Heap } from '../values/heap';
import { immediate } from '../values/immediates';
import { absorb, type Packed } from '../values/packed';
import type { Strings } from '../values/strings';
import { jsonOrderOf } from './key-order';

/** An object with more keys is a dictionary. */
export const MOST_SHAPED_KEYS = 1024;
/** A shape with more keys has a hash table. */
const MOST_SEARCHED_KEYS = 16;
/** An entry of that table has a key's index plus 1 in these bits, and some of its hash above them. */
const INDEX_MASK = 0x7ff;
const HASH_MASK = (2 ** 30 - 1) & ~INDEX_MASK;

/**
 * A shape lists the keys of dynamic objects. It never changes, so any number of objects and threads can share it.
 *
 *   | count | key 0 | key 1 | ... | a table of 1.5 entries for each key, if there are many |
 */
export class Shapes {
  readonly type: ArrayType;
  /** After `push`: for each key that it was given, its index in the shape. It is `null` if they are in order. */
  indexes: Int32Array | null = null;
  private readonly heap: Heap;
  private readonly strings: Strings;

  constructor(runtime: Runtime) {
    this.heap = runtime.heap;
    this.strings = runtime.primitives.strings;
    this.type = this.heap.defineArray('objects.Shape', 'ref', { acyclic: true });
  }

  count(shape: Ref): number {
    return this.heap.refAt(shape, 0) >> 1;
  }

  keyAt(shape: Ref, index: number): Ref {
    return this.heap.refAt(shape, 1 + index);
  }

  indexOf(shape: Ref, key: Packed): number {
    const count = this.count(shape);
    const { tiny } = key;
    if (count <= MOST_SEARCHED_KEYS) {
      for (let index = 0; index < count; index++) if (this.hasAt(shape, index, key, tiny)) return index;
      return NONE;
    }
    const { hash } = key;
    const size = tableSizeOf(count);
    for (let place = (hash >>> 2) % size; ; place = (place + 1) % size) {
      const entry = this.heap.refAt(shape, 1 + count + place) >> 1;
      if (entry === 0) return NONE;
      const index = (entry & INDEX_MASK) - 1;
      if (((entry ^ hash) & HASH_MASK) === 0 && this.hasAt(shape, index, key, tiny)) return index;
    }
  }

  /** Pushes a shape for the keys at every other item from `first` on. With `isJSON` they get `jsonOrderOf`. May collect. */
  push(items: ItemStack, first: number, count: number, isJSON: boolean): void {
    const { interner, numbers } = items;
    let hash = count;
    for (let i = 0; i < count; i++) hash = absorb(hash, numbers[first + 2 * i]);
    hash = isJSON ? hash | 1 : hash & ~1;
    for (let shape = interner.first(hash); shape !== NULL; shape = interner.next()) {
      if (!this.fits(shape, interner.note, items, first, count)) continue;
      this.indexes = interner.note;
      items.push(shape);
      return;
    }
    const indexes = this.indexesOf(items, first, count, isJSON);
    items.push(this.create(items, first, count, indexes));
    items.intern(hash, indexes);
    this.indexes = indexes;
  }

  /** For each key, its index in the shape, or `null` if that is the order in which they come. A key that comes twice has one index. */
  private indexesOf(items: ItemStack, first: number, count: number, isJSON: boolean): Int32Array | null {
    const order = isJSON ? jsonOrderOf(items, first, count) : null;
    if (order === null && !hasEqualHashes(items, first, count)) return null;
    const indexes = new Int32Array(count);
    const seen = new Map<string, number>();
    for (let rank = 0; rank < count; rank++) {
      const i = order === null ? rank : order[rank];
      const key = this.strings.decode(items.raw(first + 2 * i));
      indexes[i] = seen.get(key) ?? seen.size;
      seen.set(key, indexes[i]);
    }
    return indexes;
  }

  private hasAt(shape: Ref, index: number, key: Packed, tiny: Ref): boolean {
    const raw = this.keyAt(shape, index);
    return tiny === NULL ? this.strings.equals(raw, key) : raw === tiny;
  }

  private fits(
    shape: Ref,
    indexes: Int32Array | null,
    items: ItemStack,
    first: number,
    count: number,
  ): boolean {
    if (!this.heap.is(shape, this.type) || (indexes?.length ?? this.count(shape)) !== count) return false;
    for (let i = 0; i < count; i++) {
      if (!this.strings.same(this.keyAt(shape, indexes === null ? i : indexes[i]), items.raw(first + 2 * i)))
        return false;
    }
    return true;
  }

  private create(items: ItemStack, first: number, given: number, indexes: Int32Array | null): Ref {
    const { heap } = this;
    const count = indexes === null ? given : Math.max(...indexes) + 1;
    const size = tableSizeOf(count);
    const shape = heap.allocArray(this.type, 1 + count + size);
    heap.putRefAt(shape, 0, immediate(count));
    for (let i = 0; i < given; i++) {
      const index = indexes === null ? i : indexes[i];
      if (this.keyAt(shape, index) !== NULL) continue;
      heap.putRefAt(shape, 1 + index, items.raw(first + 2 * i));
      if (size === 0) continue;
      const hash = items.numbers[first + 2 * i];
      let place = (hash >>> 2) % size;
      while (heap.refAt(shape, 1 + count + place) !== NULL) place = (place + 1) % size;
      heap.putRefAt(shape, 1 + count + place, immediate((hash & HASH_MASK) | (index + 1)));
    }
    return shape;
  }
}

function tableSizeOf(count: number): number {
  return count > MOST_SEARCHED_KEYS ? count + (count >> 1) : 0;
}

function hasEqualHashes({ numbers }: ItemStack, first: number, count: number): boolean {
  const hashes = new Set<number>();
  for (let i = 0; i < count; i++) hashes.add(numbers[first + 2 * i] >> 2);
  return hashes.size < count;
}
