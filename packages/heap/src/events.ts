import type { CollectionKind } from './collector/contract';

/**
 * Why the whole heap was collected in one pause: `collect()` or `trim()`, no room for an object, the option
 * `collectEarly`, the option `stress`, or a lost thread.
 */
export type PauseReason = 'collect' | 'out-of-room' | 'early' | 'stress' | 'recovery';

/** Something that happened in a heap. Times are on the clock of `performance.now()`. */
export type HeapEvent =
  /**
   * The program was stalled. It comes after the phases and collections inside it. The heap always gives its `work`, in
   * steps of about one slot or object, and a `reason` if it collected the whole heap.
   */
  | { type: 'pause'; startMs: number; durationMs: number; work?: number; reason?: PauseReason }
  /** A named part of a pause, such as `trace`. With `thread`, from 1, it is a helper's work, in a pause or not. */
  | { type: 'phase'; name: string; startMs: number; durationMs: number; thread?: number }
  /** A collection has ended and left `usedBytes`. One that ran in a single pause found `usedBeforeBytes`, and if it is full has a `reason`. */
  | {
      type: 'collection';
      kind: CollectionKind;
      timeMs: number;
      usedBytes: number;
      usedBeforeBytes?: number;
      reason?: PauseReason;
      heapBytes: number;
    }
  /** The heap has grown. */
  | { type: 'growth'; timeMs: number; fromBytes: number; toBytes: number }
  /** The heap has shrunk. Its pages go back to the system only in `trim()`. */
  | { type: 'shrink'; timeMs: number; fromBytes: number; toBytes: number }
  /**
   * Memory is short. With `'high'`, a full collection has left live data and copy reserve in three quarters of the
   * largest size. With `'critical'`, an allocation has come to its last resort, and may be about to fail.
   */
  | { type: 'pressure'; level: 'high' | 'critical'; timeMs: number; liveBytes: number; maxBytes: number };

/** Holds events back until the collector has finished, so a listener neither lengthens a pause nor sees a half-moved heap. */
export class EventQueue {
  private pending: HeapEvent[] = [];

  constructor(private readonly listener: (event: HeapEvent) => void) {}

  get isEmpty(): boolean {
    return this.pending.length === 0;
  }

  add(event: HeapEvent): void {
    this.pending.push(event);
  }

  /** If the listener throws, the events after that one wait for the next delivery. */
  deliver(): void {
    const { pending, listener } = this;
    let next = 0;
    try {
      while (next < pending.length) listener(pending[next++]);
    } finally {
      this.pending = pending.slice(next);
    }
  }
}
