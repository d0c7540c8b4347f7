import type { Field } from '../types';
import type { Ref } from '../values';

/** Gives an object's address as it is now. */
export interface Rooted {
  readonly ref: Ref;
}

/**
 * Locks for many readers or one writer, each in an `i32` field that is 0 when free. A shared heap has them, for
 * libraries that build data structures on it. The locks of `withLock` are the same ones, taken for writing.
 *
 * Inside a callback that may not collect, these calls reach no safepoint.
 */
export interface FieldLocks {
  /** A safepoint that costs one load unless another thread is waiting for it. May collect. */
  poll(): void;
  /**
   * Waits until no other thread has the lock, and returns the object. Readers never wait for each other. Until
   * `endRead`, the thread must take no other lock and make no call that may collect. May collect.
   */
  beginRead(owner: Rooted, field: Field<'i32'>): Ref;
  endRead(): void;
  /** Takes the lock, and waits for its readers to end. It returns `false` if this thread has it already. May collect. */
  lock(owner: Rooted, field: Field<'i32'>): boolean;
  unlock(obj: Ref, field: Field<'i32'>): void;
}
