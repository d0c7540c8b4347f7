import { EventQueue, type HeapEvent } from './events';

/** Accounts for the time in which one thread's program is stalled, and reports it. */
export class Pauses {
  readonly events: EventQueue | null;
  maxPauseMs = 0;
  totalPauseMs = 0;
  private stalled = false;

  constructor(onEvent: ((event: HeapEvent) => void) | undefined) {
    this.events = onEvent ? new EventQueue(onEvent) : null;
  }

  /** Stalls may nest, and then count as one. */
  stall<T>(work: () => T): T {
    if (this.stalled) return work();
    const startMs = performance.now();
    this.stalled = true;
    try {
      return work();
    } finally {
      this.stalled = false;
      const durationMs = performance.now() - startMs;
      this.totalPauseMs += durationMs;
      this.maxPauseMs = Math.max(this.maxPauseMs, durationMs);
      this.events?.add({ type: 'pause', startMs, durationMs });
    }
  }

  phase(name: string, work: () => void): void {
    const startMs = this.events === null ? 0 : performance.now();
    work();
    this.events?.add({ type: 'phase', name, startMs, durationMs: performance.now() - startMs });
  }
}
