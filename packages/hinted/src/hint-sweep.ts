import type { LargeObjectSpace } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, parseObjects, sizeOf } from '@tricolor/heap/collector';
import { HAS_MARKED, HINT_BITS, HINTED, type HintTable, isWhite } from './hint-table';
import type { ScrubbedFits } from './scrubbed-fits';

/** Ends a collection's use of the hints. It reads only the runs that have some. */
export class HintSweep {
  constructor(
    private readonly hints: HintTable,
    private readonly cells: ScrubbedFits,
    private readonly fixed: LargeObjectSpace,
  ) {}

  /** Frees the white objects, and makes the others unhinted. */
  reclaim(): void {
    const { hints, cells, fixed } = this;
    let fixedHasHints = false;
    cells.pool.forEachRun((run, end, owner) => {
      const flags = hints.flagsOf(run, end);
      if (flags === 0) return;
      if (owner === fixed.owner) fixedHasHints = true;
      else cells.discount(this.sweepBlock(run, end, flags));
    });
    if (fixedHasHints) this.sweepFixed();
    hints.clear();
  }

  /** Makes every object unhinted, and clears `bits` of those that were hinted. */
  forget(bits: number): void {
    const { words } = this.hints.memory;
    this.forEachInHintedRuns((obj) => {
      if ((words[obj] & HINTED) !== 0) words[obj] &= ~bits;
    });
    this.hints.clear();
  }

  /** Visits each object that shares a run of pages with a hinted one. */
  forEachInHintedRuns(visit: (obj: Ref) => void): void {
    const { hints } = this;
    this.cells.pool.forEachRun((run, end) => {
      if (hints.flagsOf(run, end) !== 0) parseObjects(hints.memory.words, run, end, visit);
    });
  }

  /** Returns the words that died. Cells that were free already stay on their lists. */
  private sweepBlock(run: Address, end: Address, flags: number): number {
    const { cells } = this;
    const { words } = this.hints.memory;
    const stride = cells.cellWordsOf(run);
    const cellsEnd = end - ((end - run) % stride);
    if ((flags & HAS_MARKED) === 0 && this.hints.coversBlock(run, end, stride)) {
      cells.pool.release(run);
      return cellsEnd - run;
    }
    let deadWords = 0;
    let gap = run;
    for (let cell = run; cell < cellsEnd; cell += stride) {
      const header = words[cell];
      if (isWhite(header)) deadWords += sizeOf(words, cell);
      else {
        if ((header & HINTED) !== 0) words[cell] = header & ~HINT_BITS;
        if (gap < cell) cells.addFree(gap, cell);
        gap = cell + stride;
      }
    }
    if (gap === run) cells.pool.release(run);
    else if (gap < cellsEnd) cells.addFree(gap, cellsEnd);
    return deadWords;
  }

  private sweepFixed(): void {
    const { words } = this.hints.memory;
    this.fixed.releaseUnless((obj) => {
      if (isWhite(words[obj])) return false;
      words[obj] &= ~HINT_BITS;
      return true;
    });
  }
}
