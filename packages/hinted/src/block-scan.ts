import {
  type Address,
  endSlot,
  firstSlot,
  isObjectHeader,
  PAGE_SHIFT,
  parseObjects,
} from '@tricolor/heap/collector';
import { HINTED, type HintTable, isWhite } from './hint-table';
import type { ScrubbedFits } from './scrubbed-fits';

/** Larger cells are few to a block, so combining them saves little, and reads all of their scalars. */
const MAX_COMBINED_WORDS = 16;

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

  scan(run: Address, end: Address, owner: number): void {
    const { hints, cells } = this;
    const { words, firstPage } = hints.memory;
    this.low = this.byRange ? hints.low.value : firstPage << PAGE_SHIFT;
    this.span = (this.byRange ? hints.high.value : words.length) - this.low;
    if (owner !== cells.owner) {
      parseObjects(words, run, end, (obj) => this.scanCells(obj, obj + 1, 1));
      return;
    }
    const stride = cells.cellWordsOf(run);
    if (this.combines && stride <= MAX_COMBINED_WORDS && hints.flagsOf(run, end) === 0)
      this.scanCombined(run, end, stride);
    else if (!hints.coversBlock(run, end, stride)) this.scanCells(run, end - stride + 1, stride);
  }

  /** Scans the unhinted objects that start at each `stride` below `limit`. A free cell has no slots. */
  private scanCells(start: Address, limit: Address, stride: number): void {
    const { words } = this.hints.memory;
    const { low, span } = this;
    for (let cell = start; cell < limit; cell += stride) {
      if ((words[cell] & HINTED) !== 0) continue;
      for (let slot = firstSlot(words, cell), end = endSlot(words, cell); slot < end; slot++) {
        const target = words[slot];
        if ((target - low) >>> 0 < span && this.leadsToWhite(target)) this.hints.markPending(target);
      }
    }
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
