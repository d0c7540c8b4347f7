import { NULL, type Ref, type StructType } from '@tricolor/heap';
import type { Rooted } from '@tricolor/heap/collector';
import { CHUNK_ROWS, Column } from '../layouts/column';
import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';
import { HashIndex, INDEX_FIELDS, NONE } from './hash-index';
import { newSeed } from './probe';

/** The fields that a table's struct needs, beside one for each of its own columns. */
export const TABLE_FIELDS = {
  ...INDEX_FIELDS,
  positions: 'ref',
  /** Rows in use or free. */
  rows: 'i32',
  /** Every column has room for this many. */
  room: 'i32',
  /** The latest freed row that may be used again, plus 1. */
  free: 'i32',
  /** No row before this one is in use. */
  first: 'i32',
  /** During a compaction, the rows from `gapStart` up to `gapEnd` are free. At other times both are 0. */
  gapStart: 'i32',
  gapEnd: 'i32',
  /** The rows before this one have their positions in the column. Each other's is its number plus `offset`. */
  placed: 'i32',
  offset: 'f64',
} as const;

/**
 * Where new entries go. With `'reuse'` each takes the row that was freed last, and with `'insertion'` a row after all
 * others. `'none'` is as `'reuse'`, for a table that is never iterated.
 */
export type Order = 'reuse' | 'insertion' | 'none';

/** A list through all rows that are in use, which the table keeps in step with them. */
export interface LinkedRows {
  /** The words that it keeps after each row's link in the index. */
  readonly words: number;
  append(table: Ref, row: number): void;
  remove(table: Ref, row: number): void;
  move(table: Ref, from: number, to: number): void;
  clear(table: Ref): void;
}

/** Where an iteration has got to. It holds no reference, so it may be dropped at any time. */
export class Cursor {
  row = NONE;
  position = -1;
  key: unknown;
  value: unknown;

  constructor(
    readonly wantsKey: boolean,
    readonly wantsValue: boolean,
  ) {}
}

/** The rows that one insertion or deletion compacts. */
const STEP_ROWS = 32;
/** A table with no more rows than this keeps the places of its deleted entries, even when it is empty. */
export const KEPT_ROWS = 64;
/** A table is compacted when it has more than the spare rows, and more than so many for each entry. */
const REUSING = { spareRows: KEPT_ROWS, rowsPerEntry: 8 };
/** A table in the order of insertion has no other way to use a row again. */
const APPENDING = { spareRows: 8, rowsPerEntry: 2 };

/**
 * The rows of a hash table, in the order of iteration.
 *
 * When many rows are free, the others slide down over them, a few in each later change, and the columns are cut
 * short at the end. An iterator survives that by its entry's position: a number that rises along the rows, and
 * that an entry keeps when it moves.
 */
export class Table {
  readonly index: HashIndex;
  private readonly heap: Heap;
  private readonly positions: Column;
  /** Those with a row for each of the table's. */
  private readonly all: readonly Column[];
  private readonly slack: typeof REUSING;

  constructor(
    private readonly runtime: Runtime,
    private readonly fields: StructType<typeof TABLE_FIELDS>['fields'],
    private readonly columns: readonly Column[],
    private readonly order: Order,
    private readonly list: LinkedRows | null = null,
  ) {
    this.heap = runtime.heap;
    this.index = new HashIndex(runtime, fields, list?.words ?? 0);
    this.positions = new Column(runtime, 'f64', fields.positions);
    this.all = [this.index.links, ...columns];
    this.slack = order === 'insertion' ? APPENDING : REUSING;
  }

  initialise(table: Ref): Ref {
    this.heap.setI32(table, this.fields.seed, newSeed());
    return table;
  }

  seed(table: Ref): number {
    return this.heap.getI32(table, this.fields.seed);
  }

  rows(table: Ref): number {
    return this.heap.getI32(table, this.fields.rows);
  }

  /** Does all that `add` could run out of memory for. Rows may move. May collect. */
  reserve(owner: Rooted): void {
    this.compactIfSparse(owner, true);
    this.index.reserve(owner);
    if (this.heap.getI32(owner.ref, this.fields.free) === 0) this.reserveRow(owner);
  }

  /** Returns the new entry's row. */
  add(table: Ref, hash: number): number {
    const { heap, fields, index } = this;
    let row = heap.getI32(table, fields.free) - 1;
    if (row === NONE) {
      row = this.rows(table);
      heap.setI32(table, fields.rows, row + 1);
    } else heap.setI32(table, fields.free, index.next(table, row) + 1);
    if (row < heap.getI32(table, fields.first)) heap.setI32(table, fields.first, row);
    index.add(table, row, hash);
    this.list?.append(table, row);
    return row;
  }

  /** Rows may move. It never runs out of memory. May collect, unless `mayAllocate` is `false`. */
  remove(owner: Rooted, row: number, mayAllocate = true): void {
    const { heap, fields, index } = this;
    const table = owner.ref;
    index.remove(table, row);
    this.list?.remove(table, row);
    for (const column of this.columns) if (column.kind === 'ref') column.set(table, row, NULL);
    const isCompacting = heap.getI32(table, fields.gapEnd) > 0;
    if (this.order !== 'insertion' && (!isCompacting || row < heap.getI32(table, fields.gapStart))) {
      index.setNext(table, row, heap.getI32(table, fields.free) - 1);
      heap.setI32(table, fields.free, row + 1);
    }
    const hasBeenLarge = this.rows(table) > this.slack.spareRows || heap.getI32(table, fields.placed) > 0;
    if (index.size(table) === 0 && hasBeenLarge) this.clear(table);
    else this.compactIfSparse(owner, mayAllocate);
  }

  /** Removes all rows but a few, which are in rising order, without a step for each. It is for the order `'none'`. */
  keepOnly(owner: Rooted, kept: readonly number[], mayAllocate: boolean): void {
    const { heap, fields, index } = this;
    const table = owner.ref;
    const hashes = kept.map((row) => index.hashAt(table, row));
    index.reset(table);
    kept.forEach((from, to) => {
      for (const column of this.columns) column.set(table, to, column.get(table, from));
      index.add(table, to, hashes[to]);
    });
    // The chunks beyond these are about to go.
    const end = Math.min(this.rows(table), kept.length + 2 * CHUNK_ROWS);
    for (const column of this.columns) column.erase(table, kept.length, end);
    for (const field of [fields.free, fields.first, fields.gapStart, fields.gapEnd])
      heap.setI32(table, field, 0);
    this.cutShort(owner, kept.length, mayAllocate);
  }

  /** The first row in use from `start` on, or `NONE`. */
  nextInUse(table: Ref, start: number): number {
    const { heap, fields } = this;
    const first = heap.getI32(table, fields.first);
    const gapStart = heap.getI32(table, fields.gapStart);
    const gapEnd = heap.getI32(table, fields.gapEnd);
    const rows = this.rows(table);
    let row = Math.max(start, first);
    while (row < rows && !this.index.inUse(table, row))
      row = row >= gapStart && row < gapEnd ? gapEnd : row + 1;
    // Threads that read side by side all store the same number here.
    if (start <= first && row > first) heap.setI32(table, fields.first, row);
    return row < rows ? row : NONE;
  }

  /** Moves a cursor to the next entry, and tells if there is one. */
  advance(table: Ref, cursor: Cursor): boolean {
    const row = this.nextInUse(table, this.rowAfter(table, cursor));
    if (row === NONE) return false;
    cursor.row = row;
    cursor.position = this.positionOf(table, row);
    return true;
  }

  clear(table: Ref): void {
    const { heap, fields } = this;
    heap.setF64(table, fields.offset, this.endPosition(table));
    const { rows, room, free, first, gapStart, gapEnd, placed } = fields;
    for (const field of [rows, room, free, first, gapStart, gapEnd, placed]) heap.setI32(table, field, 0);
    for (const part of [this.index, this.positions, ...this.all]) part.clear(table);
    this.list?.clear(table);
  }

  private reserveRow(owner: Rooted): void {
    const row = this.rows(owner.ref);
    if (row < this.heap.getI32(owner.ref, this.fields.room)) return;
    const room = Math.min(...this.all.map((column) => column.reserve(owner, row)));
    this.heap.setI32(owner.ref, this.fields.room, room);
  }

  private move(table: Ref, from: number, to: number): void {
    this.index.move(table, from, to);
    this.list?.move(table, from, to);
    for (const column of this.columns) {
      column.set(table, to, column.get(table, from));
      if (column.kind === 'ref') column.set(table, from, NULL);
    }
  }

  /** The position that the next new row gets. */
  private endPosition(table: Ref): number {
    return this.rows(table) + this.heap.getF64(table, this.fields.offset);
  }

  private positionOf(table: Ref, row: number): number {
    const { heap, fields } = this;
    const isPlaced = row < heap.getI32(table, fields.placed) || row < heap.getI32(table, fields.gapStart);
    return isPlaced ? this.positions.get(table, row) : row + heap.getF64(table, fields.offset);
  }

  /** The first row whose position is past a cursor's. */
  private rowAfter(table: Ref, { row, position }: Cursor): number {
    if (row === NONE) return 0;
    const gapStart = this.heap.getI32(table, this.fields.gapStart);
    const gap = this.heap.getI32(table, this.fields.gapEnd) - gapStart;
    const rows = this.rows(table);
    const isInGap = row >= gapStart && row < gapStart + gap;
    if (row < rows && !isInGap && this.positionOf(table, row) === position) return row + 1;
    let low = 0;
    for (let high = rows - gap; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.positionOf(table, middle < gapStart ? middle : middle + gap) > position) high = middle;
      else low = middle + 1;
    }
    return low < gapStart ? low : low + gap;
  }

  private mostRows(table: Ref): number {
    const { spareRows, rowsPerEntry } = this.slack;
    return Math.max(spareRows, rowsPerEntry * this.index.size(table));
  }

  private compactIfSparse(owner: Rooted, mayAllocate: boolean): void {
    const table = owner.ref;
    if (this.heap.getI32(table, this.fields.gapEnd) > 0 || this.rows(table) > this.mostRows(table))
      this.compact(owner, mayAllocate);
  }

  /** Slides the gap up by one step. */
  private compact(owner: Rooted, mayAllocate: boolean): void {
    const { heap, fields, positions } = this;
    const rows = this.rows(owner.ref);
    const isPlacing = this.order !== 'none';
    let from = Math.max(heap.getI32(owner.ref, fields.gapEnd), heap.getI32(owner.ref, fields.first));
    let to = heap.getI32(owner.ref, fields.gapStart);
    const end = Math.min(rows, from + STEP_ROWS);
    const last = to + end - from - 1;
    const lacksRoom = isPlacing && positions.roomEnd(owner.ref, last) <= last;
    if (lacksRoom && !this.runtime.ifRoom(() => positions.reserve(owner, last))) return;
    const table = owner.ref;
    if (heap.getI32(table, fields.gapEnd) === 0) heap.setI32(table, fields.free, 0);
    if (to < heap.getI32(table, fields.first)) heap.setI32(table, fields.first, to);
    for (; from < end; from++) {
      if (!this.index.inUse(table, from)) continue;
      if (isPlacing) positions.set(table, to, this.positionOf(table, from));
      if (from !== to) this.move(table, from, to);
      to++;
    }
    heap.setI32(table, fields.gapStart, end < rows ? to : 0);
    heap.setI32(table, fields.gapEnd, end < rows ? end : 0);
    if (end === rows) this.cutShort(owner, to, mayAllocate);
  }

  private cutShort(owner: Rooted, rows: number, mayAllocate: boolean): void {
    const { heap, fields } = this;
    const table = owner.ref;
    heap.setF64(table, fields.offset, this.endPosition(table) - rows);
    heap.setI32(table, fields.rows, rows);
    heap.setI32(table, fields.placed, rows);
    heap.setI32(table, fields.room, 0);
    // A table that appends will soon need as many rows again.
    const keptRows = this.order === 'insertion' ? Math.max(rows, Math.ceil(this.mostRows(table))) : rows;
    for (const column of this.all) column.trim(owner, keptRows, mayAllocate);
    this.positions.trim(owner, keptRows, mayAllocate);
    this.index.trim(owner, mayAllocate);
  }
}
