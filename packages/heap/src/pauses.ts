import type { Memory } from './collector/memory';
import { EventQueue, type HeapEvent, type PauseReason } from './events';

/** Accounts for the time in which one thread's program is stalled, and reports it. */
export class Pauses {
  readonly events: EventQueue | null;
  maxPauseMs = 0;
  totalPauseMs = 0;
  maxPauseWork = 0;
  /** Set in a pause that collects the whole heap. */
  reason: PauseReason | undefined;
  private stalled = false;
  private startMs = 0;
  private isOffered = false;
  private totalImposedMs = 0;

  constructor(
    private readonly memory: Memory,
    onEvent: ((event: HeapEvent) => void) | undefined,
  ) {
    this.events = onEvent ? new EventQueue(onEvent) : null;
  }

  /** The time in pauses up to `nowMs`, but for that which the program has offered. */
  imposedMs(nowMs: number): number {
    return this.totalImposedMs + (this.stalled && !this.isOffered ? nowMs - this.startMs : 0);
  }

  /** Runs work in time that the program has offered. */
  offered<T>(work: () => T): T {
    this.isOffered = true;
    try {
      return work();
    } finally {
      this.isOffered = false;
    }
  }

  /** Stalls may nest, and then count as one. */
  stall<T>(work: () => T): T {
    if (this.stalled) return work();
    const startMs = performance.now();
    this.stalled = true;
    this.startMs = startMs;
    this.reason = undefined;
    this.memory.work = 0;
    try {
      return work();
    } finally {
      this.stalled = false;
      const durationMs = performance.now() - startMs;
      this.totalPauseMs += durationMs;
      if (!this.isOffered) this.totalImposedMs += durationMs;
      this.maxPauseMs = Math.max(this.maxPauseMs, durationMs);
      const { work } = this.memory;
      const reason = this.reason as PauseReason | undefined;
      if (reason === undefined) this.maxPauseWork = Math.max(this.maxPauseWork, work);
      this.events?.add({ type: 'pause', startMs, durationMs, work, ...(reason && { reason }) });
    }
  }

  phase(name: string, work: () => void): void {
    const startMs = this.events === null ? 0 : performance.now();
    work();
    this.events?.add({ type: 'phase', name, startMs, durationMs: performance.now() - startMs });
  }
}
