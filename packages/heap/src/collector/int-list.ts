/** A growing list of 32-bit integers outside the heap. It makes no JavaScript garbage per item. */
export class IntList<T extends number = number> {
  /** Lower it to drop the last items. */
  length = 0;
  private items = new Int32Array(16);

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

  private grow(): void {
    const items = new Int32Array(this.length * 2);
    items.set(this.items);
    this.items = items;
  }
}
