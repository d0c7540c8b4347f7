import type { BlockPool } from '@tricolor/allocators';
import { CopySpace } from '@tricolor/copying';
import type { Ref } from '@tricolor/heap';
import {
  type AllocationBuffer,
  bufferTable,
  type Cell,
  OLD,
  PAGE_BYTES,
  SPARE_MASK,
  SPARE_SHIFT,
  type Space,
  sizeOf,
  type Tracer,
  takeFrom,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import { MAX_AGE, type Promotion } from './promotion';

/**
 * The young generation (handbook 9.6).
 *
 *   | survivor space | eden -->
 *
 * A survivor below the tenuring age is copied to the survivor space while that has room, with its age in the
 * spare header bits. The others are promoted. One that is pinned, or finds no room in the mature space, stays
 * young and in place. So do all during a major collection, when the mature space can take nothing.
 */
export class NurserySpace extends CopySpace {
  /** Makes the next minor collection promote whatever the age. */
  promotesAll = false;
  /** The mature space's own buffers. Most promotions are a bump in one of them. */
  private readonly promotionBuffers: AllocationBuffer[];
  /** How far feedback has lowered the tenuring age from its maximum. */
  private readonly ageCut: Cell;
  private readonly wordsByAge = new Int32Array(MAX_AGE + 1);
  private targetWords = 0;
  /** What is left of the survivor space in this collection. */
  private survivorRoom = 0;
  private promotedWords = 0;
  private promotedBytes = 0;

  constructor(
    pool: BlockPool,
    private readonly mature: Space,
    maxPages: number,
    private readonly promotion: Promotion,
  ) {
    super(pool);
    pool.setName(this.owner, 'nursery');
    this.allocator.pageLimit = maxPages;
    this.promotionBuffers = bufferTable((sizeWords) => mature.bufferFor?.(sizeWords));
    this.ageCut = pool.memory.cell();
  }

  /** Whether the latest collection put anything in the survivor space. */
  get hasSurvivors(): boolean {
    return this.wordsByAge.some((words) => words > 0);
  }

  override prepare(tracer: Tracer): void {
    const { pool, owner, allocator } = this;
    const pages = Math.min(
      allocator.pageLimit,
      pool.pagesOf(owner) + Math.max(0, pool.freePages - pool.pagesOf(owner)) / 2,
    );
    this.targetWords = (this.promotion.targetBytes(pages * PAGE_BYTES) / WORD_BYTES) | 0;
    this.survivorRoom = this.promotesAll || !tracer.youngOnly ? 0 : 2 * this.targetWords;
    this.wordsByAge.fill(0);
    super.prepare(tracer);
  }

  override release(): void {
    this.promotedBytes += this.promotedWords * WORD_BYTES;
    this.promotedWords = 0;
    super.release();
    let age = 0;
    for (let words = 0; age < this.promotion.maxAge && words <= this.targetWords; )
      words += this.wordsByAge[++age];
    this.ageCut.value = this.promotion.maxAge - age;
  }

  override counters(): Record<string, number> {
    return { ...super.counters(), promotedBytes: this.promotedBytes, tenuringAge: this.tenuringAge };
  }

  protected override evacuate(words: Int32Array, obj: Ref, header: number): Ref {
    const size = sizeOf(words, obj);
    if (size <= this.survivorRoom && (header & SPARE_MASK) >> SPARE_SHIFT < this.tenuringAge)
      return this.age(words, obj, header + (1 << SPARE_SHIFT), size);
    const copy = this.tracer.youngOnly
      ? takeFrom(this.promotionBuffers, size) || this.mature.allocate(size)
      : 0;
    if (copy !== 0) this.promotedWords += size;
    return this.evacuateTo(copy, words, obj, size, (header & ~SPARE_MASK) | OLD);
  }

  /** An object that has survived this many collections is promoted at its next. */
  private get tenuringAge(): number {
    return this.promotion.maxAge - this.ageCut.value;
  }

  private age(words: Int32Array, obj: Ref, olderHeader: number, sizeWords: number): Ref {
    this.survivorRoom -= sizeWords;
    this.wordsByAge[(olderHeader & SPARE_MASK) >> SPARE_SHIFT] += sizeWords;
    return super.evacuate(words, obj, olderHeader);
  }
}
