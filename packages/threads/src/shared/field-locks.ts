import { type Field, type Heap, HeapStateError, type Ref, ThreadError } from '@tricolor/heap';
import type { FieldLocks, Rooted } from '@tricolor/heap/collector';
import { type Board, readingWordOf, SEATS_USED, STOPPER, seatOf } from './board';

/**
 * A lock's field holds the tenancy of its writer. A reader leaves the field alone, and puts the object's address in
 * a word of its own on the board, so readers share no cache line that they write. The address stays good, since a
 * reader reaches no safepoint. A thread that waits for a writer does reach them, since the writer may need a
 * collection to finish.
 *
 * A reader stores its word and then loads the field. A writer swaps the field and then loads each word. All four
 * steps are atomic, so at least one of the two sees the other. Both let go with an atomic store.
 */
export class BoardLocks implements FieldLocks {
  private readonly readingWord: number;

  constructor(
    private readonly heap: Heap,
    private readonly board: Board,
  ) {
    this.readingWord = readingWordOf(board.thread);
  }

  poll(): void {
    if (Atomics.load(this.board.words, STOPPER) !== 0) this.safepoint();
  }

  beginRead(owner: Rooted, field: Field<'i32'>): Ref {
    if (!this.tryRead(owner.ref, field)) this.retry(owner, field, () => this.tryRead(owner.ref, field));
    return owner.ref;
  }

  endRead(): void {
    Atomics.store(this.board.words, this.readingWord, 0);
  }

  lock(owner: Rooted, field: Field<'i32'>): boolean {
    const { heap, board } = this;
    if (!heap.compareAndSwapI32(owner.ref, field, 0, board.tenancy)) {
      if (heap.loadI32(owner.ref, field) === board.tenancy) return false;
      this.retry(owner, field, () => heap.compareAndSwapI32(owner.ref, field, 0, board.tenancy));
    }
    const obj = owner.ref;
    if (this.readerOf(obj) >= 0) this.awaitReaders(obj, field);
    return true;
  }

  unlock(obj: Ref, field: Field<'i32'>): void {
    this.heap.storeI32(obj, field, 0);
    this.board.fieldUnlocked.raise();
  }

  withLock<T>(target: Ref, field: Field<'i32'>, work: (obj: Ref) => T): T {
    this.heap.typeOf(target);
    const root = this.heap.root(target);
    const owner = {
      get ref(): Ref {
        return root.get();
      },
    };
    try {
      if (!this.lock(owner, field)) throw new HeapStateError('This thread holds that lock already.');
      try {
        return work(owner.ref);
      } finally {
        this.unlock(owner.ref, field);
      }
    } finally {
      root.release();
    }
  }

  private tryRead(obj: Ref, field: Field<'i32'>): boolean {
    Atomics.store(this.board.words, this.readingWord, obj);
    const holder = this.heap.loadI32(obj, field);
    if (holder === 0 || holder === this.board.tenancy) return true;
    this.endRead();
    return false;
  }

  /** Calls `attempt` whenever the lock looks free, until it succeeds. */
  private retry(owner: Rooted, field: Field<'i32'>, attempt: () => boolean): void {
    const { heap, board } = this;
    const succeeds = (): boolean => {
      const holder = heap.loadI32(owner.ref, field);
      if (holder === 0 && attempt()) return true;
      if (holder !== 0 && !board.isSeated(holder) && heap.compareAndSwapI32(owner.ref, field, holder, 0))
        throw new ThreadError(
          `Thread ${seatOf(holder)} has gone with a lock held. It is free now, and what it guards may be half written.`,
        );
      this.poll();
      return false;
    };
    if (!board.wait(succeeds, board.fieldUnlocked, board.timeoutMs))
      throw new ThreadError(
        `A lock has been held for ${board.timeoutMs} ms. If its holder was terminated, evict that thread. ` +
          'If threads hold several locks at once, have them all take those in one order.',
      );
  }

  /** A thread that is reading an object, or -1. */
  private readerOf(obj: Ref): number {
    const { words } = this.board;
    for (let thread = Atomics.load(words, SEATS_USED) - 1; thread >= 0; thread--)
      if (Atomics.load(words, readingWordOf(thread)) === obj) return thread;
    return -1;
  }

  /** A read is short, so this nearly always ends while it spins, and readers need not raise a signal. */
  private awaitReaders(obj: Ref, field: Field<'i32'>): void {
    const { board } = this;
    if (board.wait(() => this.readerOf(obj) < 0, board.fieldUnlocked, board.timeoutMs)) return;
    const reader = this.readerOf(obj);
    this.unlock(obj, field);
    throw new ThreadError(
      `Thread ${reader} has been reading an object for ${board.timeoutMs} ms. Evict it if it was terminated.`,
    );
  }

  private safepoint(): void {
    try {
      this.heap.safepoint();
    } catch (error) {
      // An event listener may read the heap, and is refused a safepoint.
      if (!(error instanceof HeapStateError)) throw error;
    }
  }
}
