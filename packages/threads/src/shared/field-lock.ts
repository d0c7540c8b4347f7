import { type Field, type Heap, HeapStateError, type Ref, ThreadError } from '@tricolor/heap';
import { type Board, PARKED, REQUESTS, RUNNING, SAFE } from './board';

/**
 * Runs `work` while an integer field holds the number of this thread, plus 1. A thread that waits for it goes on
 * reaching safepoints, since the holder may need a collection to finish.
 */
export function withFieldLock<T>(
  heap: Heap,
  board: Board,
  target: Ref,
  field: Field<'i32'>,
  work: (obj: Ref) => T,
): T {
  heap.typeOf(target);
  const obj = heap.root(target);
  const acquire = (): boolean => {
    if (heap.compareAndSwapI32(obj.get(), field, 0, board.thread + 1)) return true;
    const holder = heap.loadI32(obj.get(), field) - 1;
    if (holder === board.thread) throw new HeapStateError('This thread holds that lock already.');
    const isGone = holder !== -1 && !board.threadsIn(RUNNING, SAFE, PARKED).includes(holder);
    if (isGone && heap.compareAndSwapI32(obj.get(), field, holder + 1, 0))
      throw new ThreadError(
        `Thread ${holder} has gone with a lock held. It is free now, and what it guards may be half written.`,
      );
    heap.safepoint();
    return false;
  };
  try {
    if (!board.wait(acquire, REQUESTS, board.timeoutMs))
      throw new ThreadError(
        `A lock has been held for ${board.timeoutMs} ms. If its holder was terminated, evict that thread.`,
      );
    try {
      return work(obj.get());
    } finally {
      heap.storeI32(obj.get(), field, 0);
    }
  } finally {
    obj.release();
  }
}
