import type { BlockPool } from '@tricolor/allocators';
import { type Address, PAGE_WORDS } from '@tricolor/heap/collector';

/** A region is evacuated if at most this share of it is alive. */
const SPARSE = 0.6;
/** With less than `SHORT` of the heap free, this higher share will do. */
const NOT_FULL = 0.9;
const SHORT = 1 / 8;
/** Copies may take this share of the program's room, beside the reserve. */
const BORROWED = 0.3;
/** The share of those pages that copies are planned to fill, since runs are not filled to their ends. */
const FILLED = 0.8;
/** The update reads the whole heap, which is repaid only by a gain of this share of the free room. */
const LEAST_GAIN = 1 / 16;

/**
 * The sparsest scrubbed regions that there is room to copy, or none if they would gain too little. With `isThorough`
 * the heap is about to run out of memory, so the copies may take all of its room, for a gain of one page.
 */
export function chooseRegions(
  pool: BlockPool,
  owner: number,
  pinned: readonly Address[],
  reservePages: number,
  isThorough: boolean,
): Address[] {
  const { freePages } = pool;
  const staying = new Set(pinned.map((obj) => pool.runOf(obj)));
  const mostAlive = isThorough || freePages < SHORT * pool.totalPages ? NOT_FULL : SPARSE;
  const fullness = (region: Address): number => pool.tagOf(region) / (pool.endOf(region) - region);
  const sparse: Address[] = [];
  pool.forEachRunOf(owner, (region) => {
    if (fullness(region) <= mostAlive && !staying.has(region)) sparse.push(region);
  });
  const sparePages = reservePages + BORROWED * Math.max(0, freePages - reservePages);
  let roomWords = FILLED * PAGE_WORDS * (isThorough ? freePages : Math.min(freePages, sparePages));
  const chosen = sparse
    .sort((a, b) => fullness(a) - fullness(b))
    .filter((region) => {
      roomWords -= pool.tagOf(region);
      return roomWords >= 0;
    });
  const gainWords = chosen.reduce((sum, region) => sum + pool.endOf(region) - region - pool.tagOf(region), 0);
  return gainWords >= PAGE_WORDS * (isThorough ? 1 : Math.max(1, LEAST_GAIN * freePages)) ? chosen : [];
}
