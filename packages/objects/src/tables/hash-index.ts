import type { Ref, StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import { Column } from '../layouts/column';
import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';

/** The fields that a table's struct needs for its index. */
export const INDEX_FIELDS = { links: 'ref', heads: 'ref', size: 'i32', buckets: 'i32', seed: 'i32' } as const;

/** No row. A link is stored as its row plus 1, so that zeroed memory holds this. */
export const NONE = -1;
const HASH = 0;
const NEXT = 1;
export const LINK_WORDS = 2;
/** A hash has 30 bits. The highest picks one of a bucket's two chains. */
const CHAIN_SHIFT = 29;
const CHAINS = 2;
const FREE_HASH = -1;

/**
 * Finds the rows of a table by hash, with linear hashing (Litwin, 1980).
 *
 *   links, row n:     | hash of entry n | next entry in its chain, or next free row |
 *   heads, bucket b:  | first entry in one chain | first entry in the other |
 *
 * There are one to two buckets for each entry. An insertion splits at most one, and a deletion merges at most two, so
 * the table is never rehashed as a whole. Each link followed is a cache miss, and the second chain halves their number.
 */
export class HashIndex {
  readonly links: Column;
  private readonly heads: Column;
  private readonly heap: Heap;

  constructor(
    runtime: Runtime,
    private readonly fields: StructType<typeof INDEX_FIELDS>['fields'],
    extraWords: number,
  ) {
    this.heap = runtime.heap;
    this.links = new Column(runtime, 'i32', fields.links, LINK_WORDS + extraWords);
    this.heads = new Column(runtime, 'i32', fields.heads, CHAINS);
  }

  size(table: Ref): number {
    return this.heap.getI32(table, this.fields.size);
  }

  hashAt(table: Ref, row: number): number {
    return this.read(table, row, HASH);
  }

  inUse(table: Ref, row: number): boolean {
    return this.read(table, row, HASH) !== FREE_HASH;
  }

  firstWith(table: Ref, hash: number): number {
    const buckets = this.heap.getI32(table, this.fields.buckets);
    return buckets === 0
      ? NONE
      : this.seek(table, this.head(table, bucketOf(hash, buckets), hash >> CHAIN_SHIFT), hash);
  }

  nextWith(table: Ref, row: number, hash: number): number {
    return this.seek(table, this.next(table, row), hash);
  }

  /** The next row in a chain, or in the list of free rows. */
  next(table: Ref, row: number): number {
    return this.read(table, row, NEXT) - 1;
  }

  setNext(table: Ref, row: number, next: number): void {
    this.write(table, row, NEXT, next + 1);
  }

  /** Makes room for the bucket that `add` may need. May collect. */
  reserve(owner: Rooted): void {
    const buckets = this.heap.getI32(owner.ref, this.fields.buckets);
    if (this.size(owner.ref) === buckets) this.heads.reserve(owner, buckets);
  }

  add(table: Ref, row: number, hash: number): void {
    const { heap, fields } = this;
    const size = this.size(table);
    if (size === heap.getI32(table, fields.buckets)) this.split(table, size);
    this.write(table, row, HASH, hash);
    this.prepend(table, bucketOf(hash, heap.getI32(table, fields.buckets)), hash >> CHAIN_SHIFT, row);
    heap.setI32(table, fields.size, size + 1);
  }

  remove(table: Ref, row: number): void {
    const { heap, fields } = this;
    this.bypass(table, row, this.next(table, row));
    const size = this.size(table) - 1;
    heap.setI32(table, fields.size, size);
    for (let buckets = heap.getI32(table, fields.buckets); buckets > 2 * size + 1; buckets--)
      this.merge(table, buckets - 1);
  }

  /** Gives an entry another row, which is free. */
  move(table: Ref, from: number, to: number): void {
    this.write(table, to, HASH, this.hashAt(table, from));
    this.setNext(table, to, this.next(table, from));
    this.bypass(table, from, to);
  }

  /** May collect. */
  trim(owner: Rooted, mayAllocate: boolean): void {
    this.heads.trim(owner, this.heap.getI32(owner.ref, this.fields.buckets), mayAllocate);
  }

  /** Forgets all entries, and keeps its room. */
  reset(table: Ref): void {
    this.heap.setI32(table, this.fields.size, 0);
    this.heap.setI32(table, this.fields.buckets, 0);
  }

  clear(table: Ref): void {
    this.reset(table);
    this.heads.clear(table);
  }

  private seek(table: Ref, first: number, hash: number): number {
    const { heap, links } = this;
    let row = first;
    while (row !== NONE) {
      const chunk = links.chunkOf(table, row);
      const start = links.startOf(row);
      if (heap.i32At(chunk, start + HASH) === hash) break;
      row = heap.i32At(chunk, start + NEXT) - 1;
    }
    return row;
  }

  /** Frees a row, and has the link that led to it lead to another. */
  private bypass(table: Ref, row: number, successor: number): void {
    const hash = this.read(table, row, HASH);
    const bucket = bucketOf(hash, this.heap.getI32(table, this.fields.buckets));
    this.write(table, row, HASH, FREE_HASH);
    let before = this.head(table, bucket, hash >> CHAIN_SHIFT);
    if (before === row) {
      this.setHead(table, bucket, hash >> CHAIN_SHIFT, successor);
      return;
    }
    for (let next = this.next(table, before); next !== row; next = this.next(table, next)) before = next;
    this.setNext(table, before, successor);
  }

  /** Adds a bucket, and gives it its entries from the bucket whose number lacks its highest bit. */
  private split(table: Ref, bucket: number): void {
    this.heap.setI32(table, this.fields.buckets, bucket + 1);
    for (let chain = 0; chain < CHAINS; chain++) this.setHead(table, bucket, chain, NONE);
    if (bucket > 0) this.scatter(table, bucket - highestBit(bucket), bucket + 1);
  }

  /** Undoes the split that added the last bucket. */
  private merge(table: Ref, bucket: number): void {
    this.heap.setI32(table, this.fields.buckets, bucket);
    this.scatter(table, bucket, bucket);
  }

  /** Puts each entry of a bucket where it belongs among so many. */
  private scatter(table: Ref, bucket: number, buckets: number): void {
    for (let chain = 0; chain < CHAINS; chain++) {
      let row = this.head(table, bucket, chain);
      this.setHead(table, bucket, chain, NONE);
      while (row !== NONE) {
        const next = this.next(table, row);
        this.prepend(table, bucketOf(this.read(table, row, HASH), buckets), chain, row);
        row = next;
      }
    }
  }

  private prepend(table: Ref, bucket: number, chain: number, row: number): void {
    this.setNext(table, row, this.head(table, bucket, chain));
    this.setHead(table, bucket, chain, row);
  }

  private head(table: Ref, bucket: number, chain: number): number {
    return this.heap.i32At(this.heads.chunkOf(table, bucket), this.heads.startOf(bucket) + chain) - 1;
  }

  private setHead(table: Ref, bucket: number, chain: number, row: number): void {
    this.heap.putI32At(this.heads.chunkOf(table, bucket), this.heads.startOf(bucket) + chain, row + 1);
  }

  private read(table: Ref, row: number, word: number): number {
    return this.heap.i32At(this.links.chunkOf(table, row), this.links.startOf(row) + word);
  }

  private write(table: Ref, row: number, word: number, value: number): void {
    this.heap.putI32At(this.links.chunkOf(table, row), this.links.startOf(row) + word, value);
  }
}

function highestBit(n: number): number {
  return 1 << (31 - Math.clz32(n));
}

function bucketOf(hash: number, buckets: number): number {
  const mask = -1 >>> Math.clz32(buckets);
  const bucket = hash & mask;
  return bucket < buckets ? bucket : bucket & (mask >> 1);
}
