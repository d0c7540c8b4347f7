const PAGE_SHIFT = 14;
const PAGE_ITEMS = 1 << PAGE_SHIFT;
const FIRST_ITEMS = 16;

/** As `IntList`, for a list that may have millions of items. It grows by a page at a time, so no push copies much. */
export class PagedList<T extends number = number> {
  private count = 0;
  private readonly pages = [new Int32Array(0)];

  get length(): number {
    return this.count;
  }

  get byteLength(): number {
    return this.pages[0].byteLength * this.pages.length;
  }

  at(index: number): T {
    return this.pages[index >> PAGE_SHIFT][index & (PAGE_ITEMS - 1)] as T;
  }

  set(index: number, item: T): void {
    this.pages[index >> PAGE_SHIFT][index & (PAGE_ITEMS - 1)] = item;
  }

  push(item: T): void {
    if (this.count === this.pages[0].length * this.pages.length) this.grow();
    this.set(this.count++, item);
  }

  /** Takes the last item of a list that is not empty. */
  pop(): T {
    return this.at(--this.count);
  }

  /** Drops the items from `length` on, and gives back the pages that they leave empty. */
  truncate(length: number): void {
    this.count = length;
    this.pages.length = Math.min(this.pages.length, (length >> PAGE_SHIFT) + 1);
    if (length === 0 && this.pages[0].length > FIRST_ITEMS) this.pages[0] = new Int32Array(FIRST_ITEMS);
  }

  private grow(): void {
    const { pages, count } = this;
    if (count >= PAGE_ITEMS) {
      pages.push(new Int32Array(PAGE_ITEMS));
      return;
    }
    const first = new Int32Array(Math.max(FIRST_ITEMS, 2 * count));
    first.set(pages[0]);
    pages[0] = first;
  }
}
