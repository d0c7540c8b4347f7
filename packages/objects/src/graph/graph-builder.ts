import { IntList } from '@tricolor/heap/collector';
import type { Layout } from '../layouts/layout';
import type { ItemStack } from './item-stack';
import { RefList } from './ref-list';

/** An object that lies deeper is made empty, and gets its items later. So a graph of any depth needs only a small stack. */
export const MAX_DEPTH = 1024;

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

  /** Pushes a new object with no items, and returns its number. May collect. */
  putOff(layout: Layout): number {
    const number = this.open();
    this.items.objectAt(this.places.at(number), layout);
    this.remember(number);
    return number;
  }

  /** Opens an object again, for more items. The result is negative, and stands for its number until it closes. */
  reopen(layout: Layout, number: number): number {
    this.pushAgain(layout, number);
    return ~(this.items.top - 1);
  }

  /** See `ItemStack.relieve`. May collect. */
  relieve(layout: Layout, number: number): void {
    this.items.relieve(layout, this.placeOf(number));
  }

  /** `mayRecur` is `false` if no later item can refer to the object, or if it stays on the stack. May collect. */
  close(layout: Layout, number: number, mayRecur: boolean): void {
    const at = this.placeOf(number);
    this.items.close(layout, at);
    if (number < 0) this.items.dropTo(at);
    else if (mayRecur) this.remember(number);
  }

  /** Pushes an object that has opened before. In a cycle that has not closed yet, and is made now. May collect. */
  pushAgain(layout: Layout, number: number): void {
    const { items } = this;
    const place = this.places.at(number);
    items.push(place < 0 ? this.closed.get(~place) : items.objectAt(place, layout));
  }

  private placeOf(number: number): number {
    return number < 0 ? ~number : this.places.at(number);
  }

  private remember(number: number): void {
    const index = this.closed.extend();
    this.closed.set(index, this.items.raw(this.places.at(number)));
    this.places.set(number, ~index);
  }
}
