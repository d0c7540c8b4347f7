import type { Ref } from '@tricolor/heap';
import type { Column } from '../layouts/column';
import type { ItemStack } from './item-stack';

/** What the lists of one store are made of. */
export interface Lists {
  readonly column: Column;
  allocate(): Ref;
}

/** A growing list in the heap, which lasts as long as one item of a stack. */
export class RefList {
  length = 0;
  private capacity = 0;
  private readonly at: number;
  private readonly lists: Lists;

  constructor(private readonly items: ItemStack) {
    this.at = items.open();
    this.lists = items.runtime.lists;
  }

  /** Adds a `NULL`, and returns its index. May collect. */
  extend(): number {
    if (this.length === this.capacity) {
      this.items.objectAt(this.at, this.lists);
      this.capacity = this.lists.column.reserve(this.items.slot(this.at), this.length);
    }
    return this.length++;
  }

  get(index: number): Ref {
    return this.lists.column.get(this.items.raw(this.at), index) as Ref;
  }

  set(index: number, raw: Ref): void {
    this.lists.column.set(this.items.raw(this.at), index, raw);
  }
}
