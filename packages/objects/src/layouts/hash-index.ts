import type { Field, Heap, Ref } from '@tricolor/heap';
import type { BaseHandle } from '../handle';
import type { Runtime } from '../runtime';
import { Column } from './column';
import type { KeyHasher } from './key-hasher';

/** The fields that a map's struct needs for its index. */
export const INDEX_FIELDS = {
  links: 'ref',
  moreLinks: 'ref',
  size: 'i32',
  rows: 'i32',
  free: 'i32',
  seed: 'i32',
} as const;

type IndexFields = { readonly [Name in keyof typeof INDEX_FIELDS]: Field<(typeof INDEX_FIELDS)[Name]> };

/** No row. A link is stored as its row plus 1, so that zeroed memory holds this. */
export const NONE = -1;
const HASH = 0;
const NEXT = 1;
const HEADS = 2;
const ROW_WORDS = 4;
/** A hash has 30 bits. The highest picks one of a bucket's two chains. */
const CHAIN_SHIFT = 29;
const FREE_HASH = -1;

/**
 * Finds the rows of a map by hash, with linear hashing (Litwin, 1980).
 *
 *   row n:  | hash of entry n | next entry in its chain, or next free row | heads of bucket n's two chains |
 *
 * There are as many buckets as rows, and each new row splits one bucket, so the map is never rehashed as a
 * whole. An entry keeps its row until it is deleted, so an iterator is just a row number. Each link
 * followed is a cache miss, and the second chain halves their number.
 */
export class HashIndex {
  private readonly heap: Heap;
  private readonly hasher: KeyHasher;
  private readonly links: Column;

  constructor(
    runtime: Runtime,
    private readonly fields: IndexFields,
  ) {
    this.heap = runtime.heap;
    this.hasher = runtime.hasher;
    this.links = new Column(runtime, 'i32', fields.links, fields.moreLinks, ROW_WORDS);
  }

  initialise(map: Ref): Ref {
    this.heap.setI32(map, this.fields.seed, this.hasher.newSeed());
    return map;
  }

  hash(map: Ref, key: unknown): number {
    return this.hasher.hash(key, this.heap.getI32(map, this.fields.seed));
  }

  size(map: Ref): number {
    return this.heap.getI32(map, this.fields.size);
  }

  /** Rows in use or free. */
  rows(map: Ref): number {
    return this.heap.getI32(map, this.fields.rows);
  }

  /** The first row in use from `start` on. */
  nextInUse(map: Ref, start: number): number {
    for (let row = start, rows = this.rows(map); row < rows; row++) if (this.inUse(map, row)) return row;
    return NONE;
  }

  inUse(map: Ref, row: number): boolean {
    return this.read(map, row, HASH) !== FREE_HASH;
  }

  firstWith(map: Ref, hash: number): number {
    const rows = this.rows(map);
    return rows === 0 ? NONE : this.seek(map, this.read(map, bucketOf(hash, rows), headOf(hash)) - 1, hash);
  }

  nextWith(map: Ref, row: number, hash: number): number {
    return this.seek(map, this.read(map, row, NEXT) - 1, hash);
  }

  /** The row that `add` will take. If it is a new one, it needs `reserve` first. */
  vacantRow(map: Ref): number {
    const free = this.heap.getI32(map, this.fields.free) - 1;
    return free === NONE ? this.rows(map) : free;
  }

  /** May collect. */
  reserve(map: BaseHandle, row: number): void {
    this.links.reserve(map, row);
  }

  add(map: Ref, row: number, hash: number): void {
    const { heap, fields } = this;
    if (row < this.rows(map)) {
      heap.setI32(map, fields.free, this.read(map, row, NEXT));
    } else {
      heap.setI32(map, fields.rows, row + 1);
      for (let head = HEADS; row > 0 && head < ROW_WORDS; head++) this.split(map, row, head);
    }
    this.write(map, row, HASH, hash);
    this.prepend(map, bucketOf(hash, this.rows(map)), headOf(hash), row);
    heap.setI32(map, fields.size, this.size(map) + 1);
  }

  remove(map: Ref, row: number): void {
    const { heap, fields } = this;
    const hash = this.read(map, row, HASH);
    let from = bucketOf(hash, this.rows(map));
    let link = headOf(hash);
    for (let to = this.read(map, from, link) - 1; to !== row; to = this.read(map, from, link) - 1) {
      from = to;
      link = NEXT;
    }
    this.write(map, from, link, this.read(map, row, NEXT));
    this.write(map, row, HASH, FREE_HASH);
    this.write(map, row, NEXT, heap.getI32(map, fields.free));
    heap.setI32(map, fields.free, row + 1);
    heap.setI32(map, fields.size, this.size(map) - 1);
  }

  clear(map: Ref): void {
    const { size, rows, free } = this.fields;
    for (const field of [size, rows, free]) this.heap.setI32(map, field, 0);
    this.links.clear(map);
  }

  private seek(map: Ref, first: number, hash: number): number {
    const { heap, links } = this;
    let row = first;
    while (row !== NONE) {
      const chunk = links.chunkOf(map, row);
      const start = links.startOf(row);
      if (heap.getI32At(chunk, start + HASH) === hash) break;
      row = heap.getI32At(chunk, start + NEXT) - 1;
    }
    return row;
  }

  /** Gives a new bucket its entries, from the bucket whose number lacks its highest bit. */
  private split(map: Ref, bucket: number, head: number): void {
    const bit = 1 << (31 - Math.clz32(bucket));
    let row = this.read(map, bucket - bit, head) - 1;
    this.write(map, bucket - bit, head, 0);
    while (row !== NONE) {
      const next = this.read(map, row, NEXT) - 1;
      this.prepend(map, bucket - bit + (this.read(map, row, HASH) & bit), head, row);
      row = next;
    }
  }

  private prepend(map: Ref, bucket: number, head: number, row: number): void {
    const { heap, links } = this;
    const chunk = links.chunkOf(map, bucket);
    const at = links.startOf(bucket) + head;
    this.write(map, row, NEXT, heap.getI32At(chunk, at));
    heap.setI32At(chunk, at, row + 1);
  }

  private read(map: Ref, row: number, word: number): number {
    return this.heap.getI32At(this.links.chunkOf(map, row), this.links.startOf(row) + word);
  }

  private write(map: Ref, row: number, word: number, value: number): void {
    this.heap.setI32At(this.links.chunkOf(map, row), this.links.startOf(row) + word, value);
  }
}

function headOf(hash: number): number {
  return HEADS + (hash >> CHAIN_SHIFT);
}

function bucketOf(hash: number, buckets: number): number {
  const mask = -1 >>> Math.clz32(buckets);
  const bucket = hash & mask;
  return bucket < buckets ? bucket : bucket & (mask >> 1);
}
