import { IntList } from '@tricolor/heap/collector';
import type { Layout } from '../layouts/layout';
import type { ItemStack } from './item-stack';
import { RefList } from './ref-list';

/** Builds a graph depth first. It numbers the objects as they open, so that a later item can refer to one again. */
export class GraphBuilder {
  private readonly closed: RefList;
  /** By number: the place of an open object on the stack, or the complement of its index in `closed`. */
  private readonly places = new IntList();

  constructor(readonly items: ItemStack) {
    this.closed = new RefList(items);
  }

  /** The number that the next object gets. */
  get count(): number {
    return this.places.length;
  }

  /** Returns the object's number. */
  open(): number {
    this.places.push(this.items.open());
    return this.places.length - 1;
  }

  /** See `ItemStack.relieve`. May collect. */
  relieve(layout: Layout, number: number): void {
    this.items.relieve(layout, this.places.at(number));
  }

  /** `mayRecur` is `false` if no later item can refer to the object. May collect. */
  close(layout: Layout, number: number, mayRecur: boolean): void {
    const { items, closed, places } = this;
    const at = places.at(number);
    items.close(layout, at);
    if (!mayRecur) return;
    const index = closed.extend();
    closed.set(index, items.raw(at));
    places.set(number, ~index);
  }

  /** Pushes an object that has opened before. In a cycle that has not closed yet, and is made now. May collect. */
  pushAgain(layout: Layout, number: number): void {
    const { items } = this;
    const place = this.places.at(number);
    items.push(place < 0 ? this.closed.get(~place) : items.objectAt(place, layout));
  }
}
