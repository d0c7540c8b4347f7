import type { Root } from '../api';
import { HeapStateError, ReleasedRootError } from '../errors';
import type { Ref } from '../values';
import { type RootCards, type SlotSource, TrackedRow } from './cards';

const RELEASED = -1;
const DISPOSED = -2;
const PAGE_HANDLES = 1024;

/** Some handles, and beside them their values. The table grows by a page at a time, so it is never copied. */
class Page implements SlotSource {
  readonly handles: Handle[] = [];
  readonly slots = new Int32Array(PAGE_HANDLES);
  readonly row: TrackedRow;

  constructor(
    readonly table: Handles,
    cards: RootCards,
  ) {
    this.row = new TrackedRow(cards, this);
  }

  store(index: number, value: number): void {
    this.slots[index] = value;
    this.row.changed(index);
  }
}

class Handle implements Root {
  constructor(
    public page: Page,
    /** The place in `page`, or why there is none. */
    public index: number,
  ) {}

  get(): Ref {
    if (this.index < 0) this.refuse();
    return this.page.slots[this.index] as Ref;
  }

  set(value: Ref): void {
    if (this.index < 0) this.refuse();
    this.page.store(this.index, value);
  }

  release(): void {
    if (this.index === DISPOSED) return;
    if (this.index === RELEASED) this.refuse();
    this.page.table.remove(this);
    this.index = RELEASED;
  }

  private refuse(): never {
    if (this.index === DISPOSED) throw new HeapStateError('The heap of this root is disposed.');
    throw new ReleasedRootError('This root was released, and cannot be used or released again.');
  }
}

/** Roots that last until the program releases them. They lie side by side: the last one fills each gap. */
export class Handles {
  private readonly pages: Page[] = [];
  count = 0;

  constructor(private readonly cards: RootCards) {}

  create(value: Ref): Root {
    const at = (this.count / PAGE_HANDLES) | 0;
    if (at === this.pages.length) this.pages.push(new Page(this, this.cards));
    const page = this.pages[at];
    const handle = new Handle(page, page.handles.length);
    page.store(handle.index, value);
    page.handles.push(handle);
    this.count++;
    return handle;
  }

  remove({ page, index }: Handle): void {
    const at = (--this.count / PAGE_HANDLES) | 0;
    const lastPage = this.pages[at];
    const last = lastPage.handles.pop() as Handle;
    const lastIndex = last.index;
    if (lastPage !== page || lastIndex !== index) {
      page.handles[index] = last;
      last.page = page;
      last.index = index;
      page.store(index, lastPage.slots[lastIndex]);
    }
    lastPage.store(lastIndex, 0);
    // One empty page is kept, for a program that goes back and forth across its edge.
    if (this.pages.length > at + 2) this.pages.pop();
  }

  has(row: TrackedRow): boolean {
    return row.source instanceof Page && row.source.table === this;
  }

  forEachPage(visit: (slots: Int32Array, count: number) => void): void {
    for (const { slots, handles } of this.pages) visit(slots, handles.length);
  }

  dispose(): void {
    for (const { handles } of this.pages) for (const handle of handles) handle.index = DISPOSED;
  }
}
