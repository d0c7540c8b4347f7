import type { Address } from '@tricolor/heap/collector';
import type { Signal, Store } from './signal';

/** Most waits end within microseconds, sooner than the system could wake a sleeper. */
const SPINS = 2000;
const FIRST_NAP_MS = 0.02;
const LONGEST_NAP_MS = 2;
/** A longer gap between two looks means that this thread was suspended, which is not the other's fault. */
const LONGEST_COUNTED_MS = 100;

/**
 * Waits for `done`, and looks again when the word at `signal` is notified. Tells if it came true before `timeoutMs`
 * had passed with no change in the word at `progress`. It is for threads that share other work than a crew's.
 */
export function waitUntil(
  done: () => boolean,
  { words, signal, progress }: { words: Int32Array; signal: number; progress: number },
  timeoutMs: number,
): boolean {
  return new Waiter({ words }, progress).until(done, signal, timeoutMs);
}

/** Waits for other threads, and never for ever. Where a thread may not sleep, as a page's main one, it spins. */
export class Waiter {
  private maySleep = true;
  /** What `hasStalled` saw at its last call, and for how long that had been so. */
  private readonly lastLook = { progress: 0, atMs: Number.POSITIVE_INFINITY, stalledMs: 0 };

  /** Time counts only while the word at `progress`, if there is one, stays the same. */
  constructor(
    private readonly store: Store,
    private readonly progress: Address = 0,
  ) {}

  /** Tells if `done` came true in time. A nap ends early when the signal is raised, or the word at an address is notified. */
  until(done: () => boolean, signal: Signal | Address, timeoutMs: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) if (done()) return true;
    return typeof signal === 'number'
      ? this.napUntil(done, signal, timeoutMs)
      : signal.listen(() => this.napUntil(done, signal.address, timeoutMs));
  }

  /** For a wait that is spread over many calls: tells if they have seen no progress for so long. */
  hasStalled(timeoutMs: number): boolean {
    const { lastLook } = this;
    const progress = Atomics.load(this.store.words, this.progress);
    const nowMs = performance.now();
    const gapMs = Math.min(Math.max(nowMs - lastLook.atMs, 0), LONGEST_COUNTED_MS);
    lastLook.stalledMs = progress === lastLook.progress ? lastLook.stalledMs + gapMs : 0;
    lastLook.progress = progress;
    lastLook.atMs = nowMs;
    return lastLook.stalledMs >= timeoutMs;
  }

  private napUntil(done: () => boolean, signal: Address, timeoutMs: number): boolean {
    const { words } = this.store;
    let waitedMs = 0;
    let lastMs = performance.now();
    let progress = Atomics.load(words, this.progress);
    for (let napMs = FIRST_NAP_MS; waitedMs < timeoutMs; napMs = Math.min(1.5 * napMs, LONGEST_NAP_MS)) {
      const seen = Atomics.load(words, signal);
      if (done()) return true;
      this.nap(signal, seen, Math.min(napMs, timeoutMs - waitedMs));
      const nowMs = performance.now();
      waitedMs += Math.min(nowMs - lastMs, LONGEST_COUNTED_MS);
      lastMs = nowMs;
      if (this.progress === 0 || Atomics.load(words, this.progress) === progress) continue;
      progress = Atomics.load(words, this.progress);
      waitedMs = 0;
    }
    return done();
  }

  private nap(signal: Address, seen: number, ms: number): void {
    if (!this.maySleep) return;
    try {
      Atomics.wait(this.store.words, signal, seen, ms);
    } catch {
      this.maySleep = false;
    }
  }
}
