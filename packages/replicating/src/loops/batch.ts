import type { Heap } from '@tricolor/heap';
import { waitUntil } from '@tricolor/threads/collector';
import type { Verdicts } from '../verdicts';

/** The most elements in a batch, and so the most whose results one failed guess can cost. */
export const BATCH_LENGTH = 65_536;
/** Enough pieces for threads of unequal speed to end together. */
const PIECES = 512;

/** Changes with each batch, and when the workers are to leave. */
const SIGNAL = 0;
const CLOSED = 1;
const BODY = 2;
const IS_TEST = 3;
const START = 4;
const PIECE_LENGTH = 5;
/** The end of the batch, or the first element that has failed. */
const END = 6;
/** `OPEN`, and the number of workers in the batch. */
const GATE = 7;
const NEXT = 16;
const PROGRESS = 17;
const WORKER_ELEMENTS = 18;
const CONTROL_WORDS = 32;
const OPEN = 1 << 16;

/**
 * A stretch of a loop that several threads run at once (thesis 7.5). Each has its own `Batch` over the same buffer.
 *
 * Happens-before: every access to `GATE` is atomic. The caller opens it after describing the batch, and a worker
 * reads that once it has entered. A worker leaves after storing its results, and the caller reads them once all have.
 */
export class Batch {
  readonly words: Int32Array;
  private readonly results: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(4 * CONTROL_WORDS + 8 * BATCH_LENGTH)) {
    this.words = new Int32Array(buffer, 0, CONTROL_WORDS);
    this.results = new Float64Array(buffer, 4 * CONTROL_WORDS);
  }

  get body(): number {
    return this.words[BODY];
  }

  get isTest(): boolean {
    return this.words[IS_TEST] === 1;
  }

  /** How many elements the workers have run in this batch. */
  get workerElements(): number {
    return this.words[WORKER_ELEMENTS];
  }

  /** The results of a finished batch, up to the first element that failed. */
  get soundResults(): Float64Array {
    return this.results.subarray(0, this.words[END] - this.words[START]);
  }

  open(body: number, isTest: boolean, start: number, end: number): void {
    const { words } = this;
    words[BODY] = body;
    words[IS_TEST] = Number(isTest);
    words[START] = start;
    words[END] = end;
    words[PIECE_LENGTH] = Math.ceil((end - start) / PIECES);
    words[NEXT] = words[WORKER_ELEMENTS] = 0;
    Atomics.store(words, GATE, OPEN);
    this.signal();
  }

  /** Lets no more workers in, and tells if those inside left before `timeoutMs` had passed with no progress. */
  finish(timeoutMs: number): boolean {
    const { words } = this;
    Atomics.and(words, GATE, ~OPEN);
    return waitUntil(
      () => Atomics.load(words, GATE) === 0,
      { words, signal: GATE, progress: PROGRESS },
      timeoutMs,
    );
  }

  dismissWorkers(): void {
    Atomics.store(this.words, CLOSED, 1);
    this.signal();
  }

  /** A worker's life. It joins each batch that is still open when it wakes, so one that is late is not waited for. */
  serve(sleep: (wait: () => void) => void, work: () => number): void {
    const { words } = this;
    for (
      let seen = Atomics.load(words, SIGNAL);
      Atomics.load(words, CLOSED) === 0;
      seen = Atomics.load(words, SIGNAL)
    ) {
      if (this.enter()) {
        Atomics.add(words, WORKER_ELEMENTS, work());
        Atomics.sub(words, GATE, 1);
        Atomics.notify(words, GATE);
      }
      sleep(() => Atomics.wait(words, SIGNAL, seen));
    }
  }

  /**
   * Runs pieces until none is left, and returns how many elements that was. An element fails if it throws or tries
   * to write. Those before it stand, since the serial loop would have run them on the same data.
   */
  speculate(heap: Heap, verdicts: Verdicts, turn: (index: number) => number): number {
    const { words, results } = this;
    const start = words[START];
    let count = 0;
    for (;;) {
      const first = start + Atomics.add(words, NEXT, words[PIECE_LENGTH]);
      const end = Math.min(first + words[PIECE_LENGTH], Atomics.load(words, END));
      if (first >= end) return count;
      let index = first;
      verdicts.isSpeculating = true;
      verdicts.hasRefused = false;
      try {
        heap.safepoint();
        for (; index < end; index++) {
          results[index - start] = turn(index);
          // The body may have caught the refusal.
          if (verdicts.hasRefused) break;
        }
      } catch {
        // The serial rerun meets the same error, and its caller gets it.
      }
      verdicts.isSpeculating = false;
      Atomics.add(words, PROGRESS, 1);
      count += index - first;
      if (index < end) this.cutAt(index);
    }
  }

  private cutAt(index: number): void {
    for (let end = Atomics.load(this.words, END); index < end; end = Atomics.load(this.words, END))
      Atomics.compareExchange(this.words, END, end, index);
  }

  private enter(): boolean {
    if ((Atomics.load(this.words, GATE) & OPEN) === 0) return false;
    const gate = Atomics.load(this.words, GATE) | OPEN;
    return Atomics.compareExchange(this.words, GATE, gate, gate + 1) === gate || this.enter();
  }

  private signal(): void {
    Atomics.add(this.words, SIGNAL, 1);
    Atomics.notify(this.words, SIGNAL);
  }
}
