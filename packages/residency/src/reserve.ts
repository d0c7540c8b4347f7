import { type Cell, MAX_BUFFERED_WORDS, PAGE_WORDS } from '@tricolor/heap/collector';
import type { PageTable } from './page-table';

/**
 * The account of free pages that are held back for copies. It counts only whole free pages, and each less what
 * the largest object can waste at its end: a count of bytes promises room that no survivor fits in.
 */
export class Reserve {
  /** The words of copies that the next collection is expected to make. */
  readonly words: Cell;
  /**
   * The free pages that are kept for a second collection. An evacuation that rests on a prediction may fill pages
   * and free none, and a heap without a free page could never be compacted again.
   */
  readonly floorPages: Cell;
  /** The largest object that may be copied, if it is too large to be allocated inline. */
  readonly largestWords: Cell;

  constructor(private readonly table: PageTable) {
    this.words = table.memory.cell();
    this.floorPages = table.memory.cell();
    this.largestWords = table.memory.cell();
  }

  /** The free pages above the floor. It may be negative. */
  get sparePages(): number {
    return this.table.pool.freePages - this.floorPages.value;
  }

  /** The words of copies that are sure to fit on them. */
  get capacityWords(): number {
    return Math.max(0, this.sparePages) * this.wordsPerPage;
  }

  /** Whether it is still covered once `pages` are taken and `words` more are to be copied. */
  allows(pages: number, words: number): boolean {
    return this.words.value + words <= (this.sparePages - pages) * this.wordsPerPage;
  }

  noteObject(sizeWords: number): void {
    if (sizeWords > this.largestWords.value) this.largestWords.value = sizeWords;
  }

  /** A page is closed by a copy that does not fit, so two in a row hold more than one page's worth. */
  private get wordsPerPage(): number {
    return Math.max(PAGE_WORDS / 2, PAGE_WORDS - Math.max(MAX_BUFFERED_WORDS, this.largestWords.value));
  }
}
