import { type Cell, type Memory, PAGE_WORDS, WORD_BYTES } from '@tricolor/heap/collector';

const SLICE_WORDS = 65_536;
/** A slice takes at most so many times its usual work to catch up. */
const CATCH_UP = 4;

/**
 * Holds the progress of one phase of a cycle against the allocation that it has to keep ahead of. All threads
 * share it, and a lost update only shifts a slice.
 *
 *   work ^            ___ expected
 *        |        ___/
 *        |_______/____________> allocation
 *              grace      runway
 */
export class Schedule {
  private readonly expected: Cell;
  /** The most work that there can be, which takes over if the expected amount was too low. */
  private readonly bound: Cell;
  private readonly runway: Cell;
  private readonly done: Cell;
  private readonly allocated: Cell;

  /** Nothing is owed during the first `grace` of the runway. */
  constructor(
    private readonly memory: Memory,
    private readonly grace: number,
  ) {
    this.expected = memory.cell();
    this.bound = memory.cell();
    this.runway = memory.cell();
    this.done = memory.cell();
    this.allocated = memory.cell();
  }

  get doneWords(): number {
    return this.done.value;
  }

  get allocatedWords(): number {
    return this.allocated.value;
  }

  /** The words of work by which the collector is behind. */
  private get owedWords(): number {
    const { done, runway, grace } = this;
    const work =
      done.value < this.expected.value ? this.expected.value : Math.max(this.bound.value, done.value);
    const share = (this.allocated.value - grace * runway.value) / ((1 - grace) * runway.value);
    // Past the end of the runway, there is always more to do.
    return share >= 1 ? 2 ** 30 : work * share - done.value;
  }

  /** The words that a slice should do now, or 0. A debt builds up to a slice, unless the whole phase is not much more. */
  sliceDue(mostSliceWords = SLICE_WORDS): number {
    const { owedWords, memory } = this;
    // A small heap has no room to let a whole slice's debt build up.
    const sliceWords = Math.min(mostSliceWords, memory.sizeBytes / WORD_BYTES / 64);
    if (owedWords <= 0 || owedWords < Math.min(sliceWords, this.expected.value / 8)) return 0;
    return Math.min(Math.max(owedWords, sliceWords), CATCH_UP * sliceWords);
  }

  begin(expectedWords: number, boundWords: number, runwayWords: number): void {
    this.expected.value = expectedWords;
    this.bound.value = boundWords;
    this.runway.value = Math.max(runwayWords, PAGE_WORDS);
    this.done.value = this.allocated.value = 0;
  }

  noteWork(words: number): void {
    if (words > 0) Atomics.add(this.memory.words, this.done.address, words);
  }

  noteAllocation(words: number): void {
    this.allocated.value = Math.min(this.allocated.value + words, 2 ** 30);
  }
}
