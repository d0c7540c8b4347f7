const FIRST_ITEMS = 16;
/** A list with room for no more than this is not worth shrinking. */
const KEPT_ITEMS = 4096;

/** A growing list of 32-bit integers outside the heap. It makes no JavaScript garbage per item. */
export class IntList<T extends number = number> {
  /** Lower it to drop the last items. */
  length = 0;
  private items = new Int32Array(FIRST_ITEMS);

  get byteLength(): number {
    return this.items.byteLength;
  }

  at(index: number): T {
    return this.items[index] as T;
  }

  set(index: number, item: T): void {
    this.items[index] = item;
  }

  push(item: T): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = item;
  }

  /** Takes the last item of a list that is not empty. */
  pop(): T {
    return this.items[--this.length] as T;
  }

  /** Empties the list. If it had room for four times what it held, it gives that memory back. */
  reset(): void {
    if (this.items.length > Math.max(KEPT_ITEMS, 4 * this.length)) this.items = new Int32Array(FIRST_ITEMS);
    this.length = 0;
  }

  private grow(): void {
    const items = new Int32Array(this.length * 2);
    items.set(this.items);
    this.items = items;
  }
}
