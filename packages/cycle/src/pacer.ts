import { type Cell, type Memory, PAGE_WORDS, WORD_BYTES } from '@tricolor/heap/collector';
import type { Pacing } from './pacing';
import type { Stage, Workload } from './stage';

/** The share of a runway in which allocation owes nothing, so that helpers, or slices by the clock, get their chance. */
const HELPERS_GRACE = 0.25;
const CLOCK_GRACE = 0.75;
/** A stage is expected to have this much more work than it had in the last cycle. */
const GROWTH = 1.25;
/** A slice takes at most this many times its usual work to catch up. */
const CATCH_UP = 4;
/** A small heap has no room to let a whole slice's debt build up, so a slice is at most this share of the heap. */
const HEAP_SHARE = 1 / 64;
/** A stage with little work gets at least this many slices. */
const LEAST_SLICES = 8;
/** The allocation between two slices, as a share of a slice's work, if the runway allows that much. */
const REST_SHARE = 1 / 32;
const MAX_WORDS = 2 ** 30;

/**
 * Holds the progress of a stage against the allocation that it has to keep ahead of. All
 * threads share its cells, and a lost update only shifts a slice.
 *
 *   work ^            ___ expected
 *        |        ___/
 *        |_______/____________> allocation
 *              grace      runway
 */
export class Pacer {
  private readonly expected: Cell;
  /** The most work that there can be, which takes over if the expected amount was too low. */
  private readonly bound: Cell;
  private readonly runway: Cell;
  private readonly done: Cell;
  private readonly allocated: Cell;

  constructor(
    private readonly memory: Memory,
    readonly pacing: Pacing,
    private readonly hasHelpers: boolean,
  ) {
    this.expected = memory.cell();
    this.bound = memory.cell();
    this.runway = memory.cell();
    this.done = memory.cell();
    this.allocated = memory.cell();
  }

  /** Whether the running stage has used up its runway. */
  get isLate(): boolean {
    return this.allocated.value >= this.runway.value;
  }

  /** How much the program may allocate before the pacer needs another look. */
  restWords(isRunning: boolean): number {
    const words = REST_SHARE * this.sliceWords;
    return isRunning
      ? Math.min(words, (this.sliceWords * this.runway.value) / Math.max(1, this.bound.value))
      : words;
  }

  /** Whether helpers that work alone would now need the program's assistance. */
  areHelpersBehind({ grace = HELPERS_GRACE }: Stage): boolean {
    return this.owedWords(grace) > 0;
  }

  /** The words that a slice should do now, or 0. A debt builds up to a slice, unless the whole stage is not much more. */
  sliceDue({ grace = HELPERS_GRACE, catchUp = CATCH_UP }: Stage): number {
    const owedWords = this.owedWords(this.pacing.clock ? CLOCK_GRACE : this.hasHelpers ? grace : 0);
    const { sliceWords } = this;
    if (owedWords <= 0 || owedWords < Math.min(sliceWords, this.expected.value / LEAST_SLICES)) return 0;
    // Beside roots or weak tables that are larger than the heap, only slices of the full size keep up.
    const isOutgrown = this.expected.value * WORD_BYTES > this.memory.sizeBytes;
    return Math.min(
      Math.max(owedWords, sliceWords),
      catchUp * (isOutgrown ? this.pacing.sliceWords : sliceWords),
    );
  }

  begin({ words, lastWords, runwayWords, leastPace = 0 }: Workload, { speed = 1 }: Stage): void {
    this.expected.value = (lastWords ? Math.min(words, GROWTH * lastWords) : words) / speed;
    this.bound.value = words / speed;
    this.runway.value = Math.max(
      leastPace > 0 ? Math.min(runwayWords, this.expected.value / leastPace) : runwayWords,
      PAGE_WORDS,
    );
    this.done.value = this.allocated.value = 0;
  }

  noteWork(words: number): void {
    if (words > 0) Atomics.add(this.memory.words, this.done.address, words);
  }

  noteAllocation(words: number): void {
    this.allocated.value = Math.min(this.allocated.value + words, MAX_WORDS);
  }

  private get sliceWords(): number {
    return Math.min(this.pacing.sliceWords, (HEAP_SHARE * this.memory.sizeBytes) / WORD_BYTES);
  }

  /** The words of work by which the collector is behind. */
  private owedWords(grace: number): number {
    const { done, runway } = this;
    const work =
      done.value < this.expected.value ? this.expected.value : Math.max(this.bound.value, done.value);
    const share = (this.allocated.value - grace * runway.value) / ((1 - grace) * runway.value);
    // Past the end of the runway, there is always more to do.
    return share >= 1 ? MAX_WORDS : work * share - done.value;
  }
}
