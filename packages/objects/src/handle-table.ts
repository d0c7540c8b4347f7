import {
  type AddedProvider,
  type Heap,
  HeapStateError,
  InvalidArgumentError,
  NULL,
  type Ref,
  ReleasedRootError,
} from '@tricolor/heap';
import { describe } from './describe';
import { BaseHandle } from './handle';

const FIRST_SLOTS = 64;
/** The empty slots that one call of the provider may step over. */
const MOST_TRIMMED = 2 ** 16;
/** A slot that reaches this stamp is never used again, so no stamp comes round a second time. */
const LAST_STAMP = 2 ** 30 - 1;

/**
 * The roots behind a store's handles. A handle is a slot and the stamp that the slot had then. Releasing changes
 * the stamp, so a scope ends its handles without holding on to them, and V8 can keep them off its heap.
 *
 * Slots that belong to a scope form a ring through slot 0, oldest first, in which an empty slot marks where each
 * scope begins. A kept slot is a ring of its own. Free slots are chained through `next`.
 */
export class HandleTable {
  private refs: Int32Array = new Int32Array(FIRST_SLOTS);
  private stamps: Int32Array = new Int32Array(FIRST_SLOTS);
  private next: Int32Array = new Int32Array(FIRST_SLOTS);
  private previous: Int32Array = new Int32Array(FIRST_SLOTS);
  private firstFree = 0;
  private firstUnused = 1;
  /** No slot from here on holds a reference. */
  private end = 0;
  private provider: AddedProvider | null;
  /** The latest answer of `slotsInUse`, which is asked for often and seldom changes. */
  private view = this.refs;

  constructor(heap: Heap) {
    this.provider = heap.addRootProvider(() => this.slotsInUse(), { reportsChanges: true });
  }

  get count(): number {
    return this.slotsInUse().reduce((count, ref) => count + (ref === NULL ? 0 : 1), 0);
  }

  acquire(obj: Ref): number {
    const slot = this.firstFree || this.unusedSlot();
    this.firstFree = this.next[slot];
    this.refs[slot] = obj;
    if (slot >= this.end) this.end = slot + 1;
    this.link(slot);
    this.provider?.changed(slot);
    return slot;
  }

  stampOf(slot: number): number {
    return this.stamps[slot];
  }

  isLive(handle: BaseHandle): boolean {
    return this.stamps[handle.$slot] === handle.$stamp;
  }

  /** Where the object of one of this table's handles is now. */
  refOf(handle: BaseHandle): Ref {
    if (this.stamps[handle.$slot] !== handle.$stamp) this.refuseReleased(handle);
    return this.refs[handle.$slot] as Ref;
  }

  /** Returns a value from the program if it is one of this table's handles. */
  own(value: unknown): BaseHandle {
    if (!(value instanceof BaseHandle))
      throw new InvalidArgumentError(`Expected a handle, not ${describe(value)}.`);
    if (value.$layout.handles !== this) {
      throw new InvalidArgumentError(`This ${value.$layout.name} handle belongs to another store.`);
    }
    return value;
  }

  release(handle: BaseHandle): void {
    if (this.isLive(handle)) this.free(handle.$slot);
  }

  keep(handle: BaseHandle): void {
    const slot = handle.$slot;
    this.refOf(handle);
    this.unlink(slot);
    this.next[slot] = slot;
    this.previous[slot] = slot;
  }

  /** Begins a scope, and returns its mark. */
  enter(): number {
    return this.acquire(NULL);
  }

  /** Ends the innermost scope. If `result` is one of its handles, it passes to the enclosing scope. */
  leave(mark: number, result?: unknown): void {
    if (this.provider === null) return;
    const spared =
      result instanceof BaseHandle && result.$layout.handles === this && this.isLive(result)
        ? result.$slot
        : 0;
    for (let slot = this.previous[0]; slot !== mark; ) {
      const older = this.previous[slot];
      if (slot !== spared) this.free(slot);
      slot = older;
    }
    this.free(mark);
  }

  /** Calls `work` in a scope of its own, and drops its result. */
  scoped(work: () => unknown): void {
    const mark = this.enter();
    try {
      work();
    } finally {
      this.leave(mark);
    }
  }

  checkOpen(): void {
    if (this.provider === null) throw new HeapStateError('This store is disposed.');
  }

  dispose(): void {
    this.provider?.release();
    this.provider = null;
    this.refs = this.stamps = this.next = this.previous = new Int32Array(0);
    this.firstFree = 0;
    this.end = 0;
  }

  /** Trims as it goes, so that a past burst of handles does not slow every later pause. */
  private slotsInUse(): Int32Array {
    const { refs, view } = this;
    const least = Math.max(0, this.end - MOST_TRIMMED);
    while (this.end > least && refs[this.end - 1] === NULL) this.end--;
    if (view.length !== this.end || view.buffer !== refs.buffer) this.view = refs.subarray(0, this.end);
    return this.view;
  }

  private free(slot: number): void {
    this.unlink(slot);
    this.refs[slot] = NULL;
    this.provider?.changed(slot);
    if (++this.stamps[slot] === LAST_STAMP) return;
    this.next[slot] = this.firstFree;
    this.firstFree = slot;
  }

  private link(slot: number): void {
    const { next, previous } = this;
    const newest = previous[0];
    next[newest] = slot;
    previous[slot] = newest;
    next[slot] = 0;
    previous[0] = slot;
  }

  private unlink(slot: number): void {
    const { next, previous } = this;
    next[previous[slot]] = next[slot];
    previous[next[slot]] = previous[slot];
  }

  private unusedSlot(): number {
    this.checkOpen();
    if (this.firstUnused === this.refs.length) {
      [this.refs, this.stamps, this.next, this.previous] = [
        this.refs,
        this.stamps,
        this.next,
        this.previous,
      ].map(doubled);
    }
    return this.firstUnused++;
  }

  private refuseReleased(handle: BaseHandle): never {
    this.checkOpen();
    throw new ReleasedRootError(
      `This ${handle.$layout.name} handle was released, or its scope has ended. ` +
        'To use a handle after its scope, return it from the scope or pass it to store.keep().',
    );
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
