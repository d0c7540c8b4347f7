import { WORD_BYTES } from '../collector/layout';
import { PAGE_WORDS } from '../collector/memory';
import { Totals } from '../collector/totals';
import type { Engine } from '../engine';

const FIGURES = [
  /** The option `size`. */
  'leastBytes',
  /** What the latest full collection found alive, and what it left in use, which may be more. */
  'liveBytes',
  'usedAfterFull',
  /** The fewest pages in use that have been seen since then. A sweep may take a while to get down to them. */
  'leastPages',
  /** What the latest collection of either kind left in use. */
  'usedAfterAny',
  /** What has been allocated since the latest full collection, and the largest object in it. */
  'newBytes',
  'largestBytes',
  /** The bytes outside the heap that objects own: now, and the least since the latest full collection. */
  'ownedBytes',
  'ownedAfterFull',
  /** The full collections in a row that have shown a leak's last stage. */
  'futileCollections',
] as const;
type Figure = (typeof FIGURES)[number];

/**
 * The figures that decide when a heap is collected, resized or given up. They lie in its memory, so the threads of a
 * shared heap have the same. Change them under the heap's lock.
 */
export class Ledger extends Totals<Figure> {
  /** What this thread has allocated since `post`. Most slow allocations change nothing else. */
  unpostedWords = 0;

  constructor(private readonly engine: Engine) {
    super(engine.memory, FIGURES);
    if (engine.role === 'creator') this.set('leastBytes', engine.memory.sizeBytes);
  }

  /** An allocation takes its object, and whatever an inline buffer has gained with it. */
  noteAllocation(sizeWords: number, gainedWords: number): void {
    this.unpostedWords += sizeWords + gainedWords;
    if (sizeWords > PAGE_WORDS)
      this.set('largestBytes', Math.max(this.get('largestBytes'), sizeWords * WORD_BYTES));
  }

  /** Brings `newBytes` up to date. */
  post(): void {
    this.engine.lock();
    this.add('newBytes', this.unpostedWords * WORD_BYTES);
    this.engine.unlock();
    this.unpostedWords = 0;
  }

  /** Keeps a figure at or below a value. */
  lower(name: Figure, value: number): void {
    this.engine.lock();
    if (value < this.get(name)) this.set(name, value);
    this.engine.unlock();
  }

  noteFull(usedBytes: number, liveBytes: number): void {
    this.set('liveBytes', liveBytes);
    this.set('usedAfterFull', usedBytes);
    this.set('ownedAfterFull', this.get('ownedBytes'));
    this.set('newBytes', 0);
    this.set('largestBytes', 0);
  }
}
