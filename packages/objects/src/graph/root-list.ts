import type { AddedProvider, Heap, Ref } from '@tricolor/heap';
import { doubled } from '../handles/anchor';

const FIRST_SLOTS = 16;

/** A list of references outside the heap. They are roots from `protect` until `dispose`. */
export class RootList {
  raws: Int32Array = new Int32Array(FIRST_SLOTS);
  length = 0;
  private provider: AddedProvider | null = null;
  /** No slot before this one has changed since the last report, and none from `reportedEnd` on was in use then. */
  private unchangedEnd = 0;
  private reportedEnd = 0;

  /** Returns its index. */
  push(raw: Ref): number {
    if (this.length === this.raws.length) this.raws = doubled(this.raws);
    this.raws[this.length] = raw;
    return this.length++;
  }

  dropTo(length: number): void {
    this.length = length;
    if (length < this.unchangedEnd) this.unchangedEnd = length;
  }

  /** Call it after changes, before anything may collect. With `reportsChanges` false, one call is enough. */
  protect(heap: Heap, reportsChanges: boolean): void {
    this.provider ??= heap.addRootProvider(() => this.raws.subarray(0, this.length), { reportsChanges });
    this.provider.changed(this.unchangedEnd, Math.max(this.length, this.reportedEnd));
    this.unchangedEnd = this.reportedEnd = this.length;
  }

  dispose(): void {
    this.provider?.release();
    this.provider = null;
  }
}
