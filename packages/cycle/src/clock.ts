import type { Pacing } from './pacing';

/** The time that Metronome holds its utilisation over. */
const WINDOW_MS = 10;

/**
 * Says when a slice may run, so that the program keeps its share of the time (handbook 19.5). Each pause, however long
 * it turned out, is followed by a turn in proportion. And a slice waits until it fits in the sliding window.
 */
export class Clock {
  readonly sliceMs: number;
  private readonly windowMs: number;
  /** The collector's share of the time. */
  private readonly share: number;
  private turnEndsMs = 0;
  /** The pauses that may still reach into the window, oldest first. */
  private readonly pauses: { startMs: number; endMs: number }[] = [];

  constructor({ sliceMs, turnMs, windowMs = WINDOW_MS }: NonNullable<Pacing['clock']>) {
    this.sliceMs = sliceMs;
    this.share = sliceMs / (sliceMs + turnMs);
    this.windowMs = windowMs;
  }

  get allowsSlice(): boolean {
    const nowMs = performance.now();
    if (nowMs < this.turnEndsMs) return false;
    const fromMs = nowMs + this.sliceMs - this.windowMs;
    const pausedMs = this.pauses.reduce(
      (sum, { startMs, endMs }) => sum + Math.max(0, endMs - Math.max(startMs, fromMs)),
      0,
    );
    return pausedMs === 0 || pausedMs + this.sliceMs <= this.share * this.windowMs;
  }

  /** A pause in the program's turn adds to that turn, but old debts reach no further than one window. */
  notePause(startMs: number, endMs: number): void {
    const { pauses } = this;
    const owedMs = Math.min(Math.max(0, this.turnEndsMs - startMs), this.windowMs);
    this.turnEndsMs = startMs + owedMs + (endMs - startMs) / this.share;
    pauses.push({ startMs, endMs });
    while (pauses[0].endMs < endMs - this.windowMs) pauses.shift();
  }
}
