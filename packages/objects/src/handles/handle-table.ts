import { type Heap, HeapStateError, InvalidArgumentError, type Ref, ReleasedRootError } from '@tricolor/heap';
import { describe } from '../describe';
import type { Layout } from '../layouts/layout';
import { Anchor } from './anchor';
import { DroppedHandles } from './dropped-handles';
import { anchorIn } from './handle';
import { LastingSlots } from './lasting-slots';
import { NO_SCOPE, ScopedSlots } from './scoped-slots';

/** The roots behind a store's handles, and its scopes. */
export class HandleTable {
  /** Rises whenever the collector asks for the roots, which it must do before it moves or frees what they may hold. */
  epoch = 1;
  private readonly scoped: ScopedSlots;
  private readonly lasting: LastingSlots;
  private readonly dropped: DroppedHandles;
  private isOpen = true;

  constructor(heap: Heap) {
    this.scoped = new ScopedSlots(heap, () => this.epoch++);
    this.lasting = new LastingSlots(heap);
    this.dropped = new DroppedHandles(heap, this.lasting);
  }

  get count(): number {
    return this.scoped.count + this.lasting.count;
  }

  /** A new anchor in the innermost scope, or a lasting one outside them all. */
  anchor<L extends Layout>(layout: L, obj: Ref): Anchor<L> {
    const { scoped } = this;
    return scoped.base === NO_SCOPE
      ? this.lastingAnchor(layout, obj)
      : new Anchor(layout, scoped.slots, scoped.take(obj));
  }

  /** The anchor of a value from the program, if that is one of this table's handles. */
  own(value: unknown): Anchor {
    const anchor = anchorIn(value);
    if (anchor === null) throw new InvalidArgumentError(`Expected a handle, not ${describe(value)}.`);
    if (anchor.layout.handles !== this)
      throw new InvalidArgumentError(`This ${anchor.layout.name} handle belongs to another store.`);
    return anchor;
  }

  release(anchor: Anchor): void {
    if (!anchor.isLive) return;
    if (anchor.slots === this.scoped.slots) this.scoped.free(anchor.slot);
    else {
      this.dropped.forget(anchor);
      this.lasting.free(anchor.slot);
    }
  }

  keep(anchor: Anchor): void {
    const obj = anchor.ref;
    if (anchor.slots !== this.scoped.slots) return;
    this.scoped.free(anchor.slot);
    this.makeLasting(anchor, obj);
  }

  /** Begins a scope, and returns what `leave` needs. */
  enter(): number {
    this.checkOpen();
    return this.scoped.enter();
  }

  /** Releases the handles of the innermost scope, which goes on. */
  empty(): void {
    this.scoped.empty();
  }

  /** Ends the innermost scope. If `result` is one of its handles, it passes to the enclosing scope. */
  leave(outer: number, result?: unknown): void {
    const { scoped } = this;
    const anchor = anchorIn(result);
    const passes = anchor?.slots === scoped.slots && anchor.slot >= scoped.base && anchor.isLive;
    const obj = passes ? anchor.ref : null;
    scoped.empty();
    scoped.base = this.isOpen ? outer : NO_SCOPE;
    if (anchor === null || obj === null) return;
    if (outer === NO_SCOPE) this.makeLasting(anchor, obj);
    else anchor.moveTo(scoped.slots, scoped.take(obj));
  }

  /** Calls `work` in a scope of its own. */
  scope<T>(work: () => T): T {
    const outer = this.enter();
    let result: T | undefined;
    try {
      result = work();
      return result;
    } finally {
      this.leave(outer, result);
    }
  }

  checkOpen(): void {
    if (!this.isOpen) throw new HeapStateError('This store is disposed.');
  }

  /** Tells if it was open. */
  dispose(): boolean {
    if (!this.isOpen) return false;
    this.isOpen = false;
    this.scoped.dispose();
    this.scoped.base = NO_SCOPE;
    this.lasting.dispose();
    return true;
  }

  refuseReleased(anchor: Anchor): never {
    this.checkOpen();
    throw new ReleasedRootError(
      `This ${anchor.layout.name} handle was released, or its scope has ended. ` +
        'To use a handle after its scope, return it from the scope or pass it to store.keep().',
    );
  }

  private lastingAnchor<L extends Layout>(layout: L, obj: Ref): Anchor<L> {
    this.checkOpen();
    const anchor = new Anchor(layout, this.lasting.slots, this.lasting.take(obj));
    this.dropped.watch(anchor);
    return anchor;
  }

  private makeLasting(anchor: Anchor, obj: Ref): void {
    anchor.moveTo(this.lasting.slots, this.lasting.take(obj));
    this.dropped.watch(anchor);
  }
}
