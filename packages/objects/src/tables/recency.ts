import type { Ref, StructType } from '@tricolor/heap';
import { Column } from '../layouts/column';
import type { Runtime } from '../runtime';
import type { Heap } from '../values/heap';
import { type INDEX_FIELDS, LINK_WORDS, NONE } from './hash-index';
import type { LinkedRows } from './table';

export const RECENCY_FIELDS = { oldest: 'i32', newest: 'i32' } as const;

const OLDER = 0;
const NEWER = 1;
const LIST_WORDS = 2;

/** A doubly linked list through the rows of a table, by their latest use. A link is its row plus 1. A use stores no reference, and so meets no barrier. */
export class Recency implements LinkedRows {
  readonly words = LIST_WORDS;
  private readonly column: Column;
  private readonly heap: Heap;

  constructor(
    runtime: Runtime,
    private readonly fields: StructType<typeof RECENCY_FIELDS & typeof INDEX_FIELDS>['fields'],
  ) {
    this.heap = runtime.heap;
    this.column = new Column(runtime, 'i32', fields.links, LINK_WORDS + LIST_WORDS, LINK_WORDS);
  }

  oldest(table: Ref): number {
    return this.heap.getI32(table, this.fields.oldest) - 1;
  }

  newer(table: Ref, row: number): number {
    return this.link(table, row, NEWER);
  }

  /** Adds a row as the newest. */
  append(table: Ref, row: number): void {
    this.join(table, this.heap.getI32(table, this.fields.newest) - 1, row);
    this.join(table, row, NONE);
  }

  remove(table: Ref, row: number): void {
    this.join(table, this.link(table, row, OLDER), this.link(table, row, NEWER));
  }

  move(table: Ref, from: number, to: number): void {
    const newer = this.link(table, from, NEWER);
    this.join(table, this.link(table, from, OLDER), to);
    this.join(table, to, newer);
  }

  clear(table: Ref): void {
    this.join(table, NONE, NONE);
  }

  private link(table: Ref, row: number, side: number): number {
    return this.heap.i32At(this.column.chunkOf(table, row), this.column.startOf(row) + side) - 1;
  }

  /** Makes two rows neighbours. `NONE` stands for an end of the list. */
  private join(table: Ref, older: number, newer: number): void {
    const { heap, column, fields } = this;
    if (older === NONE) heap.setI32(table, fields.oldest, newer + 1);
    else heap.putI32At(column.chunkOf(table, older), column.startOf(older) + NEWER, newer + 1);
    if (newer === NONE) heap.setI32(table, fields.newest, older + 1);
    else heap.putI32At(column.chunkOf(table, newer), column.startOf(newer) + OLDER, older + 1);
  }
}
