import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type Crew,
  endSlot,
  firstSlot,
  isObjectHeader,
  MAX_SMALL_WORDS,
  PAGE_SHIFT,
  PAGE_WORDS,
  parseObjects,
  sizeOf,
} from '@tricolor/heap/collector';
import { HINTED, type HintTable, isWhite } from './hint-table';
import type { ScrubbedFits } from './scrubbed-fits';

/** Larger cells are few to a block, so combining them saves little, and reads all of their scalars. */
const MAX_COMBINED_WORDS = 16;

/** Threads claim so many pages at a time. */
const CLAIM_PAGES = 64;

/** Which edges are dismissed without a look at their target (Reames, 2.1 and 2.2). */
export type EdgeFilter = 'none' | 'header' | 'range' | 'both';

/** The switches of phase 2. */
export interface ScanOptions {
  readonly edgeFilter: EdgeFilter;
  readonly objectCombining: boolean;
}

/**
 * Phase 2, a run of pages at a time: marks each hinted object that an unhinted one refers to. It uses no mark
 * stack, and reads and writes only the heap's memory, so runs may be scanned in any order.
 */
export class BlockScan {
  /** The edges that passed the filters, so that their target's header was read. */
  examinedEdges = 0;
  combinedBlocks = 0;
  private readonly byHeader: boolean;
  private readonly byRange: boolean;
  private readonly combines: boolean;
  /** The addresses that pass the range filter, or without it the whole memory. */
  private low: Address = 0;
  private span = 0;

  constructor(
    private readonly hints: HintTable,
    private readonly cells: ScrubbedFits,
    { edgeFilter, objectCombining }: ScanOptions,
  ) {
    this.byHeader = edgeFilter === 'header' || edgeFilter === 'both';
    this.byRange = edgeFilter === 'range' || edgeFilter === 'both';
    this.combines = objectCombining;
  }

  /**
   * One thread's share of a parallel scan (Reames, 3.1). It scans the runs that start in the pages that it claims,
   * except that a large array is scanned by the claims that it lies in.
   */
  scanClaimed(crew: Crew): void {
    const { pool } = this.cells;
    const { words, endPage } = this.hints.memory;
    for (let first = crew.claim() * CLAIM_PAGES; first < endPage; first = crew.claim() * CLAIM_PAGES) {
      const start = first << PAGE_SHIFT;
      const limit = Math.min(first + CLAIM_PAGES, endPage) * PAGE_WORDS;
      for (let page = start; page < limit; ) {
        const run = pool.runOf(page);
        const end = run === 0 ? page + PAGE_WORDS : pool.endOf(run);
        const isLarge = run !== 0 && isObjectHeader(words[run]) && sizeOf(words, run) > MAX_SMALL_WORDS;
        if (isLarge) this.scanLarge(run as Ref, end, start, limit);
        else if (run === page) this.scan(run, end, pool.ownerOf(run));
        page = end;
      }
    }
  }

  scan(run: Address, end: Address, owner: number): void {
    const { hints, cells } = this;
    const { words } = hints.memory;
    this.readRange();
    if (owner !== cells.owner) {
      parseObjects(words, run, end, (obj) => this.scanCells(obj, obj + 1, 1));
      return;
    }
    const stride = cells.cellWordsOf(run);
    if (this.combines && stride <= MAX_COMBINED_WORDS && hints.flagsOf(run, end) === 0)
      this.scanCombined(run, end, stride);
    else if (!hints.coversBlock(run, end, stride)) this.scanCells(run, end - stride + 1, stride);
  }

  private readRange(): void {
    const { low, high, memory } = this.hints;
    this.low = this.byRange ? low.value : memory.firstPage << PAGE_SHIFT;
    this.span = (this.byRange ? high.value : memory.words.length) - this.low;
  }

  /** Scans the slots of a large object that lie from `start` to `limit`, and with its first, the rest of its run. */
  private scanLarge(obj: Ref, runEnd: Address, start: Address, limit: Address): void {
    const { words } = this.hints.memory;
    this.readRange();
    if (obj >= start)
      parseObjects(words, obj + sizeOf(words, obj), runEnd, (small) => this.scanCells(small, small + 1, 1));
    if ((words[obj] & HINTED) === 0)
      this.scanSlots(words, Math.max(firstSlot(words, obj), start), Math.min(endSlot(words, obj), limit));
  }

  private scanSlots(words: Int32Array, start: Address, end: Address): void {
    const { low, span } = this;
    for (let slot = start; slot < end; slot++) {
      const target = words[slot];
      if ((target - low) >>> 0 < span && this.leadsToWhite(target)) this.hints.markPending(target);
    }
  }

  /** Scans the unhinted objects that start at each `stride` below `limit`. A free cell has no slots. */
  private scanCells(start: Address, limit: Address, stride: number): void {
    const { words } = this.hints.memory;
    for (let cell = start; cell < limit; cell += stride)
      if ((words[cell] & HINTED) === 0) this.scanSlots(words, firstSlot(words, cell), endSlot(words, cell));
  }

  /** Object combining: takes every word of a block for a possible reference, and decodes no header. */
  private scanCombined(run: Address, end: Address, stride: number): void {
    const { words } = this.hints.memory;
    const { low, span } = this;
    this.combinedBlocks++;
    // Unrolled, since V8 does not do it and the loop's own checks cost as much as one word's.
    for (let slot = run; slot < end; slot += 4) {
      const a = words[slot];
      const b = words[slot + 1];
      const c = words[slot + 2];
      const d = words[slot + 3];
      if ((a - low) >>> 0 < span && this.leadsToWhite(a)) this.confirm(slot, run, stride);
      if ((b - low) >>> 0 < span && this.leadsToWhite(b)) this.confirm(slot + 1, run, stride);
      if ((c - low) >>> 0 < span && this.leadsToWhite(c)) this.confirm(slot + 2, run, stride);
      if ((d - low) >>> 0 < span && this.leadsToWhite(d)) this.confirm(slot + 3, run, stride);
    }
  }

  /** Takes any word that passed the range filter. */
  private leadsToWhite(word: number): boolean {
    if ((word & 1) !== 0) return false;
    const { memory, pageFlags } = this.hints;
    if (this.byHeader && memory.bytes[pageFlags + (word >> PAGE_SHIFT)] === 0) return false;
    this.examinedEdges++;
    return isWhite(memory.words[word]);
  }

  /** Keeps a combined scan exact: a word counts only if it is a reference slot of an object. */
  private confirm(slot: Address, run: Address, stride: number): void {
    const { words } = this.hints.memory;
    const cell = slot - ((slot - run) % stride);
    if (isObjectHeader(words[cell]) && slot >= firstSlot(words, cell) && slot < endSlot(words, cell))
      this.hints.markPending(words[slot]);
  }
}
